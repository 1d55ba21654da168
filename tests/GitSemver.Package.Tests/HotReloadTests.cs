using System.Collections.Concurrent;

namespace GitSemver.Package.Tests;

public class HotReloadTests(Feed feed) : Solution(feed)
{
    /// <summary>Only ends a run that hangs.</summary>
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    [Fact]
    public void An_edit_under_dotnet_watch_reaches_the_running_program()
    {
        static string Words(string word) =>
            $"public static class Words {{ public static string Now() => \"{word}\"; }}";
        const string Reference = """<ItemGroup><ProjectReference Include="../Lib/Lib.csproj" /></ItemGroup>""";
        Project("Lib").Write("Lib/Words.cs", Words("before"));
        Project("App", "<OutputType>Exe</OutputType>", Reference)
            .Write(
                "App/Main.cs",
                """
                for (;; System.Threading.Thread.Sleep(500))
                    System.Console.WriteLine($"{System.Environment.ProcessId} says {Words.Now()}");
                """
            );

        using BlockingCollection<string> lines = [];
        using var watch = new Command(Command.Dotnet, Repo.PathOf("App"), "watch", "--non-interactive")
            .With("MSBUILDDISABLENODEREUSE=1", "DOTNET_CLI_UI_LANGUAGE=en", "DOTNET_USE_POLLING_FILE_WATCHER=1")
            .Start();
        watch.OutputDataReceived += (_, line) => lines.Add(line.Data ?? "error: dotnet watch has ended");
        watch.ErrorDataReceived += (_, line) => lines.Add(line.Data ?? "");
        watch.BeginOutputReadLine();
        watch.BeginErrorReadLine();
        using var limit = new CancellationTokenSource(Limit);
        string Next()
        {
            var line = lines.Take(limit.Token);
            Assert.DoesNotContain("error", line, StringComparison.Ordinal);
            return line;
        }

        try
        {
            var first = Next();
            while (!first.EndsWith("says before", StringComparison.Ordinal))
            {
                first = Next();
            }

            // Nothing says when the watcher is ready, so the edit is made again until it is seen.
            var last = first;
            for (var count = 0; !last.Contains("says after", StringComparison.Ordinal); count++)
            {
                if (count % 8 == 0)
                {
                    Repo.Write("Lib/Words.cs", Words($"after {count}"));
                }

                last = Next();
            }

            Assert.Equal(first.Split(' ')[0], last.Split(' ')[0]);
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
            watch.WaitForExit();
        }
    }
}

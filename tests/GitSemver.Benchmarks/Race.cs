using System.Diagnostics;

namespace GitSemver.Benchmarks;

/// <summary>Times whole processes in turn, so that a busy moment on the machine falls on all of them alike.</summary>
internal sealed record Race(int Rounds, TimeSpan Limit)
{
    private const string GnuTime = "/usr/bin/time";

    // A program that takes seconds needs few rounds to show that.
    private static readonly TimeSpan Slow = TimeSpan.FromSeconds(5);

    /// <summary>Runs after each program, untimed, to take back what it did.</summary>
    public Action Undo { get; init; } = () => { };

    public void Run(string title, IEnumerable<(string Name, Command Command)> entries, bool isBuild = false)
    {
        var runners = entries.Select(entry => new Runner(entry.Name, entry.Command with { Limit = Limit })).ToList();
        foreach (var runner in runners)
        {
            WarmUp(runner);
            Undo();
        }

        for (var round = 0; round < Rounds; round++)
        {
            foreach (
                var runner in runners.Where(runner =>
                    runner.IsIn && (isBuild || runner.Times.Count < 3 || runner.Times[0] < Slow)
                )
            )
            {
                var start = Stopwatch.GetTimestamp();
                (runner.Command with { Limit = Limit * 2 }).Run().OrThrow();
                runner.Times.Add(Stopwatch.GetElapsedTime(start));
                Undo();
            }
        }

        Console.WriteLine($"\n### {title}\n\n| Program | Median | Memory | Answer |\n|---|--:|--:|---|");
        foreach (var runner in runners)
        {
            var median = runner.IsIn
                ? $"{runner.Times.Order().ElementAt(runner.Times.Count / 2).TotalMilliseconds:N1} ms"
                : "";
            Console.WriteLine(
                $"| {runner.Name} | {median} | {(isBuild ? "" : runner.Memory)} | "
                    + $"{(isBuild && runner.IsIn ? "" : runner.Answer)} |"
            );
        }
    }

    /// <summary>
    /// The first run fills the caches, and gives the answer and, where GNU time is installed, the peak memory.
    /// </summary>
    private void WarmUp(Runner runner)
    {
        var (command, isGauged) = (runner.Command, OperatingSystem.IsLinux() && File.Exists(GnuTime));
        try
        {
            var outcome = (
                isGauged
                    ? command with
                    {
                        Program = GnuTime,
                        Arguments = ["--format=%M", command.Program, .. command.Arguments],
                    }
                    : command
            ).Run();
            runner.IsIn = outcome.Code == 0;
            runner.Answer = runner.IsIn ? outcome.Lines.LastOrDefault("") : $"failed with exit code {outcome.Code}";
            runner.Memory =
                isGauged && runner.IsIn && long.TryParse(outcome.Errors.TrimEnd().Split('\n')[^1], out var kilobytes)
                    ? $"{kilobytes / 1024} MB"
                    : "";
        }
        catch (TimeoutException)
        {
            runner.Answer = $"stopped after {Limit.TotalSeconds} s";
        }
    }

    private sealed record Runner(string Name, Command Command)
    {
        public List<TimeSpan> Times { get; } = [];

        public bool IsIn { get; set; }

        public string Answer { get; set; } = "";

        public string Memory { get; set; } = "";
    }
}

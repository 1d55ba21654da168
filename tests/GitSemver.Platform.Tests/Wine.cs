namespace GitSemver.Platform.Tests;

/// <summary>
/// The Windows binary, and a Wine of its own to run it. That has no git, so libgit2 does all the work.
/// </summary>
public sealed class Wine : IDisposable
{
    private readonly Scratch scratch = new();

    public Wine()
    {
        if (Release.Folder is null)
        {
            return;
        }

        new Repo(Checkout.Root).Dotnet(
            "publish src/GitSemver.Cli -c Release --runtime win-x64 --self-contained -p:Version=0.0.0 "
                + $"-p:RunAnalyzers=false --artifacts-path '{scratch.Folder("build")}' --output "
                + $"'{scratch.Folder("tool")}'"
        );

        // Wine's server would keep the pipes of whichever command started it.
        scratch.Folder("prefix");
        Command(
                "sh",
                scratch.Root,
                "-c",
                "wineserver -p >log 2>&1 && WINEDLLOVERRIDES='mscoree=;mshtml=' wineboot -i >log 2>&1 && wine winecfg "
                    + "-v win10 >log 2>&1"
            )
            .Run()
            .OrThrow();
    }

    public string Binary => "Z:" + Path.Combine(scratch.Root, "tool", "git-semver.exe").Replace('/', '\\');

    /// <summary>
    /// Without random addresses. With them, Debian's Wine now and then has its heap on a page that Windows programs
    /// need, and fails to start ("failed to map the shared user data").
    /// </summary>
    public Command Command(string program, string folder, params string[] arguments) =>
        new Command(program, folder, arguments)
            .Under("setarch", "--addr-no-randomize")
            .With($"WINEPREFIX={scratch.Root}/prefix", "WINEDEBUG=-all", "LC_ALL=C.UTF-8", "DOTNET_ROOT=");

    public Outcome Run(Repo repo, string line) =>
        Command("wine", repo.Folder, [Binary, .. Testing.Command.Words(line)]).Run();

    public void Dispose()
    {
        if (Release.Folder is not null)
        {
            // This ends only the server of this prefix.
            Command("sh", scratch.Root, "-c", "wineserver -k; wineserver -w").Run();
            Directory.GetFileSystemEntries($"{scratch.Root}/prefix/dosdevices").ToList().ForEach(File.Delete);
        }

        scratch.Dispose();
    }
}

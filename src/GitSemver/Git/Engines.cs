using System.Runtime.InteropServices;
using GitSemver.Git.External;
using GitSemver.Git.InProcess;
using GitSemver.Hosting;

namespace GitSemver.Git;

/// <summary>Opens a repository with the engine asked for, or the one that suits it.</summary>
internal static class Engines
{
    private static readonly string[] OpenSslNames = ["libssl.so.3", "libssl.so.1.1", "libssl.so.1.0.0", "libssl.so.10"];

    public static IRepository Open(
        RepositoryLayout layout,
        IReadOnlySet<string> shallow,
        GitEngine engine,
        GitCommand git,
        Host host
    )
    {
        if (engine == GitEngine.Git)
        {
            return GitCommandRepository.Open(layout, shallow, git);
        }

        if (engine == GitEngine.LibGit2 || !git.IsInstalled)
        {
            return OpenInProcess(layout, shallow, host);
        }

        try
        {
            return new AutoRepository(OpenInProcess(layout, shallow, host), layout, shallow, git, host.Environment);
        }
        catch (GitSemverException)
        {
            return GitCommandRepository.Open(layout, shallow, git);
        }
    }

    /// <summary>Loads libgit2 ahead of its use. Where that fails, the use itself will say so.</summary>
    public static void Preload()
    {
        try
        {
            if (!LacksOpenSsl())
            {
                LibGit2Repository.LoadLibrary();
            }
        }
        catch (Exception exception) when (IsLoadFailure(exception) || exception is LibGit2Sharp.LibGit2SharpException)
        { }
    }

    // On Linux libgit2 loads OpenSSL as it starts, and crashes the process where there is none.
    private static bool LacksOpenSsl() =>
        OperatingSystem.IsLinux() && !Array.Exists(OpenSslNames, name => NativeLibrary.TryLoad(name, out _));

    private static bool IsLoadFailure(Exception exception) =>
        exception
            is TypeInitializationException
                or TypeLoadException
                or BadImageFormatException
                or FileNotFoundException;

    private static LibGit2Repository OpenInProcess(RepositoryLayout layout, IReadOnlySet<string> shallow, Host host)
    {
        if (LacksOpenSsl())
        {
            throw GitErrors.NeedsGit(
                "it needs the library libssl, which this machine lacks (the package libssl3 or openssl has it)"
            );
        }

        try
        {
            return LibGit2Repository.Open(layout, shallow, host);
        }
        catch (Exception exception) when (IsLoadFailure(exception))
        {
            throw GitErrors.NeedsGit("its native library does not load on this machine");
        }
    }
}

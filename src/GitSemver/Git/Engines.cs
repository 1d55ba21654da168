using GitSemver.Git.External;
using GitSemver.Git.InProcess;
using GitSemver.Hosting;

namespace GitSemver.Git;

/// <summary>Opens a repository with the engine asked for, or the one that suits it.</summary>
internal static class Engines
{
    public static IRepository Open(
        RepositoryLayout layout,
        IReadOnlySet<string> shallow,
        GitEngine engine,
        GitCommand git,
        EnvironmentVariables environment
    )
    {
        if (engine == GitEngine.Git)
        {
            return GitCommandRepository.Open(layout, shallow, git);
        }

        if (engine == GitEngine.LibGit2 || !git.IsInstalled)
        {
            return OpenInProcess(layout, shallow, environment);
        }

        try
        {
            return new AutoRepository(OpenInProcess(layout, shallow, environment), layout, shallow, git, environment);
        }
        catch (GitSemverException)
        {
            return GitCommandRepository.Open(layout, shallow, git);
        }
    }

    private static LibGit2Repository OpenInProcess(
        RepositoryLayout layout,
        IReadOnlySet<string> shallow,
        EnvironmentVariables environment
    )
    {
        try
        {
            return LibGit2Repository.Open(layout, shallow, environment);
        }
        catch (Exception exception)
            when (exception
                    is TypeInitializationException
                        or TypeLoadException
                        or BadImageFormatException
                        or FileNotFoundException
            )
        {
            throw Faults.NeedsGit("its native library does not load on this machine");
        }
    }
}

using GitSemver.Git.InProcess;
using GitSemver.Git.Program;

namespace GitSemver.Git;

/// <summary>Opens a repository with the engine asked for, or the one that suits it.</summary>
internal static class Engines
{
    public static IRepository Open(RepositoryLayout layout, GitEngine engine, GitProgram git, Surroundings surroundings)
    {
        if (engine == GitEngine.Git)
        {
            return GitProgramRepository.Open(layout, git);
        }

        try
        {
            var inProcess = OpenInProcess(layout, surroundings);
            return engine == GitEngine.Auto && git.IsInstalled ? new AutoRepository(inProcess, layout, git, surroundings) : inProcess;
        }
        catch (GitSemverException) when (engine == GitEngine.Auto && git.IsInstalled)
        {
            return GitProgramRepository.Open(layout, git);
        }
    }

    private static LibGit2Repository OpenInProcess(RepositoryLayout layout, Surroundings surroundings)
    {
        try
        {
            return LibGit2Repository.Open(layout, surroundings);
        }
        catch (Exception exception) when (exception is TypeInitializationException or TypeLoadException or BadImageFormatException
            or FileNotFoundException)
        {
            throw Faults.NeedsGit("its native library does not load on this machine");
        }
    }
}

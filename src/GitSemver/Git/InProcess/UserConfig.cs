using System.Runtime.CompilerServices;
using GitSemver.Hosting;
using Native = LibGit2Sharp;

namespace GitSemver.Git.InProcess;

/// <summary>
/// The user's and the system's git settings. Under Native AOT, LibGit2Sharp loses whatever libgit2 returns in a buffer,
/// the paths of these files among them, and so sees the repository's own settings alone.
/// </summary>
internal static class UserConfig
{
    /// <summary>A value that LibGit2Sharp has missed, or null.</summary>
    public static string? Missed(string key, EnvironmentVariables environment)
    {
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            return null;
        }

        var home = environment["HOME"] ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var system = OperatingSystem.IsWindows()
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "Git", "etc", "gitconfig")
            : "/etc/gitconfig";
        using var config = Native.Configuration.BuildFrom(
            null,
            IfPresent(environment["GIT_CONFIG_GLOBAL"] ?? Path.Combine(home, ".gitconfig")),
            IfPresent(Path.Combine(environment["XDG_CONFIG_HOME"] ?? Path.Combine(home, ".config"), "git", "config")),
            environment["GIT_CONFIG_NOSYSTEM"] is null ? IfPresent(system) : null
        );
        return config.Get<string>(key)?.Value;
    }

    private static string? IfPresent(string file) => File.Exists(file) ? file : null;
}

using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver;

/// <summary>How a <see cref="Versioner"/> reads its repository. Each option is a flag of the command line.</summary>
public sealed class VersionerOptions
{
    /// <summary>A settings file to read in place of version.yml, relative to the folder opened.</summary>
    public string? ConfigFile { get; init; }

    /// <summary>The branch whose rules apply. Null takes <c>GITSEMVER_BRANCH</c>, or else finds it.</summary>
    public string? Branch { get; init; }

    /// <summary>A version to give in place of the repository's. Null takes <c>GITSEMVER_OVERRIDE</c>.</summary>
    public string? Override { get; init; }

    /// <summary>
    /// Text in place of the <c>metadata</c> setting, such as a CI run's id. Null takes <c>GITSEMVER_METADATA</c>.
    /// </summary>
    public string? Metadata { get; init; }

    /// <summary>
    /// What reads the repository. Null takes <c>GITSEMVER_ENGINE</c>, or else <see cref="GitEngine.Auto"/>.
    /// </summary>
    public GitEngine? Engine { get; init; }

    /// <summary>Whether to fetch all tags, branches and history: at first, and again for each release.</summary>
    public bool Fetch { get; init; }

    /// <summary>Takes each warning, such as that no version tag is reachable.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>The name of the CI system to take for granted; null to detect it.</summary>
    internal string? CiProvider { get; init; }

    internal void Report(Diagnostic diagnostic, Vocabulary vocabulary)
    {
        if (diagnostic.Severity == Severity.Warning)
        {
            OnWarning?.Invoke(vocabulary.Reword(diagnostic.Text));
        }
    }

    internal static GitEngine ParseEngine(string name) =>
        name.ToLowerInvariant() switch
        {
            "auto" => GitEngine.Auto,
            "libgit2" => GitEngine.LibGit2,
            "git" => GitEngine.Git,
            _ => throw GitSemverException.Usage(
                $"There is no engine {Wording.Quote(name)}. --engine and GITSEMVER_ENGINE take auto, libgit2 or git."
            ),
        };
}

using GitSemver.Ci;
using GitSemver.Text;
using GitSemver.Versioning;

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

    /// <summary>What reads the repository. Null takes <c>GITSEMVER_ENGINE</c>, or else <see cref="GitEngine.Auto"/>.</summary>
    public GitEngine? Engine { get; init; }

    /// <summary>Whether to fetch all tags, branches and history first. Nothing else writes to the repository.</summary>
    public bool Fetch { get; init; }

    /// <summary>Takes each warning, such as that no version tag is reachable.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>The CI system to take for granted; null to detect it.</summary>
    internal CiSystem? CiSystem { get; init; }

    internal static GitEngine ParseEngine(string name) => name.ToLowerInvariant() switch
    {
        "auto" => GitEngine.Auto,
        "libgit2" => GitEngine.LibGit2,
        "git" => GitEngine.Git,
        _ => throw GitSemverException.Usage($"There is no engine {Spelling.Quote(name)}. --engine and GITSEMVER_ENGINE take auto, libgit2 or git."),
    };

    internal GitEngine ChosenEngine(Surroundings surroundings) =>
        Engine ?? (surroundings["GITSEMVER_ENGINE"] is { } name ? ParseEngine(name) : GitEngine.Auto);

    internal CiSystem? ChosenCiSystem(Surroundings surroundings) => CiSystem ?? CiSystem.Detect(surroundings);

    internal Branch? GivenBranch(Surroundings surroundings)
    {
        if (Branch is { Length: > 0 })
        {
            return Versioning.Branch.Named(Branch, "given by --branch");
        }

        // `ci` hands GITSEMVER_BRANCH on to later steps, which must still see a pull request's target.
        var given = Versioning.Branch.Named(surroundings["GITSEMVER_BRANCH"], "given by GITSEMVER_BRANCH");
        var building = given is null ? null : ChosenCiSystem(surroundings)?.ReadBranch(surroundings);
        return building?.IsPullRequestFrom(given?.Name) == true ? building : given;
    }

    internal SemanticVersion? GivenVersion(Surroundings surroundings) =>
        (Override is { Length: > 0 } ? Override : surroundings["GITSEMVER_OVERRIDE"]) is { } text ? VersionText.Parse(text, "The override") : null;
}

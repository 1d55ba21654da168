using GitSemver.Api;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Releasing.Planning;

/// <summary>What the unreleased changes ask for.</summary>
/// <param name="Level">The most that any change, or the public API, asks for.</param>
/// <param name="Bump">The bump that this comes to; a patch where nothing is needed.</param>
/// <param name="DecidedBy">The changes that ask for that much; none where only the public API does.</param>
/// <param name="ReleaseAs">The <c>Release-As</c> footer that names the version, if one does.</param>
internal sealed record RequiredBump(
    ChangeLevel Level,
    VersionLevel Bump,
    IReadOnlyList<Change> DecidedBy,
    ReleaseAs? ReleaseAs
)
{
    public bool IsDue => Level != ChangeLevel.None || ReleaseAs is not null;

    public static RequiredBump Of(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        var level = unreleased.Changes.Select(change => change.Level).Append(LevelOf(unreleased.Api)).Max();
        return new RequiredBump(
            level,
            BumpFor(level, unreleased.Last.Version, facts.Build.Settings),
            [.. unreleased.Changes.Where(change => change.Level == level)],
            ReleaseAs.In(unreleased, facts)
        );
    }

    private static ChangeLevel LevelOf(ApiChanges api) =>
        api switch
        {
            { Removed.Count: > 0 } => ChangeLevel.Major,
            { Added.Count: > 0 } => ChangeLevel.Minor,
            { HasReferenceChanged: true } => ChangeLevel.Patch,
            _ => ChangeLevel.None,
        };

    /// <summary>Before 1.0 a breaking change is a minor release, and the settings say what a feature is.</summary>
    private static VersionLevel BumpFor(ChangeLevel level, SemanticVersion? last, VersionSettings settings) =>
        (level, IsStable: last is { Major.IsZero: false }) switch
        {
            (ChangeLevel.Major, true) => VersionLevel.Major,
            (ChangeLevel.Major, false) or (ChangeLevel.Minor, true) => VersionLevel.Minor,
            (ChangeLevel.Minor, false) => settings.InitialFeatures,
            _ => VersionLevel.Patch,
        };
}

/// <summary>The release that a <c>Release-As</c> footer names.</summary>
/// <param name="Source">The footer.</param>
/// <param name="Release">Null where its text is no version, which matters only to a release that goes by it.</param>
internal sealed record ReleaseAs(ReleaseAsFooter Source, PlannedRelease? Release)
{
    public const string Fix =
        "Add a commit with a Release-As that fits, or overrule it by naming the bump: major, minor or patch.";

    public string Says => $"Commit {Source.Commit} says {Wording.Quote("Release-As: " + Source.Text)}";

    /// <summary>Null where there is none, or it names a prerelease which has been made.</summary>
    public static ReleaseAs? In(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        if (unreleased.ReleaseAs is not { } source)
        {
            return null;
        }

        if (facts.Naming.TryRead(source.Text) is not { } release)
        {
            return new ReleaseAs(source, null);
        }

        var isMade =
            release.Version.IsPrerelease
            && facts.Build.Tags.All.Exists(tag =>
                tag.Version.CompareTo(release.Version) == 0 && unreleased.Last.Since.Contains(tag.Commit)
            );
        var change = unreleased.Changes.Where(change => change.Commit == source.Commit).Take(1);
        return isMade ? null : new ReleaseAs(source, release with { DecidedBy = [.. change] });
    }

    public PlannedRelease EnsureValid() =>
        Release ?? throw GitSemverException.Refused($"{Says}, which is no version. {Fix}");
}

using GitSemver.Api;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;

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

    /// <summary>Whether the public API has lost members, though no commit or footer says so.</summary>
    public bool HasUndeclaredBreak => Breaks.Count > 0 && DecidedBy.Count == 0 && ReleaseAs is null;

    /// <summary>The bump that the changes would come to if no prerelease had settled any of them.</summary>
    public VersionLevel Asked { get; private init; }

    /// <summary>The members that the public API has lost, but for those that a prerelease has lost too.</summary>
    public IReadOnlyList<string> Breaks { get; private init; } = [];

    public static RequiredBump Of(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        var settings = facts.Build.Settings;
        var api = unreleased.Api;
        var asked = unreleased.Changes.Select(change => change.Level).Append(LevelOf(api)).Max();

        // A prerelease that settles anything is at least a minor one, so only a break can ask for more.
        var settled = asked == ChangeLevel.Major ? SettledChanges.In(unreleased, facts) : SettledChanges.None;
        List<string> breaks = [.. api.Removed.Except(settled.Removed)];
        var ofApi = api.Removed.Count > 0 && breaks.Count == 0 ? settled.Level : LevelOf(api);
        var level = unreleased.Changes.Select(settled.LevelOf).Append(ofApi).Max();
        return new RequiredBump(
            level,
            BumpFor(level, unreleased.Last.Version, settings),
            [.. unreleased.Changes.Where(change => settled.LevelOf(change) == level)],
            ReleaseAs.In(unreleased, facts)
        )
        {
            Asked = BumpFor(asked, unreleased.Last.Version, settings),
            Breaks = breaks,
        };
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
            _ when settings.Calendar is not null => VersionLevel.Patch,
            (ChangeLevel.Major, true) => VersionLevel.Major,
            (ChangeLevel.Major, false) or (ChangeLevel.Minor, true) => VersionLevel.Minor,
            (ChangeLevel.Minor, false) => settings.InitialFeatures,
            _ => VersionLevel.Patch,
        };
}

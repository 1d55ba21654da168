using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;

namespace GitSemver.Releasing.Changes;

/// <summary>The groups of the release notes, in their order.</summary>
internal enum ChangeKind
{
    Breaking,
    Feature,
    Fix,
    Referenced,
    Other,
}

/// <summary>The release that a change needs, from the least up.</summary>
internal enum ChangeLevel
{
    None,
    Patch,
    Minor,
    Major,
}

/// <summary>One line of the release notes.</summary>
/// <param name="Commit">The commit that it came from.</param>
/// <param name="Entry">What the message says.</param>
/// <param name="Kind">Where the notes list it.</param>
/// <param name="Level">What it asks of the next version.</param>
internal sealed record Change(Commit Commit, MessageEntry Entry, ChangeKind Kind, ChangeLevel Level)
{
    public CommitTitle Title => Entry.Title;

    /// <summary>The reference by which it reaches the project; null where it is the project's own.</summary>
    public ReferenceRoute? Route { get; private init; }

    /// <summary>Whether another project's release makes it, and no message says so.</summary>
    public bool IsImplied { get; init; }

    public bool IsOwn => Route is null && !IsImplied;

    /// <summary>
    /// The same change, as a project that is only built from it sees it: a patch at most, and no footers.
    /// </summary>
    public Change Through(ReferenceRoute route) =>
        Level == ChangeLevel.None
            ? this with
            {
                Kind = ChangeKind.Other,
                Route = route,
            }
            : new Change(Commit, Entry with { Footers = [] }, ChangeKind.Referenced, ChangeLevel.Patch)
            {
                Route = route,
            };

    /// <summary>Whether it only records a release, and so is no news.</summary>
    public bool IsReleaseCommit => Level == ChangeLevel.None && Title.IsReleaseCommit;

    public static Change Of(Commit commit, MessageEntry entry, VersionSettings settings)
    {
        var kind = entry.IsBreaking ? ChangeKind.Breaking : KindOf(entry.Title.Type, AskedBy(entry, settings));
        return new Change(commit, entry, kind, LevelOf(entry, isMerge: commit.Parents.Length > 1, settings));
    }

    public static ChangeLevel LevelOf(MessageEntry entry, bool isMerge, VersionSettings settings)
    {
        var asked = AskedBy(entry, settings);
        if (asked != ChangeLevel.None || !settings.PatchTypes.Contains(VersionSettings.AnyType))
        {
            return asked;
        }

        var isNoChange = isMerge || entry.Marked == SemverMark.None || entry.Title.IsReleaseCommit;
        return isNoChange ? ChangeLevel.None : ChangeLevel.Patch;
    }

    /// <summary>What the message itself asks for. A <c>+semver</c> counts in place of the type.</summary>
    private static ChangeLevel AskedBy(MessageEntry entry, VersionSettings settings)
    {
        if (entry.IsBreaking)
        {
            return ChangeLevel.Major;
        }

        var own = entry.Marked is { } mark ? LevelOf(mark) : LevelOf(entry.Title, settings);
        return own > LevelOf(entry.AtLeast) ? own : LevelOf(entry.AtLeast);
    }

    private static ChangeLevel LevelOf(SemverMark mark) =>
        mark switch
        {
            SemverMark.Major => ChangeLevel.Major,
            SemverMark.Minor => ChangeLevel.Minor,
            SemverMark.Patch => ChangeLevel.Patch,
            _ => ChangeLevel.None,
        };

    private static ChangeLevel LevelOf(CommitTitle title, VersionSettings settings)
    {
        if (settings.MinorTypes.Contains(title.Type))
        {
            return ChangeLevel.Minor;
        }

        var isPatch = settings.PatchTypes.Contains(title.Type) && !title.IsReleaseCommit;
        return isPatch ? ChangeLevel.Patch : ChangeLevel.None;
    }

    /// <summary>
    /// A feat is a feature, whatever release a team gives it. The team's own types go by their release.
    /// </summary>
    private static ChangeKind KindOf(string type, ChangeLevel need) =>
        (type, need) switch
        {
            ("feat", _) => ChangeKind.Feature,
            ("fix" or "perf" or CommitTitle.Revert, _) => ChangeKind.Fix,
            (_, ChangeLevel.Minor) => ChangeKind.Feature,
            (_, ChangeLevel.Patch) => ChangeKind.Fix,
            _ => ChangeKind.Other,
        };
}

/// <summary>A <c>Release-As</c> footer.</summary>
internal sealed record ReleaseAsFooter(Commit Commit, string Text);

/// <summary>What a range of commits comes to.</summary>
/// <param name="Changes">Newest first.</param>
/// <param name="ReleaseAs">The newest such footer that no release has used up.</param>
/// <param name="OwnCommits">The commits that change the project, with their merges and those that are reverted.</param>
/// <param name="PartialReverts">The reverts that cancel nothing, since they take back only a part.</param>
internal sealed record ChangeSet(
    IReadOnlyList<Change> Changes,
    ReleaseAsFooter? ReleaseAs,
    IReadOnlyList<Commit> OwnCommits,
    IReadOnlyList<PartialRevert> PartialReverts
);

using GitSemver.Commits;
using GitSemver.History;
using GitSemver.Projects;
using GitSemver.Settings;

namespace GitSemver.Releasing;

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
internal enum NeedLevel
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
/// <param name="Need">What it asks of the next version.</param>
internal sealed record Change(Commit Commit, MessageEntry Entry, ChangeKind Kind, NeedLevel Need)
{
    public CommitTitle Title => Entry.Title;

    /// <summary>The reference by which it reaches the project; null where it is the project's own.</summary>
    public Route? Route { get; private init; }

    /// <summary>
    /// The same change, as a project that is only built from it sees it: a patch at most, and no footers.
    /// </summary>
    public Change Through(Route route) =>
        Need == NeedLevel.None
            ? this with
            {
                Kind = ChangeKind.Other,
                Route = route,
            }
            : new Change(Commit, Entry with { Footers = [] }, ChangeKind.Referenced, NeedLevel.Patch)
            {
                Route = route,
            };

    public static Change Of(Commit commit, MessageEntry entry, VersionSettings settings)
    {
        if (entry.IsBreaking)
        {
            return new Change(commit, entry, ChangeKind.Breaking, NeedLevel.Major);
        }

        var need = NeedOf(entry.Title.Type, settings);
        return new Change(commit, entry, KindOf(entry.Title.Type, need), need);
    }

    private static NeedLevel NeedOf(string type, VersionSettings settings)
    {
        if (settings.MinorTypes.Contains(type))
        {
            return NeedLevel.Minor;
        }

        return settings.PatchTypes.Contains(type) ? NeedLevel.Patch : NeedLevel.None;
    }

    /// <summary>
    /// A feat is a feature, whatever release a team gives it. The team's own types go by their release.
    /// </summary>
    private static ChangeKind KindOf(string type, NeedLevel need) =>
        (type, need) switch
        {
            ("feat", _) => ChangeKind.Feature,
            ("fix" or "perf" or CommitTitle.Revert, _) => ChangeKind.Fix,
            (_, NeedLevel.Minor) => ChangeKind.Feature,
            (_, NeedLevel.Patch) => ChangeKind.Fix,
            _ => ChangeKind.Other,
        };
}

/// <summary>A <c>Release-As</c> footer.</summary>
internal sealed record NamedVersion(Commit Commit, string Text);

/// <summary>What a range of commits comes to.</summary>
/// <param name="Changes">Newest first.</param>
/// <param name="ReleaseAs">The newest such footer.</param>
internal sealed record ChangeSet(IReadOnlyList<Change> Changes, NamedVersion? ReleaseAs);

using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>
/// The changes that tagged prereleases contain. Whoever tagged 3.6.0-rc.1 chose 3.6.0, so only later changes can ask
/// for more.
/// </summary>
/// <param name="Commits">Their commits.</param>
/// <param name="Removed">The members that the public API had lost by then.</param>
/// <param name="Level">The most that they ask for.</param>
internal sealed record SettledChanges(IReadOnlySet<Commit> Commits, IReadOnlyList<string> Removed, ChangeLevel Level)
{
    public static SettledChanges None { get; } = new(new HashSet<Commit>(), [], ChangeLevel.Major);

    public static SettledChanges In(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        var last = unreleased.Last;
        var tags = last.Prereleases().FindAll(tag => tag.Version.Patch.IsZero && !IsBuildsVersion(tag, facts.Build));
        if (tags.Count == 0)
        {
            return None;
        }

        var removed = unreleased.Api.Removed.Count == 0
            ? []
            : Newest(tags).SelectMany(tag => UnreleasedChanges.ApiAt(tag.Commit, last, facts.Reader).Removed);

        // Before 1.0 any minor release may break.
        var major = last.Version?.Major ?? 0;
        var keepsMajor = major > 0 && tags.TrueForAll(tag => tag.Version.Major == major);
        return new SettledChanges(
            last.Since.Except(last.After(tags).Since).ToHashSet(),
            [.. removed],
            keepsMajor ? ChangeLevel.Minor : ChangeLevel.Major
        );
    }

    public ChangeLevel LevelOf(Change change) =>
        change.Level > Level && Commits.Contains(change.Commit) ? Level : change.Level;

    private static IEnumerable<VersionTag> Newest(List<VersionTag> tags)
    {
        bool IsBehind(Commit commit, Commit other) => other != commit && RangeWalk.Reaches(other, commit);
        return tags.Where(tag => !tags.Exists(other => IsBehind(tag.Commit, other.Commit)));
    }

    /// <summary>Some pipelines tag every build. Nobody chose such a version.</summary>
    private static bool IsBuildsVersion(VersionTag tag, BuildFacts facts)
    {
        // A build's prerelease is a label, or a tagged prerelease, and then perhaps a branch, and the height.
        var parts = tag.Version.PrereleaseIdentifiers.ToList();
        if (!parts[^1].All(char.IsAsciiDigit))
        {
            return false;
        }

        var start = string.Join('.', parts[..^1]);
        var isChannels = Channel.IsOfAny(tag.Version, facts.Settings);
        return (start == facts.Settings.Label && !isChannels)
            || (isChannels && parts is [_, .., "0", _])
            || (facts.Settings.BranchNames && parts is [.., "0", _, _])
            || facts.Tags.All.Exists(other => IsContinued(other.Version));

        bool IsContinued(SemanticVersion other) =>
            other.Prerelease == start
            && char.IsAsciiDigit(start.LastOrDefault())
            && other.NextPatch() == tag.Version.NextPatch();
    }
}

using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>Finds the releases that were made after this commit, as a late job or a stale clone meets them.</summary>
internal static class LaterReleases
{
    /// <summary>A later release that contains this commit, so that it needs none of its own.</summary>
    /// <param name="version">What the commit would be released as.</param>
    /// <param name="last">Its last release; null to leave the branch's upstream out of account.</param>
    /// <param name="facts">The project.</param>
    public static VersionTag? Containing(SemanticVersion version, LastRelease? last, ReleaseFacts facts)
    {
        var later = NotAbove(version, facts) ?? (last is null ? null : OnUpstream(last, facts));
        return later is not null && ComesAfter(later, facts.Build.Commit) ? later : null;
    }

    /// <summary>A tag on a later commit, whose version is no higher than this one.</summary>
    public static VersionTag? NotAbove(SemanticVersion version, ReleaseFacts facts)
    {
        var settings = facts.Build.Settings;
        var baseVersion = facts.Calculation.Base?.Version;
        bool IsNew(SemanticVersion tagged) =>
            tagged > baseVersion || (baseVersion is not null && Channel.MayFollow(tagged, baseVersion, settings));

        // A channel that is ahead holds back no other branch.
        bool IsOtherChannels(SemanticVersion tagged) =>
            Channel.IsOfAny(tagged, settings) && !Prereleases.HaveSameLabel(tagged.Prerelease, version.Prerelease);

        return facts
            .Build.Tags.WithoutAliases.Where(tag => tag.Version <= version && IsNew(tag.Version))
            .Where(tag => !IsOtherChannels(tag.Version) && tag.IsOnCommit)
            .OrderByDescending(tag => tag.Version)
            .FirstOrDefault(tag => ComesAfter(tag, facts.Build.Commit));
    }

    /// <summary>The highest release that the branch's upstream contains, and this commit lacks.</summary>
    public static VersionTag? OnUpstream(LastRelease last, ReleaseFacts facts)
    {
        var build = facts.Build;
        var others = build.Releases.Where(tag => tag.Commit != last.Tag?.Commit).ToList();
        if (others.Count == 0 || facts.Snapshot.Upstream is not { } upstream)
        {
            return null;
        }

        var lacking = RangeWalk.Since(build.Clone.Graph[upstream.Tip], build.Commit, last.Tag?.Commit).ToHashSet();
        return others.Where(tag => lacking.Contains(tag.Commit)).MaxBy(tag => tag.Version);
    }

    private static bool ComesAfter(VersionTag tag, Commit commit) =>
        tag.Commit != commit && RangeWalk.Reaches(tag.Commit, commit);
}

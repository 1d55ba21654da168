using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>Finds the tags that a commit's version starts from.</summary>
internal static class BaseTags
{
    /// <summary>
    /// The last tags, passing over a prerelease whose release the commit contains. That one is superseded, so a flavour
    /// such as <c>v1.2.3-alpine</c> cannot take builds back below 1.2.3.
    /// </summary>
    public static LastTags Of(Commit commit, BuildFacts facts)
    {
        if (OfOwnChannel(commit, facts) is { } own)
        {
            return new LastTags([own], [commit]);
        }

        var last = facts.Tags.Last(commit, facts.Rules.Accepts);
        HashSet<SemanticVersion> released = [];
        bool Counts(VersionTag tag) =>
            facts.Rules.Accepts(tag) && !(tag.Version.IsPrerelease && released.Contains(tag.Version.NextPatch()));
        while (last.Highest is { } tag && tag.Commit != commit && IsSuperseded(tag, commit, facts))
        {
            released.Add(tag.Version.NextPatch());
            last = facts.Tags.Last(commit, Counts);
        }

        return SideReleases.AddTo(last, commit, facts, facts.Rules.Accepts);
    }

    /// <summary>The release that a prerelease leads up to, where the commit contains it; else null.</summary>
    public static VersionTag? ReleaseOf(VersionTag prerelease, Commit commit, BuildFacts facts)
    {
        var version = prerelease.Version.NextPatch();
        return facts
            .Tags.ReadByName.FindAll(tag => tag.Version.CompareTo(version) == 0)
            .Where(tag => tag.IsOnCommit && facts.Tags.On(tag.Commit).Contains(tag))
            .FirstOrDefault(tag => SideReleases.ContainsOrCounts(tag, commit, facts));
    }

    /// <summary>Where several channels have tagged one commit, each one's branch builds its own prerelease.</summary>
    private static VersionTag? OfOwnChannel(Commit commit, BuildFacts facts)
    {
        if (facts.Settings.Channels.Count == 0 || facts.Tags.On(commit).Count < 2 || facts.Channel is not { } label)
        {
            return null;
        }

        var own = facts.Tags.BestOn(commit, tag => Prereleases.HaveSameLabel(tag.Version.Prerelease, label));
        var best = facts.Tags.BestOn(commit, facts.Rules.Accepts);
        return own is not null && best is not null && Channel.MayFollow(own.Version, best.Version, facts.Settings)
            ? own
            : null;
    }

    private static bool IsSuperseded(VersionTag prerelease, Commit commit, BuildFacts facts)
    {
        if (!prerelease.Version.IsPrerelease)
        {
            return false;
        }

        // A flavour's release may lie beyond a shallow clone's edge, so the clone must reach some release.
        if (commit.Graph.IsShallow && !TagName.HasPrereleaseWord(prerelease.Version) && !IsOurs(prerelease, facts))
        {
            facts.Tags.Last(commit, tag => !tag.Version.IsPrerelease);
        }

        return ReleaseOf(prerelease, commit, facts) is not null;
    }

    private static bool IsOurs(VersionTag tag, BuildFacts facts) =>
        facts
            .Settings.Channels.Select(channel => channel.Label)
            .Append(facts.Settings.FirstCandidate)
            .Any(label => Prereleases.HaveSameLabel(tag.Version.Prerelease, label));
}

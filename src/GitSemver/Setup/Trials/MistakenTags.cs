using System.Numerics;
using GitSemver.Auditing.Findings;
using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Trials;

/// <summary>Chooses few tags to ignore, so that no version falls or comes twice.</summary>
internal static class MistakenTags
{
    /// <param name="facts">The tags.</param>
    /// <param name="history">All that they reach.</param>
    /// <param name="baseTag">What today's version rests on. Only people can choose between it and one other.</param>
    public static List<VersionTag> In(BuildFacts facts, AuditedHistory history, VersionTag? baseTag)
    {
        var tags = facts.Tags.WithoutAliases.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version).ToList();
        List<Conflict> conflicts = [.. Falls(tags, history, facts.Settings), .. Duplicates(tags)];
        var ignored = conflicts.Where(conflict => conflict.IsRerelease).Select(conflict => conflict.Later).ToHashSet();
        while (conflicts.FindAll(conflict => !conflict.Tags.Any(ignored.Contains)) is [_, ..] open)
        {
            // A release outweighs a prerelease. Of equals, the likelier mistake comes first in its conflict.
            var worst = open.SelectMany(conflict => conflict.Tags)
                .GroupBy(tag => tag)
                .MaxBy(alike => (alike.Count(), alike.Key.Version.IsPrerelease))!;
            var isUndecided = worst.Key.Name == baseTag?.Name && worst.Count() == 1;
            conflicts = open.FindAll(conflict => !conflict.Tags.Contains(worst.Key));
            ignored.UnionWith(isUndecided ? [] : [worst.Key]);
        }

        return tags.FindAll(ignored.Contains);
    }

    /// <param name="tags">Lowest first. A tag's place there is its bit in the set of those behind a commit.</param>
    /// <param name="history">All that they reach.</param>
    /// <param name="settings">They say which prereleases need no order.</param>
    private static IEnumerable<Conflict> Falls(List<VersionTag> tags, AuditedHistory history, VersionSettings settings)
    {
        var places = Enumerable.Range(0, tags.Count).ToLookup(place => tags[place].Commit);
        Dictionary<Commit, BigInteger> contained = [];
        foreach (var commit in history.ParentsFirst)
        {
            var behind = commit.Parents is [var only]
                ? contained[only]
                : commit.Parents.Aggregate(BigInteger.Zero, (all, parent) => all | contained[parent]);
            contained[commit] = places[commit].Aggregate(behind, (all, place) => all | (BigInteger.One << place));
            foreach (var place in places[commit].Where(place => !(behind >> place).IsZero))
            {
                var later = tags[place];
                var falls =
                    from other in Enumerable.Range(place, tags.Count - place)
                    where !(behind >> other).IsEven && tags[other].Version > later.Version
                    where later.Version == history.TagOn(commit)?.Version
                    where !Channel.MayFollow(later.Version, tags[other].Version, settings)
                    select new Conflict(tags[other], later, IsDuplicate: false);
                foreach (var fall in falls)
                {
                    yield return fall;
                }
            }
        }
    }

    private static IEnumerable<Conflict> Duplicates(List<VersionTag> tags) =>
        from alike in tags.GroupBy(tag => (tag.Version.WithBuild(""), tag.Reading.Rerelease))
        let byDate = alike.OrderBy(tag => tag.Commit.Time).ToList()
        from place in Enumerable.Range(0, byDate.Count)
        from earlier in byDate.Take(place)
        where earlier.Commit != byDate[place].Commit
        select new Conflict(earlier, byDate[place], IsDuplicate: true);

    /// <summary>Two tags that cannot both count.</summary>
    private sealed record Conflict(VersionTag Earlier, VersionTag Later, bool IsDuplicate)
    {
        /// <summary>The likelier mistake first.</summary>
        public VersionTag[] Tags => IsDuplicate ? [Earlier, Later] : [Later, Earlier];

        /// <summary>Whether the later is the earlier release with a mark, as 1.2.0-1 and 1.2.0_P1 are.</summary>
        public bool IsRerelease =>
            Earlier.Version is { IsPrerelease: false, Build: "" }
            && (Later.Version is not { IsPrerelease: false, Build: "" } || HasLongerName)
            && Later.Version.Truncate(VersionLevel.Patch) == Earlier.Version;

        private bool HasLongerName =>
            Later.Reading.Numbers == Earlier.Reading.Numbers
            && Later.Name.StartsWith(Earlier.Name, StringComparison.Ordinal);
    }
}

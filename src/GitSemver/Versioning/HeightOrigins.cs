using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>Chooses where a height is counted from, so that it never drops on the way to one target.</summary>
internal static class HeightOrigins
{
    /// <summary>
    /// The fork of the highest line cut, unless that would restart the height on the way to one and the same target.
    /// </summary>
    public static HeightOrigin Fork(Commit commit, ReleaseLine? below, BuildFacts facts)
    {
        using var cuts = facts.Lines.CutBefore(commit, below).GetEnumerator();
        if (!cuts.MoveNext())
        {
            return HeightOrigin.Start;
        }

        var (cut, rules) = (cuts.Current, facts.Rules);
        if (rules.HasParity(cut.Line.First) || cut.Fork is null || facts.Tags.On(cut.Fork).Count > 0)
        {
            return HeightOrigin.At(cut);
        }

        // Cutting an odd line leaves main aiming at the even minor that it aimed at before.
        var earlier = cuts.MoveNext() ? cuts.Current : new LineCut(new ReleaseLine(0, 0), null);
        var aimsAtSameMinor = rules.MinorAfter(earlier.Line.First) == rules.MinorAfter(cut.Line.First);
        return HeightOrigin.At(aimsAtSameMinor ? earlier : cut);
    }

    /// <summary>
    /// The lowest reachable tag that leads to the base's target, so that merging a later one never lowers the height.
    /// </summary>
    public static HeightOrigin LowestTag(Commit commit, VersionTag? baseTag, BuildFacts facts, BranchRules rules)
    {
        var tags = facts.Tags;
        var target = rules.TargetAfter(baseTag?.Version);
        if (baseTag is null || rules.TargetAfter(null) == target)
        {
            return HeightOrigin.Start;
        }

        bool LeadsThere(VersionTag tag) =>
            tag.Version.Major == target.Major
            && target.Minor - tag.Version.Minor <= 2
            && rules.TargetAfter(tag.Version) == target;
        bool IsRival(VersionTag tag) =>
            tag.Version <= baseTag.Version
            && tag.Commit != baseTag.Commit
            && LeadsThere(tag)
            && tags.BestOn(tag.Commit, rules.Accepts) == tag;

        var rivals = tags.ReadByName.FindAll(IsRival);
        var origin = rivals.Count == 0 ? baseTag : LowestReachable(commit, [.. rivals, baseTag], facts);

        // A shallow clone must show that no lower tag hides beyond its edge, by reaching tags that lead elsewhere.
        if (commit.Graph.IsShallow && rules.MayHaveLowerOrigin(origin.Version))
        {
            tags.Last(commit, tag => tag.Version < origin.Version && !LeadsThere(tag));
        }

        return HeightOrigin.At(origin);
    }

    private static VersionTag LowestReachable(Commit commit, List<VersionTag> candidates, BuildFacts facts)
    {
        bool Counts(VersionTag tag) => tag.IsOnCommit && SideReleases.ContainsOrCounts(tag, commit, facts);
        var lowest = candidates
            .GroupBy(tag => tag.Version.WithBuild(""))
            .OrderBy(equals => equals.Key)
            .Select(equals => equals.Where(Counts).ToList())
            .First(reachable => reachable.Count > 0);

        // Of tags that differ only in metadata, the one that is furthest back.
        return lowest is [var only] ? only : lowest.MaxBy(tag => RangeWalk.Since(commit, tag.Commit).Count)!;
    }
}

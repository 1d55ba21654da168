using GitSemver.History;
using GitSemver.Settings;

namespace GitSemver.Versioning;

/// <summary>From history to a version: the base, the target, the origin and the height.</summary>
internal sealed class Calculator(VersionSettings settings, VersionTags tags, ReleaseLines lines, PathFilter paths)
{
    /// <summary>A build's version, without metadata.</summary>
    /// <param name="target">A release, or a prerelease to continue.</param>
    /// <param name="label">What builds towards a release are called.</param>
    /// <param name="slug">The branch's name, where builds carry it. The 0 before it sorts them below main's.</param>
    /// <param name="height">How many commits count.</param>
    public static SemanticVersion Build(SemanticVersion target, string label, string? slug, int height)
    {
        var continued = target.IsPrerelease ? target.Prerelease + "." : "";
        return target.WithPrerelease(
            slug is not null ? $"{continued}0.{slug}.{height}" : target.IsPrerelease ? $"{continued}{height}" : $"{label}.{height}");
    }

    public Derivation Derive(Commit commit, Rules rules, string? slug)
    {
        while (true)
        {
            var last = tags.Last(commit, rules.Admits);
            if (last.Highest is { } own && own.Commit == commit)
            {
                return new Derivation(commit, last, null, Origin.At(own), 0, own.Version);
            }

            var aim = AimOf(commit, last.Highest, rules);
            var origin = aim.FindOrigin();

            // The walk to a lone last tag has already met exactly the commits since that tag.
            var range = last.Tags.Count < 2 && origin.Commit == last.Highest?.Commit
                ? [.. last.Walked.Where(each => each != origin.Commit)]
                : RangeWalk.Since(commit, origin.Commit);
            var counted = paths.IsActive ? paths.Keep(Topology.ChildrenFirst(range)) : range;
            if (counted.Count > 0 || origin.Commit is null)
            {
                var source = paths.IsActive && counted.Count > 0 ? counted[0] : commit;
                return new Derivation(source, last, aim, origin, counted.Count, Build(aim.Target, settings.Label, slug, counted.Count));
            }

            // None of the project's files has changed since the origin, so its version stands still.
            commit = aim.Cut is null && last.Highest is { } tag ? tag.Commit : origin.Commit;
        }
    }

    public Aim AimOf(Commit commit, VersionTag? baseTag, Rules rules)
    {
        var aim = !settings.Has(Policies.ReleaseBranches) || (baseTag is not null && Line.Of(baseTag.Version) == rules.Line)
            ? AfterBase(commit, baseTag, rules)
            : rules.Line is not { } line ? OnMain(commit, baseTag, rules, below: null)
            : lines.Predates(commit, line) ? OnMain(commit, baseTag, rules with { Line = null }, below: line)
            : BeforeFirstTag(commit, line, rules);
        var lifted = rules.Lift(aim.Target, settings.Minimum);
        return lifted == aim.Target ? aim : aim with { Target = lifted, Reason = $"minimum lifts {aim.Target}" };
    }

    private Aim AfterBase(Commit commit, VersionTag? baseTag, Rules rules)
    {
        var target = rules.TargetAfter(baseTag?.Version);
        var reason = baseTag is null ? "the first release"
            : target.IsPrerelease ? "the base is a prerelease, which is continued"
            : rules.Line is null && !rules.HasParity(baseTag.Version) ? $"this branch carries {(rules.Parity == Parity.Even ? "even" : "odd")} minors"
            : target.Patch.IsZero ? "the next minor"
            : "the next patch";
        return new Aim(target, reason, null, () => LowestOrigin(commit, baseTag, rules));
    }

    private Aim OnMain(Commit commit, VersionTag? baseTag, Rules rules, Line? below)
    {
        var afterBase = AfterBase(commit, baseTag, rules);
        if (lines.CutBefore(commit, below).FirstOrDefault() is not { } cut)
        {
            return afterBase;
        }

        var target = rules.MinorAfter(cut.Line.First);
        return afterBase.Target != target && afterBase.Target.Truncate(VersionLevel.Patch) >= target
            ? afterBase with { Cut = cut }
            : new Aim(target, $"line {cut.Line} is the highest cut", cut, () => ForkOrigin(commit, rules, below));
    }

    private Aim BeforeFirstTag(Commit commit, Line line, Rules rules) =>
        new(line.First, $"the first release of line {line}", lines.CutBefore(commit, line).FirstOrDefault(), () => ForkOrigin(commit, rules, line));

    /// <summary>The fork of the highest line cut, unless that would restart the height on the way to one and the same target.</summary>
    private Origin ForkOrigin(Commit commit, Rules rules, Line? below)
    {
        using var cuts = lines.CutBefore(commit, below).GetEnumerator();
        if (!cuts.MoveNext())
        {
            return Origin.Start;
        }

        // Cutting an odd line leaves main aiming at the even minor that it aimed at before.
        var cut = cuts.Current;
        if (rules.HasParity(cut.Line.First) || cut.Fork is null || tags.On(cut.Fork).Count > 0)
        {
            return Origin.At(cut);
        }

        var earlier = cuts.MoveNext() ? cuts.Current : new Cut(new Line(0, 0), null);
        return Origin.At(rules.MinorAfter(earlier.Line.First) == rules.MinorAfter(cut.Line.First) ? earlier : cut);
    }

    /// <summary>The lowest reachable tag that leads to the base's target, so that merging a later one never lowers the height.</summary>
    private Origin LowestOrigin(Commit commit, VersionTag? baseTag, Rules rules)
    {
        var target = rules.TargetAfter(baseTag?.Version);
        if (baseTag is null || rules.TargetAfter(null) == target)
        {
            return Origin.Start;
        }

        bool LeadsThere(VersionTag tag) =>
            tag.Version.Major == target.Major && target.Minor - tag.Version.Minor <= 2 && rules.TargetAfter(tag.Version) == target;
        var rivals = tags.All.FindAll(
            tag => tag.Version <= baseTag.Version && tag.Commit != baseTag.Commit && LeadsThere(tag) && tags.BestOn(tag.Commit, rules.Admits) == tag);
        var origin = rivals.Count == 0 ? baseTag : Lowest(commit, [.. rivals, baseTag]);

        // A shallow clone must show that no lower tag hides beyond its edge, by reaching tags that lead elsewhere.
        if (commit.Graph.IsShallow && rules.MayHaveLowerOrigin(origin.Version))
        {
            tags.Last(commit, tag => tag.Version < origin.Version && !LeadsThere(tag));
        }

        return Origin.At(origin);
    }

    private static VersionTag Lowest(Commit commit, List<VersionTag> candidates)
    {
        var lowest = candidates.GroupBy(tag => tag.Version.WithBuild("")).OrderBy(equals => equals.Key)
            .Select(equals => equals.Where(tag => tag.IsOnCommit && RangeWalk.Reaches(commit, tag.Commit)).ToList())
            .First(reachable => reachable.Count > 0);

        // Of tags that differ only in metadata, the one that is furthest back.
        return lowest is [var only] ? only : lowest.MaxBy(tag => RangeWalk.Since(commit, tag.Commit).Count)!;
    }
}

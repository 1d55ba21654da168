using GitSemver.Git.History;
using GitSemver.Names;

namespace GitSemver.Versioning;

/// <summary>From facts to a version: the base, the target, the origin and the height.</summary>
internal static class VersionCalculator
{
    private const int LongestNuGetVersion = 64,
        HeightDigits = 6;

    /// <summary>
    /// The version of the commit asked about, with its warnings. Refuses where the clone lacks something.
    /// </summary>
    /// <param name="facts">The commit, and all that its version depends on.</param>
    /// <param name="missing">What it means if no version tag is reachable.</param>
    public static Calculation Calculate(BuildFacts facts, MissingTag missing = MissingTag.NeedsAdvice)
    {
        var calculation = VersionOf(facts.Commit, facts);
        return calculation with { Warnings = VersionWarnings.Of(facts, calculation, missing) };
    }

    /// <summary>Any commit's version as the same branch sees it, with no warnings.</summary>
    public static Calculation VersionOf(Commit commit, BuildFacts facts)
    {
        var settings = facts.Settings;
        var slug = settings.BranchNames && facts.BranchDescription.IsTopic ? facts.Branch.Slug : null;
        while (true)
        {
            var last = BaseTags.Of(commit, facts);
            if (last.Highest is { } own && own.Commit == commit)
            {
                return new Calculation(commit, last, null, HeightOrigin.At(own), 0, own.Version);
            }

            var target = BuildTargets.Of(commit, last.Highest, facts);
            var origin = target.FindOrigin();
            var range = last.Since(origin.Commit, commit);
            var counted = facts.Paths.IsActive ? facts.Paths.Keep(Topology.ChildrenFirst(range)) : range;
            if (counted.Count > 0 || origin.Commit is null)
            {
                var source = facts.Paths.IsActive && counted.Count > 0 ? counted[0] : commit;
                return new Calculation(
                    source,
                    last,
                    target,
                    origin,
                    counted.Count,
                    Build(target.Version, settings.LabelIn(facts.Channel), slug, counted.Count)
                );
            }

            // None of the project's files has changed since the origin, so its version stands still.
            commit = target.Cut is null && last.Highest is { } tag ? tag.Commit : origin.Commit;
        }
    }

    /// <summary>A build's version, without metadata.</summary>
    /// <param name="target">A release, or a prerelease to continue.</param>
    /// <param name="label">What builds towards a release are called.</param>
    /// <param name="slug">The branch's name, where builds carry it. The 0 before it sorts them below main's.</param>
    /// <param name="height">How many commits count.</param>
    public static SemanticVersion Build(SemanticVersion target, string label, string? slug, int height)
    {
        var continued = target.IsPrerelease ? target.Prerelease + "." : "";
        if (slug is not null)
        {
            SemanticVersion Named(string name) => target.WithPrerelease($"{continued}0.{name}.{height}");
            if (Named(slug).ToString().Length <= LongestNuGetVersion)
            {
                return Named(slug);
            }

            // Room is kept for the height to grow, so that the name is cut alike in every build.
            var others = $"{target.Truncate(VersionLevel.Patch)}-{continued}0..".Length + HeightDigits;
            return Named(Slugs.Shorten(slug, LongestNuGetVersion - others));
        }

        return target.WithPrerelease(target.IsPrerelease ? $"{continued}{height}" : $"{label}.{height}");
    }
}

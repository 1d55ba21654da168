using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Trials;

/// <summary>Tries whether main builds above every release, and other branches above those they contain.</summary>
/// <param name="factsUnder">The facts of HEAD under some settings; null where the history is not all there.</param>
internal sealed class BranchTrial(Func<VersionSettings, BuildFacts?> factsUnder)
{
    public bool Passes(VersionSettings settings) => ShortfallUnder(settings) is null;

    /// <summary>The proposal if it passes, else the first other that does, else it with what to set.</summary>
    public Proposal Choose(Proposal proposal, IEnumerable<Proposal> others)
    {
        if (ShortfallUnder(proposal.Settings) is not { } shortfall)
        {
            return proposal;
        }

        var (tip, build, release) = shortfall;
        var fix = tip.IsMain && !RangeWalk.Reaches(tip.Commit, release.Commit)
            ? $"Merge that tag, or set `minimum: {release.Version.NextMinor()}`. If it is a mistake, add it"
            : "If it is a mistake, add it, and else the lower tags that follow it,";
        return others.FirstOrDefault(other => other.Settings != proposal.Settings && Passes(other.Settings))
            ?? proposal.WithFailure(
                $"{tip.Name} builds {build}, which is below the release {release.Name}. {fix} to `ignore-tags`."
            );
    }

    private Shortfall? ShortfallUnder(VersionSettings settings)
    {
        if (factsUnder(settings) is not { } facts)
        {
            return null;
        }

        var releases = facts.Tags.All.FindAll(tag => !tag.Version.IsPrerelease && tag.IsOnCommit);
        return releases.Count == 0 ? null : OfMain(facts, releases) ?? OfOthers(facts, releases).FirstOrDefault();
    }

    /// <summary>A clone may have stale main branches beside the real one, so the highest speaks for all.</summary>
    private static Shortfall? OfMain(BuildFacts facts, List<VersionTag> releases)
    {
        var highest = releases.MaxBy(tag => tag.Version)!;
        var best = facts.Branches.Mains
            .DistinctBy(tip => tip.Commit)
            .Select(tip => new Shortfall(tip, BuildOf(tip, facts), highest))
            .MaxBy(main => main.Build);
        return best?.Build < highest.Version ? best : null;
    }

    private static IEnumerable<Shortfall> OfOthers(BuildFacts facts, List<VersionTag> releases)
    {
        var tips = facts.Branches.All
            .Where(tip => tip.Description.Role is not (null or RoleKind.Main))
            .DistinctBy(tip => tip.Name)
            .ToList();
        var highest = HighestContained(tips, releases);
        return from tip in tips
               let release = highest[tip.Commit]
               where release is not null
               let build = BuildOf(tip, facts)
               where build < release.Version
               select new Shortfall(tip, build, release);
    }

    private static Dictionary<Commit, VersionTag?> HighestContained(List<BranchTip> tips, List<VersionTag> releases)
    {
        var byCommit = releases.ToLookup(tag => tag.Commit);
        var commits = Topology.ChildrenFirst(Topology.Reachable(tips.Select(tip => tip.Commit)));
        Dictionary<Commit, VersionTag?> highest = [];
        foreach (var commit in Enumerable.Reverse(commits))
        {
            var known = commit.Parents.Select(parent => highest[parent]).Concat(byCommit[commit]);
            highest[commit] = known.MaxBy(tag => tag?.Version);
        }

        return highest;
    }

    private static SemanticVersion BuildOf(BranchTip tip, BuildFacts facts) =>
        VersionCalculator.VersionOf(tip.Commit, facts.SeenFrom(new Branch(tip.Name, ""), tip.Commit)).Version;

    private sealed record Shortfall(BranchTip Tip, SemanticVersion Build, VersionTag Release);
}

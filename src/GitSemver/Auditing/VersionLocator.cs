using System.Globalization;
using GitSemver.Delivery.Variables;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Auditing;

/// <summary>
/// From a version back to its commits. Working out every commit's version would take quadratic time, so this picks the
/// commits at the right height above each origin that could apply, and puts only those through the calculation.
/// </summary>
internal sealed class VersionLocator(BuildFacts facts, SemanticVersion wanted, SharedHistory history)
{
    private readonly VersionSettings settings = facts.Settings;

    public List<Commit> Find()
    {
        var tagged = facts
            .Tags.All.Where(tag => IsWanted(tag.Version) && tag.IsOnCommit)
            .Select(tag => tag.Commit)
            .Distinct()
            .ToList();
        if (
            tagged.Count > 0
            || !int.TryParse(
                wanted.PrereleaseIdentifiers.LastOrDefault(),
                NumberStyles.None,
                CultureInfo.InvariantCulture,
                out var height
            )
        )
        {
            return tagged;
        }

        List<Commit> tips =
        [
            facts.Commit,
            .. facts.Branches.All.Select(tip => tip.Commit),
            .. facts.Tags.All.Where(tag => tag.IsOnCommit).Select(tag => tag.Commit),
        ];
        var history = Topology.ChildrenFirst(Topology.Reachable(tips));
        var candidates = Origins().Distinct().SelectMany(origin => AtHeight(history, origin, height)).ToHashSet();
        var found = history
            .Where(commit => candidates.Contains(commit) && Views(commit).Any(seen => Has(seen, commit)))
            .ToList();
        return found.Count == 0 && facts.Commit.Graph.IsShallow
            ? throw facts.Commit.Graph.TooShallow($"the part that it holds has no version {wanted}")
            : found;
    }

    private bool IsWanted(SemanticVersion version) =>
        version.CompareTo(wanted) == 0
        && wanted.BuildIdentifiers.Where(identifier => identifier != "dirty").All(version.BuildIdentifiers.Contains);

    private bool Has(BuildFacts seen, Commit commit)
    {
        try
        {
            var calculation = VersionCalculator.VersionOf(commit, seen);
            return calculation.Commit == commit && IsWanted(BuildVariables.Of(seen, calculation, history).Version);
        }
        catch (TooShallowException)
        {
            return false;
        }
    }

    private IEnumerable<Commit?> Origins()
    {
        var release = wanted.NextPatch();
        var line = settings.ReleaseBranch.LineOf(release);
        var onLine = BranchRules.For(settings, isOther: false, line);
        BranchRules[] rules =
        [
            BranchRules.For(settings, isOther: false, null),
            BranchRules.For(settings, isOther: true, null),
            onLine,
        ];
        bool LeadsThere(SemanticVersion version) =>
            rules.Any(other =>
                other.RaiseToMinimum(other.TargetAfter(version), settings.Minimum).Truncate(VersionLevel.Patch)
                == release
            );

        // Under release-branches, the forks stand in for the releases of earlier lines.
        var hasLines = onLine.Line is not null;
        var tags = facts
            .Tags.All.Where(tag => !hasLines || line.Contains(tag.Version) || tag.Version.IsPrerelease)
            .Where(tag => tag.Version < wanted && LeadsThere(tag.Version));
        var tips = hasLines ? facts.Branches.All.Select(tip => tip.Commit).Append(facts.Commit).Distinct() : [];
        var forks = tips.SelectMany(tip =>
                facts.Lines.CutBefore(tip, line).Take(settings.Minimum is null ? 2 : int.MaxValue)
            )
            .Select(cut => cut.Fork);
        return [null, .. tags.Where(tag => tag.IsOnCommit).Select(tag => tag.Commit), .. forks];
    }

    private List<Commit> AtHeight(List<Commit> history, Commit? origin, int height)
    {
        var behind = Topology.Reachable(origin is null ? [] : [origin]);
        var counted = facts.Paths.Keep(history.FindAll(commit => !behind.Contains(commit))).ToHashSet();
        Dictionary<Commit, int> heights = [];
        HashSet<Commit> descendants = origin is null || settings.SideReleases ? [.. history] : [origin];
        foreach (var commit in Enumerable.Reverse(history).Where(commit => !behind.Contains(commit)))
        {
            var least =
                commit.Parents.Select(parent => heights.GetValueOrDefault(parent)).DefaultIfEmpty().Max()
                + (counted.Contains(commit) ? 1 : 0);
            heights[commit] =
                commit.Parents.Length < 2 || least > height ? least : CountUpTo(height + 1L, commit, behind, counted);
            if (commit.Parents.Any(descendants.Contains))
            {
                descendants.Add(commit);
            }
        }

        return [.. counted.Where(commit => heights[commit] == height && descendants.Contains(commit))];
    }

    private static int CountUpTo(long limit, Commit head, HashSet<Commit> behind, HashSet<Commit> counted)
    {
        head.Graph.ThrowIfCancelled();
        HashSet<Commit> met = [head];
        var count = 0;
        for (Stack<Commit> pending = new([head]); count < limit && pending.TryPop(out var commit);)
        {
            count += counted.Contains(commit) ? 1 : 0;
            foreach (var parent in commit.Parents.Where(parent => !behind.Contains(parent) && met.Add(parent)))
            {
                pending.Push(parent);
            }
        }

        return count;
    }

    /// <summary>The branches from which the commit may have been built.</summary>
    private IEnumerable<BuildFacts> Views(Commit commit)
    {
        if (!settings.LooksAtBranches || facts.Clone.GivenBranch is not null)
        {
            return [facts];
        }

        // A pull request's branch may be long gone, but its name is in the version.
        var names = facts
            .Branches.All.Where(tip => RangeWalk.Reaches(tip.Commit, commit))
            .Select(tip => tip.Name)
            .Distinct()
            .DefaultIfEmpty("");
        var slug = settings.BranchNames && wanted.PrereleaseIdentifiers is [.., "0", var named, _] ? named : null;
        return names
            .Append(slug)
            .OfType<string>()
            .Select(name => slug is null ? new Branch(name, "") : new Branch(slug, "", MergesInto: name))
            .Select(branch => facts.SeenFrom(branch, commit));
    }
}

using System.Globalization;
using GitSemver.History;
using GitSemver.Settings;

namespace GitSemver.Versioning;

/// <summary>
/// From a version back to its commits. Working out every commit's version would take quadratic time, so this picks the
/// commits at the right height above each origin that could apply, and puts only those through the calculation.
/// </summary>
internal sealed class Locator(Viewpoint view, SemanticVersion wanted)
{
    private readonly VersionSettings settings = view.Settings;

    public List<Commit> Find()
    {
        var tagged = view.Tags.All.Where(tag => IsWanted(tag.Version) && tag.IsOnCommit).Select(tag => tag.Commit).Distinct().ToList();
        if (tagged.Count > 0
            || !int.TryParse(wanted.PrereleaseIdentifiers.LastOrDefault(), NumberStyles.None, CultureInfo.InvariantCulture, out var height))
        {
            return tagged;
        }

        List<Commit> tips =
        [
            view.Commit,
            .. view.Branches.All.Select(tip => tip.Commit),
            .. view.Tags.All.Where(tag => tag.IsOnCommit).Select(tag => tag.Commit),
        ];
        var history = Topology.ChildrenFirst(Topology.Reachable(tips));
        var candidates = Origins().Distinct().SelectMany(origin => AtHeight(history, origin, height)).ToHashSet();
        var found = history.Where(commit => candidates.Contains(commit) && Views(commit).Any(seen => Has(seen, commit))).ToList();
        return found.Count == 0 && view.Commit.Graph.IsShallow
            ? throw view.Commit.Graph.TooShallow($"the part that it holds has no version {wanted}")
            : found;
    }

    private bool IsWanted(SemanticVersion version) =>
        version.CompareTo(wanted) == 0 && wanted.BuildIdentifiers.Where(identifier => identifier != "dirty").All(version.BuildIdentifiers.Contains);

    private bool Has(Viewpoint seen, Commit commit)
    {
        try
        {
            return seen.Derive(commit) is var derivation && derivation.Commit == commit && IsWanted(seen.VariablesOf(derivation).Version);
        }
        catch (TooShallowException)
        {
            return false;
        }
    }

    private IEnumerable<Commit?> Origins()
    {
        var release = wanted.NextPatch();
        var line = Line.Of(release);
        var onLine = Rules.For(settings, isOther: false, line);
        Rules[] rules = [Rules.For(settings, isOther: false, null), Rules.For(settings, isOther: true, null), onLine];
        bool LeadsThere(SemanticVersion version) =>
            rules.Any(each => each.Lift(each.TargetAfter(version), settings.Minimum).Truncate(VersionLevel.Patch) == release);

        // Under release-branches, the forks stand in for the releases of earlier lines.
        var hasLines = onLine.Line is not null;
        var tags = view.Tags.All
            .Where(tag => !hasLines || Line.Of(tag.Version) == line || tag.Version.IsPrerelease)
            .Where(tag => tag.Version < wanted && LeadsThere(tag.Version));
        var tips = hasLines ? view.Branches.All.Select(tip => tip.Commit).Append(view.Commit).Distinct() : [];
        var forks = tips.SelectMany(tip => view.Lines.CutBefore(tip, line).Take(settings.Minimum is null ? 2 : int.MaxValue)).Select(cut => cut.Fork);
        return [null, .. tags.Where(tag => tag.IsOnCommit).Select(tag => tag.Commit), .. forks];
    }

    private List<Commit> AtHeight(List<Commit> history, Commit? origin, int height)
    {
        var behind = Topology.Reachable(origin is null ? [] : [origin]);
        var counted = view.Paths.Keep(history.FindAll(commit => !behind.Contains(commit))).ToHashSet();
        Dictionary<Commit, int> heights = [];
        HashSet<Commit> descendants = origin is null ? [.. history] : [origin];
        foreach (var commit in Enumerable.Reverse(history).Where(commit => !behind.Contains(commit)))
        {
            var least = commit.Parents.Select(parent => heights.GetValueOrDefault(parent)).DefaultIfEmpty().Max()
                + (counted.Contains(commit) ? 1 : 0);
            heights[commit] = commit.Parents.Length < 2 || least > height ? least : CountUpTo(height + 1L, commit, behind, counted);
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
    private IEnumerable<Viewpoint> Views(Commit commit)
    {
        if (!settings.LooksAtBranches || view.HasGivenBranch)
        {
            return [view];
        }

        // A pull request's branch may be long gone, but its name is in the version.
        var names = view.Branches.All.Where(tip => RangeWalk.Reaches(tip.Commit, commit)).Select(tip => tip.Name).Distinct().DefaultIfEmpty("");
        var slug = settings.BranchNames && wanted.PrereleaseIdentifiers is [.., "0", var named, _] ? named : null;
        return names.Append(slug).OfType<string>()
            .Select(name => slug is null ? new Branch(name, "") : new Branch(slug, "", MergesInto: name))
            .Select(branch => view.From(branch, commit));
    }
}

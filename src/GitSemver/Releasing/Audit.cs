using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <param name="IsError">False for a mere warning.</param>
/// <param name="Rule">A short, stable name for the kind of finding.</param>
/// <param name="Problem">What is wrong.</param>
/// <param name="Mend">What to do about it.</param>
internal sealed record Finding(bool IsError, string Rule, string Problem, string Mend)
{
    public static Finding About(VersionTag tag, string rule, string problem) =>
        new(true, rule, problem, $"If {tag.Name} was never published, delete it; otherwise add it to ignore-tags.");
}

/// <summary>Holds all tags, and HEAD, to the policy.</summary>
internal static class Audit
{
    public static List<Finding> Run(Viewpoint view, bool demandsTag)
    {
        var build = view.Derive();
        var tags = view.Tags.Firm.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version).ToList();
        var branches = new BranchAudit(view, tags);
        return
        [
            .. Falling(view, tags),
            .. Duplicates(tags),
            .. view.Settings.Has(Policies.EvenOnMaster) ? branches.WrongParity() : [],
            .. view.Settings.Has(Policies.ReleaseBranches) ? branches.OutsideTheirLine() : [],
            .. view.Settings.Has(Policies.RcTags) && !view.Commit.Graph.IsShallow ? WithoutCandidate(view, tags) : [],
            .. NearMisses(view),
            .. OfHead(view, build, demandsTag),
        ];
    }

    /// <summary>One finding for each tag that has lower ones after it, since one mistaken tag may be followed by hundreds.</summary>
    private static IEnumerable<Finding> Falling(Viewpoint view, List<VersionTag> tags)
    {
        Dictionary<Commit, VersionTag?> highestSoFar = [];
        List<(VersionTag Earlier, VersionTag Later)> falls = [];
        foreach (var commit in Enumerable.Reverse(Topology.ChildrenFirst(Topology.Reachable(tags.Select(tag => tag.Commit)))))
        {
            var earlier = commit.Parents.Select(parent => highestSoFar[parent]).MaxBy(tag => tag?.Version);
            var own = view.Tags.BestOn(commit, _ => true);
            if (own is not null && own.Version < earlier?.Version)
            {
                falls.Add((earlier!, own));
            }

            highestSoFar[commit] = own?.Version > earlier?.Version ? own : earlier;
        }

        return falls.GroupBy(fall => fall.Earlier, fall => fall.Later.Name).Select(later => new Finding(true, "falling",
            $"{later.Key.Name} is followed in the history by the lower {Spelling.Some([.. later])}.",
            "Delete whichever is the mistake if it was never published; otherwise add it to ignore-tags."));
    }

    private static IEnumerable<Finding> Duplicates(List<VersionTag> tags) =>
        tags.GroupBy(tag => tag.Version.WithBuild("")).Where(equals => equals.DistinctBy(tag => tag.Commit).Count() > 1)
            .Select(equals => new Finding(true, "duplicate",
            $"{Spelling.Some([.. equals.Select(tag => tag.Name)])} are all version {equals.Key}, but on different commits.",
            "Keep one; delete the others if they were never published, or else add them to ignore-tags."));

    private static IEnumerable<Finding> WithoutCandidate(Viewpoint view, List<VersionTag> tags) =>
        tags.Where(tag => !tag.Version.IsPrerelease && tag.Version.Patch.IsZero && !ReleaseRules.HasCandidate(view, tag.Commit, tag.Version))
            .Select(tag => Finding.About(tag, "no-candidate", $"No candidate precedes {tag.Name}, as rc-tags demands."));

    private static IEnumerable<Finding> NearMisses(Viewpoint view)
    {
        var settings = view.Settings;
        var read = view.Tags.All.Where(tag => tag.IsOnCommit).Select(tag => tag.Name).ToHashSet();

        // Under a prefix of its own, a project shares the repository with others, whose tags are no misses.
        bool IsNear(string prefix) => settings.TagPrefix is not { } wanted
            ? !prefix.Contains('/', StringComparison.Ordinal)
            : prefix.TrimEnd('v', 'V', '.', '-', '_', '/').Equals(wanted.TrimEnd('v', 'V', '.', '-', '_', '/'), StringComparison.OrdinalIgnoreCase);
        static string? PrefixOf(string name) =>
            TagName.GuessPrefix(name) ?? (TagName.GuessPrefix(name.Replace('_', '.').Replace(',', '.')) is "" or "v" or "V" ? "" : null);
        return view.Tags.Refs.Select(tag => tag.Name)
            .Where(name => !read.Contains(name) && !Glob.MatchesAny(settings.IgnoreTags, name) && PrefixOf(name) is { } prefix && IsNear(prefix))
            .GroupBy(name => TagName.WhyUnread(name, settings))
            .Select(names => new Finding(false, "near-miss",
                $"Not read as a version: {Spelling.Some([.. names])}; {names.Key}.",
                "If that is a release, tag it again under a name that is read; if not, add it to ignore-tags."));
    }

    private static IEnumerable<Finding> OfHead(Viewpoint view, Derivation build, bool demandsTag)
    {
        if (demandsTag && !build.IsTagged)
        {
            yield return new(
                true, "untagged", $"HEAD has no version tag; it builds as {build.Version}.", "Run `git semver tag`, or fetch the tags with --fetch.");
        }

        if (view.Settings.Dirty == DirtyMode.Fail && view.Project.IsDirty(view.Settings.Paths))
        {
            yield return new(true, "dirty", "There are uncommitted changes, which `dirty: fail` forbids.", "Commit or stash them.");
        }

        if (view.Commit.Graph.IsShallow)
        {
            yield return new(
                false, "shallow", "This clone is shallow, so only the tags and the history that it holds were checked.", "Run again with --fetch.");
        }
    }
}

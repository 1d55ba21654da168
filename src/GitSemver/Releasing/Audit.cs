using GitSemver.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Holds all tags, and HEAD, to the policy.</summary>
internal static class Audit
{
    public static CheckResult Run(BuildFacts facts, Calculation build, CheckOptions options, Func<bool> isDirty)
    {
        var tags = facts.Tags.Firm.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version).ToList();
        var branches = new BranchAudit(facts, tags);
        List<Finding> findings =
        [
            .. Falling(facts, tags),
            .. Duplicates(tags),
            .. facts.Settings.Has(Policies.EvenOnMaster) ? branches.WrongParity() : [],
            .. facts.Settings.Has(Policies.ReleaseBranches) ? branches.OutsideTheirLine() : [],
            .. facts.Settings.Has(Policies.RcTags) && !facts.Commit.Graph.IsShallow
                ? WithoutCandidate(facts, tags)
                : [],
            .. NearMisses(facts),
            .. OfHead(facts, build, options.Tagged, isDirty),
        ];
        return new CheckResult(findings, facts.Tags.All.Count);
    }

    /// <summary>
    /// One finding for each tag that has lower ones after it, since one mistaken tag may be followed by hundreds.
    /// </summary>
    private static IEnumerable<Finding> Falling(BuildFacts facts, List<VersionTag> tags)
    {
        Dictionary<Commit, VersionTag?> highestSoFar = [];
        List<(VersionTag Earlier, VersionTag Later)> falls = [];
        foreach (
            var commit in Enumerable.Reverse(Topology.ChildrenFirst(Topology.Reachable(tags.Select(tag => tag.Commit))))
        )
        {
            var earlier = commit.Parents.Select(parent => highestSoFar[parent]).MaxBy(tag => tag?.Version);
            var own = facts.Tags.BestOn(commit, _ => true);
            if (own is not null && own.Version < earlier?.Version)
            {
                falls.Add((earlier!, own));
            }

            highestSoFar[commit] = own?.Version > earlier?.Version ? own : earlier;
        }

        return falls
            .GroupBy(fall => fall.Earlier, fall => fall.Later.Name)
            .Select(later =>
                Finding.Error(
                    "falling",
                    $"{later.Key.Name} is followed in the history by the lower {Spelling.Some([.. later])}.",
                    "Delete whichever is the mistake if it was never published; otherwise add it to ignore-tags."
                )
            );
    }

    private static IEnumerable<Finding> Duplicates(List<VersionTag> tags) =>
        tags.GroupBy(tag => tag.Version.WithBuild(""))
            .Where(equals => equals.DistinctBy(tag => tag.Commit).Count() > 1)
            .Select(equals =>
                Finding.Error(
                    "duplicate",
                    $"{Spelling.Some([.. equals.Select(tag => tag.Name)])} are all version {equals.Key}, "
                        + "but on different commits.",
                    "Keep one; delete the others if they were never published, or else add them to ignore-tags."
                )
            );

    private static IEnumerable<Finding> WithoutCandidate(BuildFacts facts, List<VersionTag> tags) =>
        tags.Where(tag =>
                !tag.Version.IsPrerelease
                && tag.Version.Patch.IsZero
                && !ReleaseRules.HasCandidate(facts, tag.Commit, tag.Version)
            )
            .Select(tag =>
                Finding.WrongTag(tag.Name, "no-candidate", $"No candidate precedes {tag.Name}, as rc-tags demands.")
            );

    private static IEnumerable<Finding> NearMisses(BuildFacts facts)
    {
        var settings = facts.Settings;
        var read = facts.Tags.All.Where(tag => tag.IsOnCommit).Select(tag => tag.Name).ToHashSet();

        // Under a prefix of its own, a project shares the repository with others, whose tags are no misses.
        bool IsNear(string prefix) =>
            settings.TagPrefix is not { } wanted
                ? !prefix.Contains('/', StringComparison.Ordinal)
                : prefix
                    .TrimEnd('v', 'V', '.', '-', '_', '/')
                    .Equals(wanted.TrimEnd('v', 'V', '.', '-', '_', '/'), StringComparison.OrdinalIgnoreCase);
        static string? PrefixOf(string name) =>
            TagName.GuessPrefix(name)
            ?? (TagName.GuessPrefix(name.Replace('_', '.').Replace(',', '.')) is "" or "v" or "V" ? "" : null);
        return facts
            .Tags.Refs.Select(tag => tag.Name)
            .Where(name =>
                !read.Contains(name)
                && !Glob.MatchesAny(settings.IgnoreTags, name)
                && PrefixOf(name) is { } prefix
                && IsNear(prefix)
            )
            .GroupBy(name => facts.Tags.WhyUnread(name))
            .Select(names =>
                Finding.Warning(
                    "near-miss",
                    $"Not read as a version: {Spelling.Some([.. names])}; {names.Key}.",
                    "If that is a release, tag it again under a name that is read; if not, add it to ignore-tags."
                )
            );
    }

    private static IEnumerable<Finding> OfHead(BuildFacts facts, Calculation build, bool demandsTag, Func<bool> isDirty)
    {
        if (demandsTag && !build.IsTagged)
        {
            yield return Finding.Error(
                "untagged",
                $"HEAD has no version tag; it builds as {build.Version}.",
                "Run `git semver tag`, or fetch the tags with --fetch."
            );
        }

        if (facts.Settings.Dirty == DirtyMode.Fail && isDirty())
        {
            yield return Finding.Error(
                "dirty",
                "There are uncommitted changes, which `dirty: fail` forbids.",
                "Commit or stash them."
            );
        }

        if (facts.Commit.Graph.IsShallow)
        {
            yield return Finding.Warning(
                "shallow",
                "This clone is shallow, so only the tags and the history that it holds were checked.",
                "Run again with --fetch."
            );
        }
    }
}

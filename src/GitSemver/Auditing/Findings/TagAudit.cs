using GitSemver.Git.History;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Auditing.Findings;

/// <summary>The findings about the tags that are read as versions.</summary>
internal sealed class TagAudit(BuildFacts facts, AuditedHistory history)
{
    private readonly VersionSettings settings = facts.Settings;

    private List<VersionTag> All =>
        field ??= [.. facts.Tags.WithoutAliases.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version)];

    private List<VersionTag> Judged => field ??= All.FindAll(tag => history.IsJudged(tag.Commit));

    public List<Finding> Errors()
    {
        var branches = new BranchAudit(facts, Judged);
        return
        [
            .. Falling(),
            .. Duplicates(),
            .. settings.Has(Policies.EvenOnMaster) ? branches.WrongParity() : [],
            .. settings.Has(Policies.ReleaseBranches) ? branches.OutsideTheirLine() : [],
            .. settings.Has(Policies.RcTags) && !facts.Clone.Graph.IsShallow ? WithoutCandidate() : [],
        ];
    }

    public List<Finding> Warnings(VersionTag? baseTag) => [.. OfUnrelatedHistory(), .. OffEveryBranch(baseTag)];

    /// <summary>
    /// One finding for each tag that has lower ones after it, since one mistaken tag may be followed by hundreds.
    /// </summary>
    private IEnumerable<Finding> Falling()
    {
        Dictionary<Commit, VersionTag?> highestSoFar = new(history.ParentsFirst.Count);
        List<(VersionTag Earlier, VersionTag Later)> falls = [];
        foreach (var commit in history.ParentsFirst)
        {
            VersionTag? earlier = null;
            foreach (var parent in commit.Parents)
            {
                earlier = Higher(earlier, highestSoFar[parent]);
            }

            var own = history.TagOn(commit);
            var isJudged = history.IsJudged(commit);
            if (isJudged && own is not null && own.Version < earlier?.Version && !IsOfOwnChannel(own, earlier))
            {
                falls.Add((earlier!, own));
            }

            // An old mistake is not held against later tags, which need only rise from the last one.
            highestSoFar[commit] = isJudged ? Higher(earlier, own) : own ?? earlier;
        }

        return falls
            .GroupBy(fall => fall.Earlier, fall => fall.Later.Name)
            .Select(later =>
                Finding.Error(
                    "falling",
                    $"{later.Key.Name} is followed in the history by the lower {Wording.List([.. later])}.",
                    "Delete whichever is the mistake if it was never published; otherwise add it to ignore-tags.",
                    tags: later.Count() == 1 ? [.. later] : [later.Key.Name]
                )
            );
    }

    /// <summary>Channels do not wait for each other, nor for a release of a commit that they contain.</summary>
    private bool IsOfOwnChannel(VersionTag later, VersionTag earlier) =>
        Channel.MayFollow(later.Version, earlier.Version, settings)
        || (Channel.IsOfAny(later.Version, settings) && later.Version.NextPatch() == earlier.Version);

    private static VersionTag? Higher(VersionTag? first, VersionTag? second) =>
        second?.Version > first?.Version ? second : first;

    private IEnumerable<Finding> Duplicates() =>
        All.GroupBy(tag => (Version: tag.Version.WithBuild(""), tag.Reading.Rerelease))
            .Where(equals =>
                equals.Any(tag => tag.Commit != equals.First().Commit)
                && equals.Any(tag => history.IsJudged(tag.Commit))
            )
            .Select(equals =>
                Finding.Error(
                    "duplicate",
                    $"{Wording.List([.. equals.Select(tag => tag.Name)])} are all version {equals.Key.Version}, but "
                        + "on different commits.",
                    "Keep one; delete the others if they were never published, or else add them to ignore-tags.",
                    tags: [.. equals.OrderBy(tag => tag.Commit.Time).SkipLast(1).Select(tag => tag.Name)]
                )
            );

    private IEnumerable<Finding> WithoutCandidate() =>
        Judged
            .Where(tag =>
                !tag.Version.IsPrerelease
                && tag.Version.Patch.IsZero
                && !ReleaseRules.HasCandidate(facts, tag.Commit, tag.Version)
            )
            .Select(tag =>
                Finding.WrongTag(tag.Name, "no-candidate", $"No candidate precedes {tag.Name}, as rc-tags demands.")
            );

    /// <summary>A subtree brings another project's tags with it, and the highest may become the base.</summary>
    private IEnumerable<Finding> OfUnrelatedHistory()
    {
        if (facts.Clone.Graph.IsShallow || history.ParentsFirst.Count(commit => commit.Parents.Length == 0) < 2)
        {
            yield break;
        }

        var root = facts.Commit;
        while (root.FirstParent is { } parent)
        {
            root = parent;
        }

        var ours = Topology.Descendants(root, [.. Enumerable.Reverse(history.ParentsFirst)]);
        var foreign = Judged
            .Where(tag => tag.Commit != root && !ours.Contains(tag.Commit))
            .Where(tag => RangeWalk.Reaches(facts.Commit, tag.Commit))
            .Select(tag => tag.Name)
            .Reverse()
            .ToList();
        if (foreign.Count > 0)
        {
            yield return Finding.Warning(
                "unrelated",
                $"{Wording.List(foreign)} came in with an unrelated history, as a subtree's tags do.",
                "If they are another project's releases, add them to ignore-tags."
            );
        }
    }

    private IEnumerable<Finding> OffEveryBranch(VersionTag? baseTag)
    {
        if (facts.Clone.Graph.IsShallow)
        {
            yield break;
        }

        if (SideReleases.Uncounted(facts, baseTag) is { } side)
        {
            yield return Finding.Warning("side-release", SideReleases.Problem(side), SideReleases.Fix);
        }

        bool IsLost(VersionTag tag) =>
            !history.IsOnBranch(tag.Commit) && !(settings.SideReleases && facts.SideBranches.Of(tag).Count > 0);
        var lost = Judged.Where(IsLost).Select(tag => tag.Name).Reverse().ToList();
        if (lost.Count > 0)
        {
            yield return Finding.Warning(
                "no-branch",
                $"No branch holds {Wording.List(lost)}, so no build counts from there.",
                "If the commit was amended or rebased after its release, merge the tag. If its branch is only missing "
                    + "from this clone, pass --fetch."
            );
        }
    }
}

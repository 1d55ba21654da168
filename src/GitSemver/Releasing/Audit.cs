using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Holds the tags, and HEAD, to the policy.</summary>
/// <param name="facts">HEAD, the tags and the settings.</param>
/// <param name="build">HEAD's version.</param>
/// <param name="since">Only tags that are later than this commit are judged; null judges all.</param>
internal sealed class Audit(BuildFacts facts, Calculation build, Commit? since)
{
    private readonly VersionSettings settings = facts.Settings;

    public CheckResult Run(bool demandsTag, Func<bool> isDirty, ChangeReader reader)
    {
        // The history is read first and in one go, which is far quicker than tag by tag.
        var history = new AuditedHistory(facts, since);
        var all = facts.Tags.Firm.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version).ToList();
        var tags = all.FindAll(tag => history.IsJudged(tag.Commit));
        var branches = new BranchAudit(facts, tags);
        List<Finding> findings =
        [
            .. Falling(history),
            .. Duplicates(all, history),
            .. settings.Has(Policies.EvenOnMaster) ? branches.WrongParity() : [],
            .. settings.Has(Policies.ReleaseBranches) ? branches.OutsideTheirLine() : [],
            .. settings.Has(Policies.RcTags) && !facts.Clone.Graph.IsShallow ? WithoutCandidate(tags) : [],
            .. OffEveryBranch(tags, history),
            .. UnreadTagAudit.Run(facts, build, history.IsJudged),
            .. OfHead(demandsTag, isDirty),
            .. ApiAudit.Run(new ReleaseFacts(facts, build, reader, Upstream: null)),
        ];
        return new CheckResult(findings, facts.Tags.All.Count);
    }

    /// <summary>
    /// One finding for each tag that has lower ones after it, since one mistaken tag may be followed by hundreds.
    /// </summary>
    private static IEnumerable<Finding> Falling(AuditedHistory history)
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
            if (isJudged && own is not null && own.Version < earlier?.Version)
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
                    $"{later.Key.Name} is followed in the history by the lower {Spelling.Some([.. later])}.",
                    "Delete whichever is the mistake if it was never published; otherwise add it to ignore-tags."
                )
            );
    }

    private static VersionTag? Higher(VersionTag? first, VersionTag? second) =>
        second?.Version > first?.Version ? second : first;

    private static IEnumerable<Finding> Duplicates(List<VersionTag> tags, AuditedHistory history) =>
        tags.GroupBy(tag => (Version: tag.Version.WithBuild(""), tag.Reading.Rerelease))
            .Where(equals =>
                equals.Any(tag => tag.Commit != equals.First().Commit)
                && equals.Any(tag => history.IsJudged(tag.Commit))
            )
            .Select(equals =>
                Finding.Error(
                    "duplicate",
                    $"{Spelling.Some([.. equals.Select(tag => tag.Name)])} are all version {equals.Key.Version}, but "
                        + "on different commits.",
                    "Keep one; delete the others if they were never published, or else add them to ignore-tags."
                )
            );

    private IEnumerable<Finding> WithoutCandidate(List<VersionTag> tags) =>
        tags.Where(tag =>
                !tag.Version.IsPrerelease
                && tag.Version.Patch.IsZero
                && !ReleaseRules.HasCandidate(facts, tag.Commit, tag.Version)
            )
            .Select(tag =>
                Finding.WrongTag(tag.Name, "no-candidate", $"No candidate precedes {tag.Name}, as rc-tags demands.")
            );

    private IEnumerable<Finding> OffEveryBranch(List<VersionTag> tags, AuditedHistory history)
    {
        if (facts.Clone.Graph.IsShallow)
        {
            yield break;
        }

        if (SideReleases.Uncounted(facts, build.Base) is { } side)
        {
            yield return Finding.Warning("side-release", SideReleases.Problem(side), SideReleases.Fix);
        }

        bool IsLost(VersionTag tag) =>
            !history.IsOnBranch(tag.Commit) && !(settings.SideReleases && facts.Sides.Of(tag).Count > 0);
        var lost = tags.Where(IsLost).Select(tag => tag.Name).Reverse().ToList();
        if (lost.Count > 0)
        {
            yield return Finding.Warning(
                "no-branch",
                $"No branch holds {Spelling.Some(lost)}, so no build counts from there.",
                "If the commit was amended or rebased after its release, merge the tag. If its branch is only missing "
                    + "from this clone, pass --fetch."
            );
        }
    }

    private IEnumerable<Finding> OfHead(bool demandsTag, Func<bool> isDirty)
    {
        if (demandsTag && !build.IsTagged)
        {
            yield return Finding.Error(
                "untagged",
                $"HEAD has no version tag; it builds as {build.Version}.",
                "Run `git semver tag`, or fetch the tags with --fetch."
            );
        }

        foreach (var reference in facts.Paths.SourcesAt(facts.Commit)?.Unresolved ?? [])
        {
            yield return Finding.Warning(
                "reference",
                $"{reference}.",
                $"If it is in this repository, add it to the paths at {settings.Sources["paths"]}."
            );
        }

        if (settings.Dirty == DirtyMode.Fail && isDirty())
        {
            yield return Finding.Error(
                "dirty",
                "There are uncommitted changes, which `dirty: fail` forbids.",
                "Commit or stash them."
            );
        }

        if (facts.Clone.Graph.IsShallow)
        {
            yield return Finding.Warning(
                "shallow",
                "This clone is shallow, so only the tags and the history that it holds were checked.",
                "Run again with --fetch."
            );
        }
    }
}

using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

/// <summary>A long-lived branch that a release was cut from, and is not merged into.</summary>
/// <param name="Branch">The branch.</param>
/// <param name="Commits">What the release has and the branch lacks.</param>
/// <param name="IsUsualPractice">False where it was merged later, or was made on a maintenance branch.</param>
internal sealed record SideBranch(string Branch, HashSet<Commit> Commits, bool IsUsualPractice);

/// <summary>
/// Finds the branches that a release is not merged into, among those at an earlier stage than its own branch.
/// </summary>
internal sealed class SideBranches(BranchTips branches, VersionSettings settings, CloneFacts clone)
{
    private readonly Dictionary<Commit, List<SideBranch>> known = [];
    private readonly Dictionary<Commit, FirstParentChain> chains = [];

    private List<IGrouping<BranchStage?, BranchTip>> Stages =>
        field ??= [
            .. branches
                .All.Concat(Checkout())
                .GroupBy(tip => tip.Description.Stage)
                .Where(stage => stage.Key is not null)
                .OrderBy(stage => stage.Key),
        ];

    public List<SideBranch> Of(VersionTag release) =>
        known.TryGetValue(release.Commit, out var sides) ? sides : known[release.Commit] = Find(release.Commit);

    private List<SideBranch> Find(Commit release)
    {
        List<SideBranch> sides = [];
        foreach (var stage in Stages)
        {
            // Most releases are on a branch's first parents, which is quick to see.
            var isOnChain = stage.Any(tip => ChainOf(tip).Meet(release) == release);
            var found = isOnChain ? [] : stage.Select(tip => NotMergedInto(tip, release)).ToList();
            if (isOnChain || found.Contains(null))
            {
                var isOrdinary = stage.Key == BranchStage.Maintenance;
                return Newest(isOrdinary ? sides.ConvertAll(side => side with { IsUsualPractice = false }) : sides);
            }

            sides.AddRange(found!);
        }

        return Newest(sides);
    }

    private FirstParentChain ChainOf(BranchTip tip) =>
        chains.TryGetValue(tip.Commit, out var chain) ? chain : chains[tip.Commit] = new FirstParentChain(tip.Commit);

    private static List<SideBranch> Newest(List<SideBranch> sides) =>
        sides.FindAll(side => !sides.Exists(other => other.Commits.IsProperSubsetOf(side.Commits)));

    /// <summary>
    /// Null where the release was made on this branch. A branch that has merged it is taken as it was before, so that
    /// its older commits keep their versions.
    /// </summary>
    private static SideBranch? NotMergedInto(BranchTip tip, Commit release)
    {
        if (RangeWalk.Since(release, tip.Commit) is [_, ..] lacking)
        {
            return new SideBranch(tip.Name, [.. lacking], IsUsualPractice: true);
        }

        var later = Topology.ChildrenFirst(RangeWalk.Since(tip.Commit, release));
        var holders = Topology.Descendants(release, later);
        var before = tip.Commit;
        while (holders.Contains(before))
        {
            before = before.Parents[0];
        }

        return later.Contains(before) ? new SideBranch(tip.Name, [.. RangeWalk.Since(release, before)], false) : null;
    }

    /// <summary>A CI job may have its branch's name, and no ref for it.</summary>
    private IEnumerable<BranchTip> Checkout() =>
        (clone.GivenBranch ?? clone.CurrentBranch)?.EffectiveName is { } name
        && branches.Named(name) is null
        && clone.Head is { } head
            ? [new BranchTip(BranchDescription.Of(name, settings), name, head)]
            : [];
}

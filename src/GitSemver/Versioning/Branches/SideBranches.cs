using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

/// <summary>A release that stands beside a long-lived branch.</summary>
/// <param name="Branch">The branch.</param>
/// <param name="Commits">What the release has and the branch lacks. It stands where these grow from.</param>
/// <param name="IsUsualPractice">False where it was merged later, or is an ordinary release of a maintenance branch.</param>
internal sealed record SideBranch(string Branch, HashSet<Commit> Commits, bool IsUsualPractice);

/// <summary>
/// Finds where a release stands: at the newest commit that it shares with a long-lived branch which does not hold it.
/// </summary>
internal sealed class SideBranches(BranchTips branches, VersionSettings settings, CloneFacts clone)
{
    private readonly Dictionary<Commit, List<SideBranch>> known = [];
    private readonly Dictionary<Commit, FirstParentChain> chains = [];

    /// <summary>Work flows down this list, so a release stands only beside the branches above its own.</summary>
    private enum Stage
    {
        Development,
        Main,
        Maintenance,
    }

    private List<IGrouping<Stage?, BranchTip>> Stages =>
        field ??= [
            .. branches
                .All.Concat(Checkout())
                .GroupBy(tip => StageOf(tip.Name))
                .Where(stage => stage.Key is not null)
                .OrderBy(stage => stage.Key),
        ];

    public static bool IsDevelop(string branch) => branch is "develop" or "development" or "dev";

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
                var isOrdinary = stage.Key == Stage.Maintenance;
                return Newest(sides.ConvertAll(side => side with { IsUsualPractice = side.IsUsualPractice && !isOrdinary }));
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
        (clone.GivenBranch ?? clone.CurrentBranch())?.EffectiveName is { } name
        && branches.Named(name) is null
        && clone.Head is { } head
            ? [new BranchTip(name, name, head, null)]
            : [];

    // The remote's default branch has no say, since not every clone knows it.
    private Stage? StageOf(string branch) =>
        BranchRoles.ByName(branch, settings)?.Kind switch
        {
            _ when IsDevelop(branch) => Stage.Development,
            null => null,
            _ when settings.IsMain(branch) => Stage.Main,
            RoleKind.Channel => Stage.Development,
            _ => Stage.Maintenance,
        };
}

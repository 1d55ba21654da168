using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Auditing.Findings;

/// <summary>
/// The findings that depend on which branch a tag was made on. Git does not record that, so first-parent chains stand
/// in.
/// </summary>
internal sealed class BranchAudit(BuildFacts facts, List<VersionTag> tags)
{
    private readonly VersionSettings settings = facts.Settings;

    /// <summary>Every branch, with HEAD under the name that was found for it.</summary>
    private List<BranchTip> Tips =>
        field ??= facts.Branch is { Name.Length: > 0, MergesInto: null } head
            ? [.. facts.Branches.All, new BranchTip(facts.BranchDescription, head.Name, facts.Commit)]
            : facts.Branches.All;

    private IEnumerable<BranchTip> Mains => Tips.Where(tip => tip.IsMain);

    private IEnumerable<BranchTip> Releases => Tips.Where(tip => tip.Line is not null).OrderBy(tip => tip.Line);

    /// <summary>
    /// For each commit on a first-parent chain, the branch it belongs to: main before release branches before others.
    /// </summary>
    private Dictionary<Commit, BranchTip> HomeOf => field ??= Homes([.. Mains, .. Releases, .. Tips]);

    /// <summary>For each commit on a first-parent chain, the first of these branches whose chain it is on.</summary>
    public static Dictionary<Commit, BranchTip> Homes(List<BranchTip> tips)
    {
        Dictionary<Commit, BranchTip> homes = [];
        foreach (var tip in tips)
        {
            var commit = tip.Commit;
            while (commit is not null && homes.TryAdd(commit, tip))
            {
                commit = commit.FirstParent;
            }
        }

        return homes;
    }

    public IEnumerable<Finding> WrongParity()
    {
        var merged = Topology.Reachable(Mains.Concat(Releases).Select(tip => tip.Commit));
        foreach (var tag in tags)
        {
            var home = HomeOf.GetValueOrDefault(tag.Commit);
            var isOther = home is { Description.IsMainOrRelease: false };

            // An even tag that main has merged may come from a release branch that is gone.
            if (
                home is not null
                && !BranchRules.For(settings, isOther, null).HasParity(tag.Version)
                && !(isOther && tag.Version.Minor.IsEven && merged.Contains(tag.Commit))
            )
            {
                var (has, carries) = tag.Version.Minor.IsEven ? ("even", "odd") : ("odd", "even");
                yield return Finding.WrongTag(
                    tag.Name,
                    "parity",
                    $"{tag.Name} has an {has} minor, but is on {home.Name}, "
                        + $"which carries {carries} ones under even-on-master."
                );
            }
        }
    }

    public IEnumerable<Finding> OutsideTheirLine()
    {
        var ofLine = Releases.GroupBy(tip => tip.Line!).ToDictionary(tips => tips.Key, tips => tips.ToList());
        foreach (var tag in tags)
        {
            var line = settings.ReleaseBranch.LineOf(tag.Version);
            var own = ofLine.GetValueOrDefault(line);
            if (
                HomeOf.GetValueOrDefault(tag.Commit) is not { } home
                || home.Line == line
                || (own?.Exists(tip => Contains(tip, tag)) ?? false)
            )
            {
                continue;
            }

            if (home.Line is not null)
            {
                yield return Finding.WrongTag(
                    tag.Name,
                    "line",
                    $"{tag.Name} is on {home.Name}, which releases only {home.Line}.*."
                );
            }
            else if (own is not null)
            {
                yield return Finding.WrongTag(
                    tag.Name,
                    "line",
                    $"{tag.Name} is on {home.Name}, but line {line} is released from {own[0].Name}."
                );
            }
        }
    }

    public static bool Contains(BranchTip tip, VersionTag tag)
    {
        try
        {
            return RangeWalk.Reaches(tip.Commit, tag.Commit);
        }
        catch (TooShallowException)
        {
            // No finding without proof.
            return true;
        }
    }
}

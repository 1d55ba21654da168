using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Setup.Inference;

/// <summary>Guesses whether releases are tagged beside their branch.</summary>
internal static class SideReleaseInference
{
    private const int RecentReleases = 5;

    public static Proposal AddTo(Proposal proposal, BuildFacts? facts)
    {
        if (facts is null)
        {
            return proposal;
        }

        var recent = facts
            .Tags.WithoutAliases.Where(tag => !tag.Version.IsPrerelease && tag.IsOnCommit)
            .OrderByDescending(tag => tag.Commit.Time)
            .ThenByDescending(tag => tag.Version)
            .Take(RecentReleases)
            .ToList();

        // Beside a branch that was given up, all releases branch off at one commit, and that shows no habit.
        var beside = recent
            .Select(tag => (Tag: tag, Side: facts.SideBranches.Of(tag).Find(side => side.IsUsualPractice)))
            .Where(release => release.Side is not null)
            .DistinctBy(release => Topology.Boundary([.. release.Side!.Commits]).MaxBy(commit => commit.Time))
            .ToList();
        if (beside.Count * 2 <= recent.Count)
        {
            return proposal;
        }

        return proposal.With(
            "side-releases",
            proposal.Settings with
            {
                SideReleases = true,
            },
            $"releases such as {beside[0].Tag.Name} are tagged beside {beside[0].Side!.Branch}, and never merged"
        );
    }
}

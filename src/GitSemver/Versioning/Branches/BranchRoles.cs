using GitSemver.Git.History;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

/// <summary>Decides a branch's role: by its name if that gives one, and else by the history.</summary>
internal static class BranchRoles
{
    public static BranchRole Of(BuildFacts facts)
    {
        if (IsPullRequest(facts))
        {
            return new BranchRole(RoleKind.PullRequest, facts.Branch.Name);
        }

        if (facts.BranchDescription.IsProposal)
        {
            return new BranchRole(RoleKind.Proposal, facts.Branch.Name);
        }

        var name = NameOf(facts);
        if (BranchDescription.Of(name, facts.Settings) is { Role: { } kind } described)
        {
            return new BranchRole(kind, name, described.Channel ?? "");
        }

        if (name == facts.Clone.Refs.DefaultBranch)
        {
            return new BranchRole(RoleKind.Default, name);
        }

        if (facts.Rules.Parity == Parity.Odd)
        {
            return new BranchRole(RoleKind.OddMinors, name);
        }

        if (OwnRelease(facts) is not { } release)
        {
            return new BranchRole(RoleKind.Topic, name);
        }

        return new BranchRole(IsOrphaned(release, facts) ? RoleKind.Orphaned : RoleKind.OtherLine, name, release.Name);
    }

    public static bool IsPullRequest(BuildFacts facts) =>
        facts.Clone.Job.BuildsPullRequest || facts.Branch is { MergesInto: not null } or { Number: not null };

    /// <summary>The commit's branch or, for a detached one, the releasing branch that it is on; else empty.</summary>
    public static string NameOf(BuildFacts facts)
    {
        if (facts.Branch.Name.Length > 0)
        {
            return facts.Branch.EffectiveName;
        }

        var chain = new FirstParentChain(facts.Commit);
        return Releasing(facts).FirstOrDefault(tip => chain.Meet(tip.Commit) == facts.Commit)?.Name ?? "";
    }

    private static IEnumerable<BranchTip> Releasing(BuildFacts facts) =>
        facts.Branches.All.Where(tip =>
            tip.Description.Role is not null || tip.Name == facts.Clone.Refs.DefaultBranch
        );

    /// <summary>A line's fix may be a cherry-pick from main too, but then main has a higher release.</summary>
    private static bool IsOrphaned(VersionTag release, BuildFacts facts)
    {
        var mains = facts.Branches.All.FindAll(tip => tip.IsMain || tip.Name == facts.Clone.Refs.DefaultBranch);
        if (mains.Exists(tip => LastRelease(tip.Commit, facts)?.Version > release.Version))
        {
            return false;
        }

        var messages = facts.Clone.Messages;
        var authorship = messages.ProvenancesOf([release.Commit])[0].Authorship;
        return mains
            .SelectMany(tip => messages.ProvenancesOf(RangeWalk.Since(tip.Commit, release.Commit)))
            .Any(other => other.Authorship == authorship);
    }

    private static VersionTag? LastRelease(Commit commit, BuildFacts facts) =>
        facts.Tags.Last(commit, tag => !tag.Version.IsPrerelease).Highest;

    /// <summary>The last release, where no releasing branch contains it.</summary>
    private static VersionTag? OwnRelease(BuildFacts facts)
    {
        var last = LastRelease(facts.Commit, facts);
        return last is null || Releasing(facts).Any(tip => RangeWalk.Reaches(tip.Commit, last.Commit)) ? null : last;
    }
}

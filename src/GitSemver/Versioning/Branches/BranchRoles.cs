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

        return OwnRelease(facts) is { } release
            ? new BranchRole(RoleKind.OtherLine, name, release.Name)
            : new BranchRole(RoleKind.Topic, name);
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

    /// <summary>The last release, where no releasing branch contains it.</summary>
    private static VersionTag? OwnRelease(BuildFacts facts)
    {
        var last = facts.Tags.Last(facts.Commit, tag => !tag.Version.IsPrerelease).Highest;
        return last is null || Releasing(facts).Any(tip => RangeWalk.Reaches(tip.Commit, last.Commit)) ? null : last;
    }
}

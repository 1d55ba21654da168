using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

/// <summary>The one place that decides a branch's role.</summary>
internal static class BranchRoles
{
    public static BranchRole Of(BuildFacts facts)
    {
        if (facts.Clone.BuildsPullRequest() || facts.Branch is { MergesInto: not null } or { Number: not null })
        {
            return new BranchRole(RoleKind.PullRequest, facts.Branch.Name);
        }

        var name = NameOf(facts);
        if (ByName(name, facts.Settings) is { } named)
        {
            return named;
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

    /// <summary>The role that a name alone gives, the same in every clone; null for none.</summary>
    public static BranchRole? ByName(string name, VersionSettings settings)
    {
        var branch = new Branch(name, "");
        if (settings.ChannelOf(branch) is { } label)
        {
            return new BranchRole(RoleKind.Channel, name, label);
        }

        if (settings.IsMain(branch))
        {
            return new BranchRole(RoleKind.Main, name);
        }

        if (settings.LineOf(branch) is not null)
        {
            return new BranchRole(RoleKind.Release, name);
        }

        return MaintenanceBranches.IsName(name) ? new BranchRole(RoleKind.Maintenance, name) : null;
    }

    /// <summary>The line that a branch's name states; null where it states none.</summary>
    public static ReleaseLine? LineNamed(string name, VersionSettings settings) =>
        settings.ReleaseBranch.LineOf(name) ?? MaintenanceBranches.LineOf(name);

    private static IEnumerable<BranchTip> Releasing(BuildFacts facts) =>
        facts.Branches.All.Where(tip =>
            ByName(tip.Name, facts.Settings) is not null || tip.Name == facts.Clone.Refs.DefaultBranch
        );

    /// <summary>The last release, where no releasing branch holds it.</summary>
    private static VersionTag? OwnRelease(BuildFacts facts)
    {
        var last = facts.Tags.Last(facts.Commit, tag => !tag.Version.IsPrerelease).Highest;
        return last is null || Releasing(facts).Any(tip => RangeWalk.Reaches(tip.Commit, last.Commit)) ? null : last;
    }
}

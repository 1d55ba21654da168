using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Application;

/// <summary>Lets a pipeline release only from a branch whose role is to release.</summary>
/// <param name="snapshot">The clone.</param>
/// <param name="projects">Those that are asked about.</param>
/// <param name="destination">Under --push, where the other branches are known best.</param>
internal sealed class BranchGate(RepositorySnapshot snapshot, IReadOnlyList<BuildFacts> projects, PushTarget? destination)
{
    private RepositorySnapshot WithRemoteBranches => field ??= Fetch(destination!);

    /// <summary>The projects that must not be released from this branch, each with the reason.</summary>
    public Dictionary<BuildFacts, string> Closed()
    {
        Dictionary<BuildFacts, string> closed = [];
        foreach (var facts in projects)
        {
            var role = snapshot.About(facts, () => RoleOf(facts));
            if (role.Warning is { } warning)
            {
                snapshot.About(facts, () => snapshot.Host.Warn(warning));
            }

            if (role.WhyNoRelease is { } reason)
            {
                closed[facts] = reason;
            }
        }

        return closed;
    }

    private BranchRole RoleOf(BuildFacts facts)
    {
        var role = BranchRoles.Of(facts);
        if (destination is null || !role.RestsOnOthers)
        {
            return role;
        }

        if (role.Branch.Length > 0 && role.Branch == destination.DefaultBranch)
        {
            return role with { Kind = RoleKind.Default };
        }

        // More branches can only hold more, so they cannot make a release line of a topic branch.
        return role is { Kind: RoleKind.Topic, Branch.Length: > 0 }
            ? role
            : BranchRoles.Of(WithRemoteBranches.FactsOf(facts.Commit, facts.Settings));
    }

    private RepositorySnapshot Fetch(PushTarget remote)
    {
        bool Releases(string branch) =>
            branch == remote.DefaultBranch || projects.Any(facts => BranchDescription.Of(branch, facts.Settings).Role is not null);
        var refs = RemoteRefs.With(remote, snapshot.Refs, takesTag: _ => false, Releases);
        var local = LocalRefs.Find(remote, snapshot.Refs, [.. projects.Select(facts => facts.Settings)]);
        return snapshot.With(refs.Without([.. local]).WithDefaultBranch(remote.DefaultBranch));
    }
}

using GitSemver.Snapshots;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Planning;

/// <summary>Gives a pipeline's branch its role. Under --push, the remote knows the other branches best.</summary>
internal sealed class PipelineRoles(RepositorySnapshot snapshot, List<BuildFacts> projects, RemoteState? remote)
{
    private RepositorySnapshot? withRemoteBranches;

    public BranchRole Of(BuildFacts project)
    {
        var role = BranchRoles.Of(project);
        if (remote is null || !role.RestsOnOthers)
        {
            return role;
        }

        if (role.Branch.Length > 0 && role.Branch == remote.DefaultBranch)
        {
            return role with { Kind = RoleKind.Default };
        }

        // More branches can only contain more, so they cannot make a release line of a topic branch.
        if (role is { Kind: RoleKind.Topic, Branch.Length: > 0 })
        {
            return role;
        }

        withRemoteBranches ??= WithBranchesOf(remote);
        return BranchRoles.Of(withRemoteBranches.Projects.Again(project, project.Commit));
    }

    private RepositorySnapshot WithBranchesOf(RemoteState state)
    {
        var differences = new RefDifferences(state, snapshot.Refs, [.. projects.Select(project => project.Settings)]);
        var refs = differences.OursWith(differences.MovedReleasingBranches());
        return snapshot.With(refs.Without([.. differences.OnlyLocal()]).WithDefaultBranch(state.DefaultBranch));
    }
}

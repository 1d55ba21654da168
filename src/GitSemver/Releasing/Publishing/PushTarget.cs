using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Git.History;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Publishing;

/// <summary>The remote that a push will go to, with all its URLs.</summary>
/// <param name="remote">Reaches it.</param>
/// <param name="branchesBeforeFetch">The remote-tracking branches before --fetch moved them; null without it.</param>
/// <param name="host">Takes what its hooks say.</param>
internal sealed class PushTarget(Remote remote, IReadOnlyList<Ref>? branchesBeforeFetch, Host host)
{
    public Remote Remote => remote;

    /// <summary>What each URL had when it was first asked.</summary>
    public Dictionary<RemoteUrl, RemoteListing> Listings =>
        field ??= remote.PushAddresses.ToDictionary(
            url => url,
            url => List(url, out var reason) ?? throw Unreachable(url, reason)
        );

    /// <summary>Null where it cannot be reached.</summary>
    public static RemoteListing? List(RemoteUrl url, out string reason) =>
        url.List(out reason) is { } refs
            ? new RemoteListing(url.Name, url.IsFetchedFrom, refs.ToDictionary(reference => reference.Name))
            : null;

    public static GitSemverException WhyNone(RepositorySnapshot snapshot, ReleaseRequest request) =>
        GitSemverException.Refused(
            (request.Remote ?? snapshot.Refs.DefaultRemote) is null
                ? "There is no remote to push to. Add one with `git remote add origin URL`, or leave out --push."
                : "--push needs the git command, which is not on PATH. Install git, or leave out --push."
        );

    /// <summary>
    /// The only step on the network before the push. It fetches the commits that a plan may look at, and writes no ref.
    /// </summary>
    /// <returns>Null for a pull request's pipeline, which releases nothing and may lack credentials.</returns>
    public RemoteState? Read(RepositorySnapshot snapshot, List<BuildFacts> projects, ReleaseRequest request)
    {
        if (request.IsUnattended && projects.TrueForAll(BranchRoles.IsPullRequest))
        {
            return null;
        }

        var needsRoles = request.IsUnattended && projects.Exists(project => project.BranchDescription.Role is null);
        var lastSeen = branchesBeforeFetch ?? snapshot.Refs.RemoteBranches;
        var state = new RemoteState(remote.Name, [.. Listings.Values], lastSeen)
        {
            DefaultBranch = needsRoles ? ReadDefaultBranch() : "",
        };

        var differences = new RefDifferences(state, snapshot.Refs, projects.ConvertAll(project => project.Settings));
        var missing = differences.Missing();
        var releasing = needsRoles ? differences.MovedReleasingBranches().Branches : [];
        Fetch(missing.Tags, [.. missing.Branches, .. releasing, .. MovedOwnBranches(state, projects, request)]);
        return state;
    }

    public void Show(IEnumerable<string> remarks)
    {
        foreach (var remark in remarks)
        {
            host.Report(new Diagnostic(Severity.Note, $"While pushing to {remote.Name}, git said:\n{remark}"));
        }
    }

    private static GitSemverException Unreachable(RemoteUrl url, string reason) =>
        GitSemverException.Refused(
            $"Could not reach {url.Name}. Nothing was changed. Fix what git reports, and run this again:\n{reason}"
        );

    /// <summary>The projects' branches and their proposals, where they have moved since this clone saw them.</summary>
    private static IEnumerable<Ref> MovedOwnBranches(
        RemoteState state,
        List<BuildFacts> projects,
        ReleaseRequest request
    )
    {
        try
        {
            var own = projects.Select(BranchRoles.NameOf).Distinct().ToList();
            var proposals = request.IsPreparing ? own.Select(name => BranchDescription.ProposalPrefix + name) : [];
            HashSet<string> names = [.. own, .. proposals];
            return state.Branches.Where(branch =>
                names.Contains(branch.Name)
                && branch.Peeled != projects[0].Commit.Id
                && branch.Peeled != state.LastSeen(branch.Name)
            );
        }
        catch (TooShallowException)
        {
            // The plan meets the same, and knows whether it matters.
            return [];
        }
    }

    private string ReadDefaultBranch()
    {
        var url = remote.PushAddresses[0];
        var branch = url.DefaultBranch(out var reason);
        return reason is null ? branch ?? "" : throw Unreachable(url, reason);
    }

    /// <summary>Each commit is fetched from the first URL that has it.</summary>
    private void Fetch(List<Ref> tags, List<Ref> branches)
    {
        HashSet<Ref> wanted =
        [
            .. tags.Select(tag => tag with { Name = Ref.Tags + tag.Name }),
            .. branches.Select(branch => branch with { Name = Ref.Heads + branch.Name }),
        ];
        foreach (var (url, listing) in Listings)
        {
            var names = listing.Refs.Values.Where(wanted.Remove).Select(reference => reference.Name).ToList();
            if (url.FetchCommits(names) is { } reason)
            {
                throw Unreachable(url, reason);
            }
        }
    }
}

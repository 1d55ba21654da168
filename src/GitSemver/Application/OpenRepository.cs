using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Git.History;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;
using GitSemver.Text;

namespace GitSemver.Application;

/// <summary>What lasts from one snapshot to the next: the engine, and the commits that it has read.</summary>
internal sealed class OpenRepository : IDisposable
{
    private readonly Invocation invocation;
    private HashSet<string> shallow;
    private bool hasSnapshot;

    /// <summary>A fetch hides what a forced push has dropped. Null unless one has run since the last push.</summary>
    private IReadOnlyList<Ref>? branchesBeforeFetch;

    /// <param name="layout">Where it is.</param>
    /// <param name="invocation">What the caller asked for.</param>
    /// <param name="request">Says where to fetch from, if it is opened for a release.</param>
    public OpenRepository(RepositoryLayout layout, Invocation invocation, ReleaseRequest? request = null)
    {
        this.invocation = invocation;
        Layout = layout;
        Git = new GitCommand(layout, invocation.Host, mayFetchObjects: invocation.Fetches);
        if (invocation.Fetches)
        {
            Fetch(request);
        }

        shallow = layout.ShallowCommits();
        (Repository, Graph) = Open();
    }

    public RepositoryLayout Layout { get; }

    public GitCommand Git { get; }

    public IRepository Repository { get; private set; }

    public CommitGraph Graph { get; private set; }

    /// <summary>Sees HEAD, the refs and the clone's depth as they are now.</summary>
    public RepositorySnapshot TakeSnapshot()
    {
        if (hasSnapshot)
        {
            CatchUp();
        }

        hasSnapshot = true;
        return new RepositorySnapshot(Repository, Layout, Graph, invocation.ReadJob());
    }

    /// <summary>Null where there is no remote, or no git to reach it with.</summary>
    public PushTarget? FindPushTarget(RepositorySnapshot snapshot, ReleaseRequest request)
    {
        var lastSeen = branchesBeforeFetch;
        branchesBeforeFetch = null;
        return (request.Remote ?? snapshot.Refs.DefaultRemote) is { } name && Git.IsInstalled
            ? new PushTarget(new Remote(Git, Repository, name), lastSeen, invocation.Host)
            : null;
    }

    /// <summary>Under --fetch, each release fetches anew, from its own remote.</summary>
    public void FetchFor(ReleaseRequest request)
    {
        if (invocation.Fetches)
        {
            Fetch(request);
            CatchUp();
        }
    }

    public void Dispose() => Repository.Dispose();

    private void CatchUp()
    {
        Repository.ForgetRefs();

        // In a clone that was deepened meanwhile, commits that were read have gained parents.
        var now = Layout.ShallowCommits();
        if (!now.SetEquals(shallow))
        {
            var stale = Repository;
            shallow = now;
            (Repository, Graph) = Open();
            stale.Dispose();
        }
    }

    private (IRepository, CommitGraph) Open()
    {
        var repository = Engines.Open(Layout, shallow, invocation.Engine, Git, invocation.Host);
        return (repository, new CommitGraph(repository, shallow.Count > 0, ShallowFix, invocation.Host));
    }

    private string ShallowFix() =>
        invocation.CiSystem is { } system
            ? $"In {system.Title}, {system.ShallowFix}; or run again with --fetch."
            : "Run again with --fetch, or run `git fetch --unshallow --tags`.";

    private void Fetch(ReleaseRequest? request)
    {
        var edge = Layout.ShallowCommits();
        using var repository = GitCommandRepository.Open(Layout, edge, Git);
        if ((request?.Remote ?? new RefSnapshot(repository, Layout).DefaultRemote) is not { } name)
        {
            invocation.Host.Warn("There is no remote to fetch from. Add one with `git remote add origin URL`.");
            return;
        }

        branchesBeforeFetch ??= repository.Refs(Ref.Remotes);
        var remote = new Remote(Git, repository, name);
        var differing = remote.FetchAll(Layout, isShallow: edge.Count > 0, isForPush: request?.Push == true);
        if (differing.Count > 0)
        {
            invocation.Host.Warn(
                $"Some local tags differ from those of {remote.Name} and were left as they are: "
                    + $"{Wording.List(differing)}. To take the remote's, delete them and fetch again."
            );
        }
    }
}

using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Git.History;

/// <summary>
/// The part of the history that has been looked at. No commit is read twice, or before a walk needs it.
/// </summary>
/// <param name="repository">Where commits come from.</param>
/// <param name="isShallow">Whether this is a shallow clone.</param>
/// <param name="shallowFix">What to tell a user whose clone is too shallow.</param>
/// <param name="host">Takes progress, and can cancel.</param>
internal sealed class CommitGraph(IRepository repository, bool isShallow, Func<string> shallowFix, Host host)
{
    private readonly Dictionary<ObjectId, Commit> commits = [];
    private readonly HashSet<Commit> withLongMessage = [];

    public bool IsShallow => isShallow;

    public int CommitsRead { get; private set; }

    public Commit this[ObjectId id] =>
        commits.TryGetValue(id, out var commit) ? commit : commits[id] = new Commit(this, id, commits.Count);

    /// <summary>Null where the id is that of a tree or a blob, as a tag's may be.</summary>
    public Commit? Find(ObjectId id) => this[id].TryLoad() ? this[id] : null;

    public CommitHeader? Read(ObjectId id)
    {
        ThrowIfCancelled();
        if (++CommitsRead % 10_000 == 0)
        {
            host.Progress($"Reading history: {CommitsRead} commits");
        }

        return repository.ReadCommit(id);
    }

    public bool IsCommit(ObjectId id) => repository.IsCommit(id);

    /// <summary>As much of a commit's message as is read. Where that is not all, it warns once.</summary>
    public string WithinLimit(Commit commit, string message)
    {
        if (message.Length > Limits.LongestMessage && withLongMessage.Add(commit))
        {
            host.Warn(Limits.WarningOfLongMessage($"commit {commit}"));
        }

        return Limits.StartOf(message);
    }

    public void ThrowIfCancelled() => host.Cancellation.ThrowIfCancellationRequested();

    public TooShallowException TooShallow(string lack = "its history ends before the answer is certain") =>
        new($"This clone is too shallow: {lack}. {shallowFix()}");
}

/// <summary>Its own type, because a few answers can do without what a shallow clone lacks.</summary>
internal sealed class TooShallowException(string message) : GitSemverException(FailureKind.Repository, message);

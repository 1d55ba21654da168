using System.Runtime.CompilerServices;
using GitSemver.Git.External;
using GitSemver.Git.InProcess;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Git;

/// <summary>
/// Asks libgit2 first, since it starts no process, and the git command wherever libgit2 fails, may be wrong or is
/// slower.
/// </summary>
internal sealed class AutoRepository(
    LibGit2Repository inProcess,
    RepositoryLayout layout,
    IReadOnlySet<string> shallow,
    GitCommand command,
    EnvironmentVariables environment
) : IRepository
{
    // About where git's lower cost for each step has paid for starting it.
    private const int ManySteps = 300;

    // Starting a process costs a native binary a few milliseconds, but one that is compiled as it runs far more.
    private readonly CommitStream stream = new(
        command,
        missesBeforeStart: RuntimeFeature.IsDynamicCodeSupported ? 2500 : 128
    );
    private readonly CommitGraphFile? graphFile = shallow.Count > 0 ? null : CommitGraphFile.TryOpen(layout);
    private GitCommandRepository? git;

    // libgit2 has already accepted the repository's format and owner.
    private GitCommandRepository Git => git ??= new GitCommandRepository(layout, shallow, command);

    public string? HeadBranch() => Either(engine => engine.HeadBranch());

    public string? DefaultBranchOf(string remote) => Either(engine => engine.DefaultBranchOf(remote));

    public ObjectId? Resolve(string revision) => Either(engine => engine.Resolve(revision)) ?? Git.Resolve(revision);

    public IReadOnlyList<Ref> Refs(string prefix) => Either(engine => engine.Refs(prefix));

    public void ForgetRefs()
    {
        inProcess.ForgetRefs();
        git?.ForgetRefs();
    }

    public CommitHeader? ReadCommit(ObjectId id)
    {
        if (graphFile?.Find(id) is { } listed)
        {
            return listed;
        }

        // The stream cannot tell a root from the edge of a shallow clone.
        var streamed = stream.Take(id);
        return streamed is not null && (streamed.Parents.Length > 0 || shallow.Count == 0) ? streamed : ReadAlone(id);
    }

    public bool IsCommit(ObjectId id) => Either(engine => engine.IsCommit(id));

    public CommitText ReadText(ObjectId commit) =>
        IsForGit(commit) ? Git.ReadText(commit) : Either(engine => engine.ReadText(commit));

    public IEnumerable<AuthoredMessage> ReadMessages(IReadOnlyList<ObjectId> commits) =>
        commits.Count > ManySteps || commits.Any(IsForGit)
            ? Git.ReadMessages(commits)
            : Either(engine => engine.ReadMessages(commits));

    public TagHeader ReadTag(ObjectId id) => Either(engine => engine.ReadTag(id));

    public byte[]? ReadFile(ObjectId commit, string path) => Either(engine => engine.ReadFile(commit, path));

    public bool[] Differ(IReadOnlyList<CommitAndParent> steps, IReadOnlyList<string> paths) =>
        steps.Count > ManySteps ? Git.Differ(steps, paths) : Either(engine => engine.Differ(steps, paths));

    // libgit2 builds an object for each file, and would lose to git after a handful of commits.
    public IEnumerable<FileChange[]> Changes(IReadOnlyList<CommitAndParent> steps) => Git.Changes(steps);

    public IReadOnlyList<FileChange> Files(ObjectId commit) => Git.Files(commit);

    public bool HasPath(ObjectId commit, string path) => Either(engine => engine.HasPath(commit, path));

    public IReadOnlyList<string> NamesIn(ObjectId commit, string folder) =>
        Either(engine => engine.NamesIn(commit, folder));

    public byte[] ReadBlob(ObjectId id) => Either(engine => engine.ReadBlob(id));

    public IReadOnlyList<string> WorkTreeFiles() => Git.WorkTreeFiles();

    public bool IsDirty(IReadOnlyList<string> paths, Func<string, bool>? counts = null) => Git.IsDirty(paths, counts);

    public string Abbreviate(ObjectId id, int? digits) =>
        environment["GIT_CONFIG_PARAMETERS"] is not null
        || File.Exists(Path.Combine(layout.ObjectsFolder, "pack", "multi-pack-index"))
            ? Git.Abbreviate(id, digits)
            : Either(engine => engine.Abbreviate(id, digits));

    public string? Config(string key) => Git.Config(key);

    public IReadOnlyList<string> Remotes() => Either(engine => engine.Remotes());

    public bool TryCreateTag(NewTag tag) => Git.TryCreateTag(tag);

    public void WithdrawTag(string name) => Git.WithdrawTag(name);

    public bool TryCreateBranch(string name, ObjectId commit) => Git.TryCreateBranch(name, commit);

    public void Dispose()
    {
        stream.Dispose();
        graphFile?.Dispose();
        inProcess.Dispose();
        git?.Dispose();
    }

    private CommitHeader? ReadAlone(ObjectId id) => Either(engine => engine.ReadCommit(id));

    private bool IsForGit(ObjectId commit) => Either(engine => engine != inProcess || inProcess.IsHuge(commit));

    private T Either<T>(Func<IRepository, T> ask)
    {
        try
        {
            return ask(inProcess);
        }
        catch (GitSemverException failure) when (failure is not FileTooLargeException)
        {
            return ask(Git);
        }
    }
}

using GitSemver.Git.Program;

namespace GitSemver.Git;

/// <summary>
/// Asks libgit2 first, since it starts no process, and the git program wherever libgit2 fails, may be wrong or is slower.
/// </summary>
internal sealed class AutoRepository(IRepository inProcess, RepositoryLayout layout, GitProgram program, Surroundings surroundings) : IRepository
{
    // About where git's lower cost for each commit has paid for starting it.
    private const int ManyCommits = 3000;
    private const int ManySteps = 300;

    private static readonly string[] ConfigVariables = ["GIT_CONFIG_PARAMETERS", "GIT_CONFIG_COUNT", "GIT_CONFIG_GLOBAL", "GIT_CONFIG_SYSTEM", "GIT_CONFIG_NOSYSTEM"];

    private GitProgramRepository? git;
    private int commitsRead;

    // libgit2 has already accepted the repository's format and owner.
    private GitProgramRepository Git => git ??= new GitProgramRepository(layout, program);

    public string? HeadBranch() => Either(engine => engine.HeadBranch());

    public ObjectId? Resolve(string revision) => Either(engine => engine.Resolve(revision)) ?? Git.Resolve(revision);

    public IReadOnlyList<Ref> Refs(string prefix) => Either(engine => engine.Refs(prefix));

    public CommitHeader? ReadCommit(ObjectId id)
    {
        if (++commitsRead <= ManyCommits)
        {
            try
            {
                return inProcess.ReadCommit(id);
            }
            catch (GitSemverException)
            {
                // Git reads some commits that libgit2 rejects, and says more about the others.
            }
        }

        return Git.ReadCommit(id);
    }

    public CommitText ReadText(ObjectId commit) => Either(engine => engine.ReadText(commit));

    public TagHeader ReadTag(ObjectId id) => Either(engine => engine.ReadTag(id));

    public byte[]? ReadFile(ObjectId commit, string path) => Either(engine => engine.ReadFile(commit, path));

    public bool[] Differ(IReadOnlyList<Step> steps, IReadOnlyList<string> paths) =>
        steps.Count > ManySteps ? Git.Differ(steps, paths) : Either(engine => engine.Differ(steps, paths));

    public bool IsDirty(IReadOnlyList<string> paths) => Git.IsDirty(paths);

    public string Abbreviate(ObjectId id, int? digits) =>
        Array.Exists(ConfigVariables, name => surroundings[name] is not null) || File.Exists(Path.Combine(layout.ObjectsFolder, "pack", "multi-pack-index"))
            ? Git.Abbreviate(id, digits)
            : Either(engine => engine.Abbreviate(id, digits));

    public string? Config(string key) => Git.Config(key);

    public IReadOnlyList<string> Remotes() => Either(engine => engine.Remotes());

    public bool TryCreateTag(NewTag tag) => Git.TryCreateTag(tag);

    public bool TryCreateBranch(string name, ObjectId commit) => Git.TryCreateBranch(name, commit);

    public void Dispose()
    {
        inProcess.Dispose();
        git?.Dispose();
    }

    private T Either<T>(Func<IRepository, T> ask)
    {
        try
        {
            return ask(inProcess);
        }
        catch (GitSemverException)
        {
            return ask(Git);
        }
    }
}

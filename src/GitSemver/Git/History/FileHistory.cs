using GitSemver.Text;

namespace GitSemver.Git.History;

/// <summary>The files that commits change. Each commit is compared once, however many projects ask.</summary>
internal sealed class FileHistory(IRepository repository)
{
    private readonly Dictionary<Commit, FileChange[][]> changes = [];
    private (Commit? Commit, IReadOnlyList<FileChange> Files) listed = (null, []);
    private IEnumerator<Commit> ahead = Enumerable.Empty<Commit>().GetEnumerator();

    /// <summary>A commit with each of its parents, or with nothing where it is a root.</summary>
    public static IEnumerable<CommitAndParent> StepsOf(Commit commit) =>
        commit.Parents.DefaultIfEmpty().Select(parent => new CommitAndParent(commit.Id, parent?.Id));

    /// <summary>
    /// Lets git compare these on another core, while work that needs them in about this order goes on.
    /// </summary>
    public void ReadAhead(List<Commit> commits)
    {
        while (ahead.MoveNext()) { }

        var unread = commits.FindAll(commit => !changes.ContainsKey(commit));
        if (unread.Count > 0)
        {
            ahead = Store(unread, repository.Changes([.. unread.SelectMany(StepsOf)])).GetEnumerator();
        }
    }

    /// <summary>What differs from each of a commit's parents.</summary>
    /// <param name="commit">The commit.</param>
    /// <param name="batch">It and others that are needed soon, which are then compared in one go.</param>
    public FileChange[][] Of(Commit commit, List<Commit> batch)
    {
        FileChange[][]? known;
        while (!changes.TryGetValue(commit, out known))
        {
            if (!ahead.MoveNext())
            {
                ReadAhead(batch);
            }
        }

        return known;
    }

    /// <summary>
    /// For each commit, whether it differs from each of its parents under the paths. Quicker for one project.
    /// </summary>
    public List<bool[]> Differ(List<Commit> commits, IReadOnlyList<string> paths)
    {
        var differ = new Queue<bool>(
            commits.Count == 0 ? [] : repository.Differ([.. commits.SelectMany(StepsOf)], paths)
        );
        return commits.ConvertAll(commit => commit.Parents.DefaultIfEmpty().Select(_ => differ.Dequeue()).ToArray());
    }

    /// <summary>What differs between any two commits.</summary>
    public FileChange[] Between(Commit before, Commit after)
    {
        while (ahead.MoveNext()) { }

        return repository.Changes([new CommitAndParent(after.Id, before.Id)]).Single();
    }

    /// <summary>The last answer is kept, since each project of a monorepo asks about the same commit.</summary>
    public IReadOnlyList<FileChange> FilesOf(Commit commit)
    {
        if (listed.Commit != commit)
        {
            listed = (commit, repository.Files(commit.Id));
        }

        return listed.Files;
    }

    public bool HasPath(Commit commit, string path) => repository.HasPath(commit.Id, path);

    /// <summary>Null where the commit has no such file.</summary>
    public byte[]? Read(Commit commit, string path) => repository.ReadFile(commit.Id, path);

    public IReadOnlyList<string> NamesIn(Commit commit, string folder) => repository.NamesIn(commit.Id, folder);

    public byte[] Read(ObjectId blob)
    {
        try
        {
            return repository.ReadBlob(blob);
        }
        catch (FileTooLargeException) when (PathOf(blob) is { } path)
        {
            throw new FileTooLargeException(path);
        }
    }

    private string? PathOf(ObjectId blob) =>
        listed
            .Files.Concat(changes.Values.SelectMany(steps => steps).SelectMany(files => files))
            .FirstOrDefault(file => file.After.Id == blob || file.Before.Id == blob)
            ?.Path;

    private IEnumerable<Commit> Store(List<Commit> commits, IEnumerable<FileChange[]> answers)
    {
        var (next, steps) = (0, new List<FileChange[]>());
        foreach (var answer in answers)
        {
            steps.Add(answer);
            if (steps.Count >= commits[next].Parents.Length)
            {
                changes[commits[next]] = [.. steps];
                steps.Clear();
                yield return commits[next++];
            }
        }
    }
}

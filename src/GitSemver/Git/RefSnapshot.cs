namespace GitSemver.Git;

/// <summary>HEAD and the refs as one question sees them. Each is read on first use, and then never again.</summary>
internal sealed class RefSnapshot(IRepository repository, RepositoryLayout layout)
{
    private ObjectId? head;
    private string? headBranch,
        defaultBranch;
    private bool hasHead,
        hasHeadBranch,
        hasDefaultBranch;

    /// <summary>Null before the first commit.</summary>
    public ObjectId? Head
    {
        get
        {
            if (!hasHead)
            {
                head = repository.Resolve("HEAD");
                hasHead = true;
            }

            return head;
        }
    }

    /// <summary>Null where HEAD is detached.</summary>
    public string? HeadBranch
    {
        get
        {
            if (!hasHeadBranch)
            {
                headBranch = repository.HeadBranch();
                hasHeadBranch = true;
            }

            return headBranch;
        }
    }

    public IReadOnlyList<Ref> Tags
    {
        get => field ??= new LooseRefCase(layout).WithOwnNames(repository.Refs(Ref.Tags), repository);
        private init;
    }

    public IReadOnlyList<Ref> LocalBranches => field ??= repository.Refs(Ref.Heads);

    public IReadOnlyList<Ref> RemoteBranches
    {
        get => field ??= repository.Refs(Ref.Remotes);
        private init;
    }

    public IReadOnlyList<string> Remotes => field ??= repository.Remotes();

    /// <summary>The remote that the branch tracks, else <c>origin</c>, else the first; null for none.</summary>
    public string? DefaultRemote
    {
        get
        {
            var tracked =
                Remotes.Count > 1 && HeadBranch is { } branch ? repository.Config($"branch.{branch}.remote") : null;
            return Remotes
                .OrderByDescending(remote => remote == tracked)
                .ThenByDescending(remote => remote == "origin")
                .FirstOrDefault();
        }
    }

    /// <summary>That remote's default branch; null where the clone has no note of it.</summary>
    public string? DefaultBranch
    {
        get
        {
            if (!hasDefaultBranch)
            {
                defaultBranch = DefaultRemote is { } remote ? repository.DefaultBranchOf(remote) : null;
                hasDefaultBranch = true;
            }

            return defaultBranch;
        }
        private init => (defaultBranch, hasDefaultBranch) = (value, true);
    }

    /// <summary>The same HEAD, with these refs added or put in the place of those of the same name.</summary>
    public RefSnapshot With(IEnumerable<Ref> tags, IEnumerable<Ref> remoteBranches) =>
        new(repository, layout)
        {
            head = Head,
            hasHead = true,
            Tags = Union(tags, Tags),
            RemoteBranches = Union(remoteBranches, RemoteBranches),
        };

    /// <param name="name">Empty for none.</param>
    public RefSnapshot WithDefaultBranch(string name) =>
        new(repository, layout)
        {
            head = Head,
            hasHead = true,
            Tags = Tags,
            RemoteBranches = RemoteBranches,
            DefaultBranch = name.Length > 0 ? name : null,
        };

    public RefSnapshot WithoutTag(string name) =>
        new(repository, layout)
        {
            head = Head,
            hasHead = true,
            Tags = [.. Tags.Where(tag => tag.Name != name)],
            RemoteBranches = RemoteBranches,
        };

    private static List<Ref> Union(IEnumerable<Ref> first, IEnumerable<Ref> second) =>
        [.. first.UnionBy(second, each => each.Name).OrderBy(each => each.Name, StringComparer.Ordinal)];
}

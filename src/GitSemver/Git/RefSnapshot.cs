namespace GitSemver.Git;

/// <summary>HEAD and the refs at one moment. Each is read on first use, and then never again.</summary>
internal sealed class RefSnapshot(IRepository repository, RepositoryLayout layout)
{
    private Dictionary<int, ILookup<string, Ref>> tagsByStart = [];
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
        private set;
    }

    public IReadOnlyList<Ref> LocalBranches
    {
        get => field ??= repository.Refs(Ref.Heads);
        private set;
    }

    public IReadOnlyList<Ref> RemoteBranches
    {
        get => field ??= repository.Refs(Ref.Remotes);
        private set;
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
    }

    /// <summary>Whether the first remote is set up to give one branch alone.</summary>
    public bool FetchesOneBranch =>
        repository.Config($"remote.{Remotes[0]}.fetch") is { } refspec
        && !refspec.Contains('*', StringComparison.Ordinal);

    /// <summary>Whether the first remote is set up as by <c>git clone --no-tags</c>.</summary>
    public bool FetchesNoTags => repository.Config($"remote.{Remotes[0]}.tagOpt") == "--no-tags";

    /// <summary>Spares each project of a monorepo from reading the tags of all the others.</summary>
    public IEnumerable<Ref> TagsStartingWith(string prefix)
    {
        var length = prefix.Length;
        if (!tagsByStart.TryGetValue(length, out var tags))
        {
            tagsByStart[length] = tags = Tags.ToLookup(tag => tag.Name[..Math.Min(length, tag.Name.Length)]);
        }

        return tags[prefix];
    }

    /// <summary>The same HEAD, with these refs added or put in the place of those of the same name.</summary>
    public RefSnapshot With(IEnumerable<Ref> tags, IEnumerable<Ref> remoteBranches)
    {
        var copy = Copy();
        (copy.Tags, copy.RemoteBranches) = (Union(tags, Tags), Union(remoteBranches, RemoteBranches));
        return copy;
    }

    /// <param name="name">Empty for none.</param>
    public RefSnapshot WithDefaultBranch(string name)
    {
        var copy = Copy();
        (copy.defaultBranch, copy.hasDefaultBranch) = (name.Length > 0 ? name : null, true);
        return copy;
    }

    /// <param name="names">Whole names, such as <c>refs/tags/v1.0.0</c>.</param>
    public RefSnapshot Without(params HashSet<string> names)
    {
        List<Ref> Kept(string prefix, IReadOnlyList<Ref> refs) =>
            [.. refs.Where(reference => !names.Contains(prefix + reference.Name))];

        var copy = Copy();
        copy.Tags = Kept(Ref.Tags, Tags);
        copy.LocalBranches = Kept(Ref.Heads, LocalBranches);
        copy.RemoteBranches = Kept(Ref.Remotes, RemoteBranches);
        return copy;
    }

    private static List<Ref> Union(IEnumerable<Ref> first, IEnumerable<Ref> second) =>
        [
            .. first
                .UnionBy(second, reference => reference.Name)
                .OrderBy(reference => reference.Name, StringComparer.Ordinal),
        ];

    private RefSnapshot Copy()
    {
        var copy = (RefSnapshot)MemberwiseClone();
        (copy.head, copy.hasHead, copy.tagsByStart) = (Head, true, []);
        return copy;
    }
}

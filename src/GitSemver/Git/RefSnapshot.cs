namespace GitSemver.Git;

/// <summary>HEAD and the refs as one question sees them. Each is read on first use, and then never again.</summary>
internal sealed class RefSnapshot(IRepository repository)
{
    private ObjectId? head;
    private string? headBranch;
    private bool hasHead,
        hasHeadBranch;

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

    public IReadOnlyList<Ref> Tags => field ??= repository.Refs(Ref.Tags);

    public IReadOnlyList<Ref> LocalBranches => field ??= repository.Refs(Ref.Heads);

    public IReadOnlyList<Ref> RemoteBranches => field ??= repository.Refs(Ref.Remotes);

    public IReadOnlyList<string> Remotes => field ??= repository.Remotes();
}

namespace GitSemver.Git.History;

/// <summary>Values for one graph's commits. It is quicker than a dictionary, but as long as the graph.</summary>
internal sealed class CommitTable<T>
    where T : class
{
    private T?[] values = [];

    /// <summary>Null where the commit has none.</summary>
    public T? this[Commit commit]
    {
        get => commit.Number < values.Length ? values[commit.Number] : null;
        set
        {
            if (commit.Number >= values.Length)
            {
                Array.Resize(ref values, 2 * (commit.Number + 1));
            }

            values[commit.Number] = value;
        }
    }
}

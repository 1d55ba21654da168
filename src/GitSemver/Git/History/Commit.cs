namespace GitSemver.Git.History;

/// <summary>A commit in a <see cref="CommitGraph"/>, read on first use. There is one instance for each id.</summary>
internal sealed class Commit(CommitGraph graph, ObjectId id, int number)
{
    private Commit[]? parents;
    private long time;
    private bool isCutOff,
        isKnownCommit;

    public CommitGraph Graph => graph;

    public ObjectId Id => id;

    /// <summary>Counts from zero, in the order in which the graph met its commits.</summary>
    public int Number => number;

    public Commit[] Parents => parents ?? Loaded().parents!;

    public Commit? FirstParent => Parents is [var first, ..] ? first : null;

    /// <summary>The committer's date in Unix seconds. It orders walks, but is often wrong.</summary>
    public long Time => parents is null ? Loaded().time : time;

    /// <summary>Whether a shallow clone hides its parents.</summary>
    public bool IsCutOff => Loaded().isCutOff;

    /// <summary>
    /// What the walk now running knows of this commit. A table beside the graph would double a walk's time.
    /// </summary>
    public object? WalkState { get; set; }

    /// <summary>False if no project has a version tag on it, which spares most commits the search.</summary>
    public bool MayBeTagged { get; set; }

    /// <summary>
    /// Its date, raised above all its ancestors'; zero unless <see cref="Topology.CorrectDates"/> has run.
    /// </summary>
    public long CorrectedTime { get; set; }

    /// <summary>False where the id is that of a tree or a blob.</summary>
    public bool TryLoad()
    {
        if (parents is null && graph.Read(id) is { } header)
        {
            var found = new Commit[header.Parents.Length];
            for (var i = 0; i < found.Length; i++)
            {
                found[i] = graph[header.Parents[i]];
            }

            (parents, time, isCutOff) = (found, header.Time, header.IsCutOff);
        }

        return parents is not null;
    }

    /// <summary>
    /// The same answer as <see cref="TryLoad"/>, but without reading the commit where that is quicker.
    /// </summary>
    public bool Exists()
    {
        isKnownCommit = isKnownCommit || parents is not null || graph.IsCommit(id);
        return isKnownCommit;
    }

    public override int GetHashCode() => number;

    public override string ToString() => id.Short;

    private Commit Loaded() => parents is not null || TryLoad() ? this : throw GitErrors.Missing(id);
}

namespace GitSemver;

/// <summary>The flags of <c>git describe</c> that <see cref="Versioner.Describe"/> takes.</summary>
public sealed class DescribeOptions
{
    /// <summary>Globs; where there are any, only tags that match one are used.</summary>
    public IReadOnlyList<string> Match { get; init; } = [];

    /// <summary>Globs for tags that are never used.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    /// <summary>Whether to follow only the first parent of a merge.</summary>
    public bool FirstParent { get; init; }

    /// <summary>The fewest digits of the commit id; null for as many as git would give.</summary>
    public int? Abbrev { get; init; }

    /// <summary>How many tags to weigh against each other.</summary>
    public int Candidates { get; init; } = 10;

    /// <summary>Whether to give the commit id alone where no tag is reachable.</summary>
    public bool Always { get; init; }

    /// <summary>
    /// What to append where there are uncommitted changes; null not to look. It cannot go with a revision.
    /// </summary>
    public string? DirtyMark { get; init; }
}

using GitSemver.Git;

namespace GitSemver.Monorepo.Projects;

/// <summary>
/// Turns away most commits that change none of some paths, by their hashes alone. Each project of a monorepo goes
/// through all the commits, and few of them are its own.
/// </summary>
internal sealed class PathSieve
{
    private const int Size = 4096;

    private readonly bool[] marks = new bool[Size];

    /// <summary>Those of the changed files, and of the folders above them.</summary>
    public static short[] MarksOf(FileChange[] changes) =>
        [.. changes.SelectMany(change => change.Lineage).Distinct().Select(MarkOf).Distinct()];

    public void Add(IEnumerable<PathKey> paths)
    {
        foreach (var path in paths)
        {
            marks[MarkOf(path)] = true;
        }
    }

    /// <summary>False only where none of the paths is among those with these marks.</summary>
    public bool MayHold(short[] changed)
    {
        foreach (var mark in changed)
        {
            if (marks[mark])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Linked files are matched in any letter case.</summary>
    private static short MarkOf(PathKey path) =>
        (short)(path.Text.GetHashCode(StringComparison.OrdinalIgnoreCase) & (Size - 1));
}

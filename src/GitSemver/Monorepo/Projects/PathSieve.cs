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
    public static short[] MarksOf(ChangedPath[] files)
    {
        HashSet<short> all = [];
        foreach (var file in files)
        {
            for (var path = file; path is not null; path = path.Folder)
            {
                all.Add(path.Mark);
            }
        }

        return [.. all];
    }

    /// <summary>Linked files are matched in any letter case.</summary>
    public static short MarkOf(string path) =>
        (short)(path.GetHashCode(StringComparison.OrdinalIgnoreCase) & (Size - 1));

    public void Add(IEnumerable<short> paths)
    {
        foreach (var mark in paths)
        {
            marks[mark] = true;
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
}

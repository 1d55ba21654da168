using GitSemver.Git;

namespace GitSemver.Projects;

/// <summary>Values for a few files or folders. Each project of a monorepo asks it about each changed file.</summary>
internal sealed class PathMap<T>
    where T : class
{
    private Dictionary<PathKey, T>? values;
    private ulong bits;

    public IEnumerable<KeyValuePair<PathKey, T>> All => values ?? [];

    /// <summary>The first value for a path stands.</summary>
    public void Add(string path, T value)
    {
        var key = new PathKey(path);
        (values ??= []).TryAdd(key, value);
        bits |= key.Bit;
    }

    /// <param name="lineage">A file's path, and the folders above it.</param>
    public T? Nearest(PathKey[] lineage)
    {
        foreach (var path in lineage)
        {
            if ((bits & path.Bit) != 0 && values!.TryGetValue(path, out var value))
            {
                return value;
            }
        }

        return null;
    }
}

using GitSemver.Git;

namespace GitSemver.Monorepo.Projects;

/// <summary>Values for a few files or folders.</summary>
internal sealed class PathMap<T>
    where T : class
{
    private readonly Dictionary<PathKey, T> values = [];

    public IEnumerable<KeyValuePair<PathKey, T>> All => values;

    public IEnumerable<PathKey> Paths => values.Keys;

    /// <summary>The first value for a path stands.</summary>
    public void Add(string path, T value) => values.TryAdd(new PathKey(path), value);

    /// <param name="lineage">A file's path, and the folders above it.</param>
    public T? Nearest(PathKey[] lineage)
    {
        foreach (var path in lineage)
        {
            if (values.TryGetValue(path, out var value))
            {
                return value;
            }
        }

        return null;
    }
}

namespace GitSemver.Monorepo.Projects;

/// <summary>Values for a few files or folders.</summary>
internal sealed class PathMap<T>
    where T : class
{
    private readonly Dictionary<PathKey, T> values = [];

    public IEnumerable<KeyValuePair<PathKey, T>> All => values;

    public IEnumerable<short> Marks => values.Keys.Select(path => PathSieve.MarkOf(path.Text));

    /// <summary>The first value for a path stands.</summary>
    public void Add(string path, T value) => values.TryAdd(new PathKey(path), value);

    /// <summary>That of the file, or else of the nearest folder above it that has one.</summary>
    public T? Nearest(ChangedPath file)
    {
        for (var path = file; path is not null; path = path.Folder)
        {
            if (values.TryGetValue(path.Key, out var value))
            {
                return value;
            }
        }

        return null;
    }
}

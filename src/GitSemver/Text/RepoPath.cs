namespace GitSemver.Text;

/// <summary>
/// Paths as git has them: from the repository's root, with forward slashes. The empty path is the root.
/// </summary>
internal static class RepoPath
{
    /// <summary>A path on disk, from this root; null for one outside it.</summary>
    public static string? Of(string path, string root)
    {
        var relative = Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');
        if (relative is ".." or ['.', '.', '/', ..] || Path.IsPathRooted(relative))
        {
            return null;
        }

        return relative == "." ? "" : relative;
    }

    public static string Parent(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    /// <summary>From the path itself up to the root.</summary>
    public static IEnumerable<string> SelfAndParents(string path)
    {
        for (; path.Length > 0; path = Parent(path))
        {
            yield return path;
        }

        yield return "";
    }

    public static bool IsWithin(string path, string folder) =>
        folder.Length == 0
        || (
            path.StartsWith(folder, StringComparison.Ordinal)
            && (path.Length == folder.Length || path[folder.Length] == '/')
        );

    /// <summary>The rest of a path that is within a folder.</summary>
    public static string Below(string path, string folder) => path[folder.Length..].TrimStart('/');

    /// <summary>The way from a folder to a path.</summary>
    public static string Relative(string path, string folder)
    {
        var (names, from) = (
            path.Split('/', StringSplitOptions.RemoveEmptyEntries),
            folder.Split('/', StringSplitOptions.RemoveEmptyEntries)
        );
        var shared = names.AsSpan().CommonPrefixLength(from);
        return Shown(string.Join('/', from[shared..].Select(_ => "..").Concat(names[shared..])));
    }

    /// <summary>As people write it, with a dot for the root.</summary>
    public static string Shown(string path) => path.Length == 0 ? "." : path;

    public static string Name(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static string Join(string folder, string name) => folder.Length == 0 ? name : $"{folder}/{name}";

    /// <summary>
    /// Follows a relative path, with either kind of slash; null where it leads out of the repository.
    /// </summary>
    public static string? Resolve(string folder, string relative)
    {
        List<string> names = [];
        foreach (var name in $"{folder}/{relative}".Split('/', '\\').Where(name => name is not ("" or ".")))
        {
            if (name != "..")
            {
                names.Add(name);
            }
            else if (names.Count > 0)
            {
                names.RemoveAt(names.Count - 1);
            }
            else
            {
                return null;
            }
        }

        return string.Join('/', names);
    }
}

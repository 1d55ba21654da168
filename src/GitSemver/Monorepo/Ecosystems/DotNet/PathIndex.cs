using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>Finds paths by MSBuild's patterns, in any letter case, and looks only below a pattern's folder.</summary>
internal sealed class PathIndex(IEnumerable<string> paths)
{
    private readonly string[] sorted = [.. paths.Order(StringComparer.OrdinalIgnoreCase)];

    public IEnumerable<string> Within(string folder) => StartingWith(folder.Length == 0 ? "" : folder + "/");

    /// <param name="pattern">From the repository's root, in lower case, with each bracket escaped.</param>
    public IEnumerable<string> Matching(string pattern)
    {
        var names = pattern.Split('/');
        return StartingWith(pattern.Split('*', '?', '\\')[0])
            .Where(path => PathGlob.Matches(names, path.ToLowerInvariant().Split('/')));
    }

    private IEnumerable<string> StartingWith(string prefix)
    {
        var found = Array.BinarySearch(sorted, prefix, StringComparer.OrdinalIgnoreCase);
        return sorted
            .Skip(found < 0 ? ~found : found)
            .TakeWhile(path => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }
}

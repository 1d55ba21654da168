using GitSemver.Text;

namespace GitSemver.Ecosystems.Npm;

/// <summary>npm's lock file.</summary>
internal static class NpmLockFile
{
    public static IReadOnlyList<string> Names { get; } = ["package-lock.json", "npm-shrinkwrap.json"];

    /// <summary>The entries of the package in one folder, which is given from the lock file's own.</summary>
    public static IEnumerable<Edit> Stamp(string text, string folder, string version)
    {
        string[] entry = ["packages", folder, "version"];
        return Edit.OfStrings(JsonValues.Read(text), text, version, folder.Length == 0 ? [["version"], entry] : [entry]);
    }
}

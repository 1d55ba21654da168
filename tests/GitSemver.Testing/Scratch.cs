namespace GitSemver.Testing;

/// <summary>A temporary folder that is removed with all it holds.</summary>
public sealed class Scratch : IDisposable
{
    private const string Prefix = "gitsemver-";

    public string Root { get; } = Directory.CreateTempSubdirectory(Prefix).FullName;

    /// <summary>The root of the scratch folder that this path is in.</summary>
    public static string RootOf(string path)
    {
        var name = Path.GetRelativePath(Path.GetTempPath(), path).Split(Path.DirectorySeparatorChar)[0];
        return name.StartsWith(Prefix, StringComparison.Ordinal)
            ? Path.Combine(Path.GetTempPath(), name)
            : throw new ArgumentException($"{path} is in no scratch folder.", nameof(path));
    }

    public string Folder(string name) => Directory.CreateDirectory(Path.Combine(Root, name)).FullName;

    public static void Copy(string from, string to, params string[] skipped)
    {
        Directory.CreateDirectory(to);
        foreach (
            var entry in new DirectoryInfo(from)
                .EnumerateFileSystemInfos()
                .Where(entry => !skipped.Contains(entry.Name))
        )
        {
            if (entry is FileInfo file)
            {
                file.CopyTo(Path.Combine(to, file.Name));
            }
            else
            {
                Copy(entry.FullName, Path.Combine(to, entry.Name), skipped);
            }
        }
    }

    public void Dispose()
    {
        // Git makes its objects read-only, which stops Windows from deleting them.
        foreach (
            var file in OperatingSystem.IsWindows() ? Directory.GetFiles(Root, "*", SearchOption.AllDirectories) : []
        )
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Root, recursive: true);
    }
}

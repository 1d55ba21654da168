using GitSemver.Hosting;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Text;

namespace GitSemver.Delivery.Stamping;

/// <summary>A folder on disk whose packages may depend on each other, with or without a repository.</summary>
/// <param name="Top">Its full path.</param>
/// <param name="Manifests">Those within it.</param>
internal sealed record SourceFolder(string Top, ManifestTree Manifests)
{
    /// <summary>The top of a file's repository. Outside any, the nearest folder with a lock file, or its own.</summary>
    public static string TopFor(string file, IReadOnlyList<string> lockNames)
    {
        List<string> folders = [];
        for (var folder = Path.GetDirectoryName(file); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            folders.Add(folder);
        }

        return folders.Find(folder => Path.Exists(Path.Combine(folder, ".git")))
            ?? folders.Find(folder => lockNames.Any(name => File.Exists(Path.Combine(folder, name))))
            ?? folders[0];
    }

    /// <summary>For a folder whose files no repository lists.</summary>
    public static SourceFolder Walk(string top) =>
        new(top, ManifestTree.Of(PathsIn(new DirectoryInfo(top), "").Select(path => Open(top, path)!)));

    /// <summary>Null where there is no such file.</summary>
    public static Manifest? Open(string top, string path) =>
        Path.Combine(top, path) is var file && File.Exists(file)
            ? new(path, () => DiskFile.Read(file, path))
            : null;

    /// <summary>With these files too, which git may ignore.</summary>
    public SourceFolder With(IEnumerable<string> paths) =>
        this with
        {
            Manifests = Manifests.With([.. paths.Select(path => (path, Open(Top, path)))]),
        };

    public string PathOf(string path) => Path.Combine(Top, path);

    private static IEnumerable<string> PathsIn(DirectoryInfo folder, string path)
    {
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };
        var inner = folder
            .EnumerateDirectories("*", options)
            .Where(child => child.Name is not ("node_modules" or "target"))
            .SelectMany(child => PathsIn(child, RepoPath.Join(path, child.Name)));
        var own = folder.EnumerateFiles("*", options).Select(file => RepoPath.Join(path, file.Name));
        return own.Where(Manifest.IsNeeded).Concat(inner);
    }
}

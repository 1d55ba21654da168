using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>A folder that is built under a name of its own.</summary>
/// <param name="Manifest">The file that says so.</param>
/// <param name="Name">Its name in a registry.</param>
/// <param name="Version">The version in that file; null for none.</param>
/// <param name="MinVerPrefix">Its <c>MinVerTagPrefix</c>; null for none.</param>
internal sealed record Package(Manifest Manifest, string Name, string? Version = null, string? MinVerPrefix = null)
{
    public string Folder => Manifest.Folder;

    /// <summary>Whether it goes to no registry, so that only tags can show that it is released.</summary>
    public bool IsPrivate { get; init; }

    /// <summary>Whether its folder sets no version and no prefix, where outer files can do that for it.</summary>
    public bool InheritsVersion { get; init; }

    /// <summary>Whether its build reads the version from git's tags.</summary>
    public bool TakesVersionFromTags { get; init; }

    /// <summary>The tag prefix that another release tool's settings give it; null for none.</summary>
    public string? DeclaredPrefix { get; init; }

    /// <summary>The only tag prefix that its tools would read; null where any will do.</summary>
    public string? FixedPrefix { get; init; }

    /// <summary>The one major that its tools would take for it, where others have the same prefix.</summary>
    public int? FixedMajor { get; init; }

    /// <summary>Its manifest, or a file that this relies on, where that cannot be read.</summary>
    public BrokenManifest? Broken { get; private init; }

    public Ecosystem Ecosystem => Manifest.Ecosystem!;

    public bool IsAside => IsAsideFolder(Folder);

    /// <summary>Whether a folder lies among tests or samples. Its own name, such as bench, does not count.</summary>
    public static bool IsAsideFolder(string folder) =>
        Manifest.IsForDevelopment(RepoPath.Parent(folder))
        || (Manifest.IsForDevelopment(folder) && RepoPath.Name(folder) is not ("testing" or "bench" or "spec"));

    /// <summary>One for each folder, in ordinal order. A workspace's bare root is none.</summary>
    public static List<Package> In(ManifestTree tree) =>
        [
            .. tree
                .Shape.Within("")
                .Select(path => Of(tree.Find(path)!, tree))
                .OfType<Package>()
                .OrderBy(package => package.IsPrivate)
                .ThenBy(package => Ecosystem.All.TakeWhile(other => other != package.Ecosystem).Count())
                .DistinctBy(package => package.Folder)
                .OrderBy(package => package.Folder, StringComparer.Ordinal),
        ];

    /// <summary>Null where the file describes no package.</summary>
    public static Package? Of(Manifest manifest, ManifestTree tree)
    {
        var reader = new ManifestReader(tree);
        reader.Open(manifest.Path);
        return manifest.Ecosystem?.PackageOf(manifest, reader) is { } package
            ? package with
            {
                Broken = reader.Broken,
            }
            : null;
    }

    /// <summary>For a folder in a language whose manifests are not known.</summary>
    public static Package OfFolder(string folder, string? version = null) =>
        new(new Manifest(RepoPath.Join(folder, "version.txt"), () => []), RepoPath.Name(folder), version);

    /// <summary>A manifest that cannot be read is taken for a package, so that its fault is told.</summary>
    public static Package? Named(Manifest manifest, DataValue? name, DataValue? version) =>
        name is null && manifest.Fault is null
            ? null
            : new Package(manifest, name?.Text ?? RepoPath.Name(manifest.Folder), version?.Text);
}

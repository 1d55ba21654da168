using GitSemver.Text;

namespace GitSemver.Ecosystems;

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

    public Ecosystem Ecosystem => Manifest.Ecosystem!;

    /// <summary>One for each folder, in ordinal order. Tests, samples and a workspace's bare root are none.</summary>
    public static List<Package> In(ManifestTree tree)
    {
        var reader = new ManifestReader(tree);
        var manifests = tree.Shape.Within("").Select(tree.Find).OfType<Manifest>().Where(each => !IsAside(each.Folder));
        return
        [
            .. manifests
                .Select(each => each.Ecosystem?.PackageOf(each, reader))
                .OfType<Package>()
                .OrderBy(each => Ecosystem.All.TakeWhile(other => other != each.Ecosystem).Count())
                .DistinctBy(each => each.Folder)
                .OrderBy(each => each.Folder, StringComparer.Ordinal),
        ];
    }

    // A package may itself be called testing or bench, but not lie within such a folder or be one at the top.
    private static bool IsAside(string folder) =>
        Manifest.IsForDevelopment(RepoPath.Parent(folder))
        || (Manifest.IsForDevelopment(folder) && RepoPath.Name(folder) is not ("testing" or "bench" or "spec"));

    /// <summary>A manifest that cannot be read is taken for a package, so that its fault is told.</summary>
    public static Package? Named(Manifest manifest, DataValue? name, DataValue? version) =>
        name is null && manifest.Fault is null
            ? null
            : new Package(manifest, name?.Text ?? RepoPath.Name(manifest.Folder), version?.Text);
}

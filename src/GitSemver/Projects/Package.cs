using GitSemver.Text;

namespace GitSemver.Projects;

/// <summary>A folder that is built under a name of its own.</summary>
/// <param name="Manifest">The file that says so.</param>
/// <param name="Name">Its name in a registry.</param>
/// <param name="Version">The version in that file; null for none.</param>
/// <param name="MinVerPrefix">Its <c>MinVerTagPrefix</c>; null for none.</param>
internal sealed record Package(Manifest Manifest, string Name, string? Version = null, string? MinVerPrefix = null)
{
    public string Folder => Manifest.Folder;

    /// <summary>One for each folder, in ordinal order. Tests, samples and a workspace's bare root are none.</summary>
    public static List<Package> In(ManifestTree tree)
    {
        var reader = new ManifestReader(tree);
        var manifests = tree.Shape.Within("").Select(tree.Find).OfType<Manifest>().Where(each => !IsAside(each.Folder));
        return
        [
            .. manifests
                .Select(each => Of(each, reader))
                .OfType<Package>()
                .OrderBy(each => each.Manifest.Ecosystem)
                .DistinctBy(each => each.Folder)
                .OrderBy(each => each.Folder, StringComparer.Ordinal),
        ];
    }

    // A package may itself be called testing or bench, but not lie within such a folder or be one at the top.
    private static bool IsAside(string folder) =>
        Manifest.IsForDevelopment(RepoPath.Parent(folder))
        || (Manifest.IsForDevelopment(folder) && RepoPath.Name(folder) is not ("testing" or "bench" or "spec"));

    private static Package? Of(Manifest manifest, ManifestReader reader) =>
        manifest.Ecosystem switch
        {
            Ecosystem.DotNet => OfDotNet(manifest, reader),
            Ecosystem.Npm => OfNpm(manifest, reader),
            Ecosystem.Cargo => OfCargo(manifest, reader),
            _ => null,
        };

    private static Package? OfDotNet(Manifest manifest, ManifestReader reader)
    {
        var project = new DotNetProject(manifest, reader);
        var isPackable = project.Flag("IsPackable") ?? (!project.IsTest && !manifest.IsWebApplication);
        return isPackable && project.Flag("IsTestProject") != true
            ? new Package(manifest, project.Name, project.Text("Version"), project.Text("MinVerTagPrefix"))
            : null;
    }

    private static Package? OfNpm(Manifest manifest, ManifestReader reader)
    {
        if (!NpmPackages.IsMember(manifest, reader) || NpmPackages.WorkspacesOf(manifest.Folder, reader).Count > 0)
        {
            return null;
        }

        // Outside any workspace, a private package.json only holds a folder's tools.
        var isTooling = manifest.Values.At("private")?.Text == "true" && !NpmPackages.IsInWorkspace(manifest, reader);
        return isTooling ? null : Named(manifest, manifest.Values.At("name"), manifest.Values.At("version"));
    }

    private static Package? OfCargo(Manifest manifest, ManifestReader reader) =>
        CargoPackages.IsMember(manifest, reader)
            ? Named(manifest, manifest.Values.At("package", "name"), manifest.Values.At("package", "version"))
            : null;

    /// <summary>A manifest that cannot be read is taken for a package, so that its fault is told.</summary>
    private static Package? Named(Manifest manifest, DataValue? name, DataValue? version) =>
        name is null && manifest.Fault is null
            ? null
            : new Package(manifest, name?.Text ?? RepoPath.Name(manifest.Folder), version?.Text);
}

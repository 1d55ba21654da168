using GitSemver.Delivery.Variables;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Delivery.Stamping;

/// <summary>Which manifests take a project's version.</summary>
internal static class ProjectManifests
{
    /// <summary>A manifest belongs to the nearest project that contains it, or to the only one that does.</summary>
    public static Dictionary<Manifest, VariableSet> Of(List<VariableSet> projects, ManifestTree tree)
    {
        var byFolder = projects.ToLookup(project => project.Settings().ProjectFolder);
        Dictionary<Manifest, VariableSet> versions = [];
        foreach (var manifest in tree.Shape.Within("").Select(path => tree.Find(path)!).Where(HasVersion))
        {
            bool IsOf(VariableSet project) => Contains(project.Settings(), manifest, tree);
            var above = RepoPath.SelfAndParents(manifest.Folder).SelectMany(folder => byFolder[folder]);
            if ((above.FirstOrDefault(IsOf) ?? (projects.FindAll(IsOf) is [var only] ? only : null)) is { } owner)
            {
                versions[manifest] = owner;
            }
        }

        return versions;
    }

    private static bool HasVersion(Manifest manifest) =>
        manifest.Ecosystem?.AdviceFor(RepoPath.Name(manifest.Path)) is not null;

    /// <summary>Those in its folder, and those of the published packages in its paths.</summary>
    private static bool Contains(VersionSettings project, Manifest manifest, ManifestTree tree) =>
        project.ProjectFolder == manifest.Folder
        || (
            project.Paths.Any(path => IsMainPartOf(manifest, path))
            && !project.IgnorePaths.Matches(manifest.Folder + "/")
            && Package.Of(manifest, tree) is { IsPrivate: false }
        );

    private static bool IsMainPartOf(Manifest manifest, string path) =>
        RepoPath.IsWithin(manifest.Folder, path) && !Manifest.IsForDevelopment(RepoPath.Below(manifest.Folder, path));
}

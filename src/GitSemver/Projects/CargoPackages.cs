using GitSemver.Text;

namespace GitSemver.Projects;

/// <summary>Cargo.toml, and its workspaces.</summary>
internal static class CargoPackages
{
    public static IEnumerable<Reference> ReferencesOf(Manifest manifest, ManifestReader reader)
    {
        foreach (var value in manifest.Values)
        {
            var key = value.Key is ["target", _, .. var forTarget] ? forTarget : value.Key;
            if (key is not ["dependencies" or "build-dependencies", var name, var detail])
            {
                continue;
            }

            var place = $"{manifest.Path}:{value.Line}";
            if (detail == "path")
            {
                yield return To(manifest.Folder, value.Text, place, reader);
            }
            else if (
                detail == "workspace"
                && WorkspaceOf(manifest, reader) is { } root
                && root.Values.At("workspace", "dependencies", name, "path") is { } path
            )
            {
                yield return To(root.Folder, path.Text, place, reader);
            }
        }
    }

    public static Manifest? WorkspaceOf(Manifest manifest, ManifestReader reader)
    {
        if (manifest.Values.At("package", "workspace") is { } named)
        {
            return reader.Open(RepoPath.Resolve(manifest.Folder, $"{named.Text}/{Manifest.Cargo}"));
        }

        return reader
            .Above(manifest.Folder, Manifest.Cargo)
            .FirstOrDefault(each => each.Values.Under("workspace").Any());
    }

    /// <summary>
    /// A member that is only named as another's dependency is one too, so only <c>exclude</c> rules one out.
    /// </summary>
    public static bool IsExcluded(Manifest manifest, ManifestReader reader) =>
        WorkspaceOf(manifest, reader) is { } root
        && root.Values.Under("workspace", "exclude")
            .Select(value => RepoPath.Resolve(root.Folder, value.Text))
            .OfType<string>()
            .Any(path => RepoPath.SelfAndParents(manifest.Folder).Any(folder => PathGlob.Matches(path, folder)));

    private static Reference To(string folder, string path, string place, ManifestReader reader) =>
        Reference.To(
            path is ['/', ..] or [_, ':', ..] ? null : RepoPath.Resolve(folder, $"{path}/{Manifest.Cargo}"),
            place,
            path,
            reader
        );
}

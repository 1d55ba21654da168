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
    /// Listed by its workspace, or a dependency of one that is. With no workspace, any package is one.
    /// </summary>
    public static bool IsMember(Manifest manifest, ManifestReader reader)
    {
        if (WorkspaceOf(manifest, reader) is not { } root || root == manifest)
        {
            return true;
        }

        bool Lists(string key, string folder) =>
            root
                .Values.Under("workspace", key)
                .Any(value =>
                    RepoPath.Resolve(root.Folder, value.Text) is { } pattern && PathGlob.Matches(pattern, folder)
                );
        if (RepoPath.SelfAndParents(manifest.Folder).Any(folder => Lists("exclude", folder)))
        {
            return false;
        }

        var listed = reader
            .Shape.Within(root.Folder)
            .Select(reader.Find)
            .OfType<Manifest>()
            .Where(each => each == root || (each.Ecosystem == Ecosystem.Cargo && Lists("members", each.Folder)));
        return Lists("members", manifest.Folder)
            || listed
                .SelectMany(each => ReferencesOf(each, reader))
                .OfType<PackageReference>()
                .Any(each => each.Path == manifest.Path);
    }

    private static Reference To(string folder, string path, string place, ManifestReader reader) =>
        Reference.To(
            path is ['/', ..] or [_, ':', ..] ? null : RepoPath.Resolve(folder, $"{path}/{Manifest.Cargo}"),
            place,
            path,
            reader
        );
}

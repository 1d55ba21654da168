using GitSemver.Text;

namespace GitSemver.Ecosystems.Cargo;

/// <summary>Cargo.toml, and its workspaces.</summary>
internal sealed class CargoEcosystem : Ecosystem
{
    public const string FileName = "Cargo.toml";

    public override string TagSeparator => "-v";

    public override bool IsManifest(string name) => name == FileName;

    public override Package? PackageOf(Manifest manifest, ManifestReader reader) =>
        IsMember(manifest, reader)
            ? Package.Named(manifest, manifest.Values.At("package", "name"), manifest.Values.At("package", "version"))
            : null;

    public override PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader) =>
        new([.. PathsOf(manifest, reader)]);

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version) =>
        name == FileName
            ? Edit.OfStrings(
                TomlValues.Read(text),
                text,
                version.SemVer,
                ["package", "version"],
                ["workspace", "package", "version"]
            )
            : [];

    public override string? AdviceFor(string name) =>
        name == FileName
            ? "Give [package] a version, or stamp the workspace's Cargo.toml if it takes that one's."
            : null;

    private static IEnumerable<Reference> PathsOf(Manifest manifest, ManifestReader reader)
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
            return reader.Open(RepoPath.Resolve(manifest.Folder, $"{named.Text}/{FileName}"));
        }

        return reader
            .Above(manifest.Folder, FileName)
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
            .Where(each => each == root || (each.Ecosystem is CargoEcosystem && Lists("members", each.Folder)));
        return Lists("members", manifest.Folder)
            || listed
                .SelectMany(each => PathsOf(each, reader))
                .OfType<PackageReference>()
                .Any(each => each.Path == manifest.Path);
    }

    private static Reference To(string folder, string path, string place, ManifestReader reader) =>
        Reference.To(
            path is ['/', ..] or [_, ':', ..] ? null : RepoPath.Resolve(folder, $"{path}/{FileName}"),
            place,
            path,
            reader
        );
}

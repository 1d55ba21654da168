using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>package.json, and the workspaces of npm, Yarn and pnpm.</summary>
internal sealed class NpmEcosystem : Ecosystem
{
    public const string FileName = "package.json";

    public override string TagSeparator => "@";

    public override bool HasReferences => true;

    public override IReadOnlyList<string> LockNames => NpmStamping.LockNames;

    public override bool IsManifest(string name) => name == FileName;

    public override bool IsShared(string name) => name.ToLowerInvariant() is NpmWorkspace.Pnpm or NpmWorkspace.Lerna;

    public override bool IsFoundAlike(Manifest old, Manifest now) =>
        old.Values.At("name")?.Text == now.Values.At("name")?.Text;

    public override Package? PackageOf(Manifest manifest, ManifestReader reader)
    {
        // Among tests and samples, a manifest that no outer workspace lists is never opened.
        var outer = NpmWorkspace.Around(RepoPath.Parent(manifest.Folder), reader)[0];
        if (Manifest.IsForDevelopment(RepoPath.Parent(manifest.Folder)) && !outer.Contains(manifest))
        {
            return null;
        }

        var workspaces = NpmWorkspace.Around(manifest.Folder, reader);
        var package = Package.Named(manifest, manifest.Values.At("name"), manifest.Values.At("version"));
        var isPrivate = manifest.Values.At("private")?.Text == "true";
        if (package is null || !workspaces[0].Contains(manifest))
        {
            return null;
        }

        // A workspace's root, and a private package.json outside any workspace, mostly hold just a folder's tools.
        if (workspaces[0].Root == manifest.Folder && workspaces[0].IsDeclared)
        {
            return isPrivate || package.Version is null or "0.0.0" ? null : package;
        }

        return isPrivate && !workspaces[0].IsDeclared ? null : package with { IsPrivate = isPrivate };
    }

    public override PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader) =>
        new([
            .. NpmDependency
                .Of(manifest, reader)
                .Where(dependency => !dependency.IsForDevelopment)
                .Select(dependency => dependency.Resolve(reader) ?? dependency.InCatalog())
                .OfType<Reference>(),
        ])
        {
            Used = new UsedFields(manifest.Path),
        };

    public override ILookup<string, string> EntriesIn(Manifest list, ManifestReader reader) =>
        list.Values.ToLookup(value => string.Join('\n', value.Key), value => value.Text);

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version) =>
        name == FileName
            ? Edit.OfStrings(JsonValues.Read(text), text, version.SemVer, ["version"])
            : NpmLockFile.Stamp(name, text, version.SemVer);

    public override void KeepInStep(StampEdits restamp) => NpmStamping.KeepInStep(restamp);
}

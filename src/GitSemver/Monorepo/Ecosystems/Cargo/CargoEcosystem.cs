using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Cargo;

/// <summary>Cargo.toml, and its workspaces.</summary>
internal sealed class CargoEcosystem : Ecosystem
{
    public const string FileName = "Cargo.toml";

    public override string TagSeparator => "-v";

    public override bool HasReferences => true;

    public override IReadOnlyList<string> LockNames => CargoStamping.LockNames;

    public override bool IsManifest(string name) => name == FileName;

    public override Package? PackageOf(Manifest manifest, ManifestReader reader)
    {
        var root = CargoWorkspace.RootOf(manifest, reader);
        if (!CargoWorkspace.MembersOf(root, reader).Contains(manifest))
        {
            return null;
        }

        var version = CargoWorkspace.Field(manifest, "version", reader);
        return Package.Named(manifest, manifest.Values.At("package", "name"), version) is { } package
            ? package with
            {
                IsPrivate = CargoWorkspace.Field(manifest, "publish", reader)?.Text is "false" or TomlValues.EmptyList,
            }
            : null;
    }

    public override PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader) =>
        new([.. CargoDependency.In(manifest).Select(dependency => dependency.ForRelease(reader)).OfType<Reference>()]);

    public override ILookup<string, string> EntriesIn(Manifest list, ManifestReader reader) =>
        CargoDependency.EntriesIn(list);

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

    public override IEnumerable<(Manifest File, Edit Edit)> StampEach(
        IReadOnlyDictionary<Manifest, VersionForms> manifests,
        ManifestReader reader,
        Func<Manifest, string> textOf
    ) => CargoStamping.StampEach(manifests, reader, textOf);

    public override void KeepInStep(StampEdits restamp) => CargoStamping.KeepInStep(restamp);

    public override string? AdviceFor(string name) =>
        name == FileName
            ? "Give [package] a version, or stamp the workspace's Cargo.toml if it takes that one's."
            : null;
}

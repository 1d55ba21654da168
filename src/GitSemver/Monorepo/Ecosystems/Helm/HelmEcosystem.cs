using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Helm;

/// <summary>Helm's Chart.yaml.</summary>
internal sealed class HelmEcosystem : Ecosystem
{
    private const string FileName = "Chart.yaml";

    public override string TagSeparator => "-";

    public override bool IsManifest(string name) => name == FileName;

    /// <summary>A chart within another is packed with that one.</summary>
    public override Package? PackageOf(Manifest manifest, ManifestReader reader)
    {
        var isInner =
            RepoPath.Name(RepoPath.Parent(manifest.Folder)) == "charts"
            && reader.Find(RepoPath.Resolve(manifest.Folder, $"../../{FileName}")) is not null;
        return Package.Named(manifest, manifest.Values.At("name"), manifest.Values.At("version")) is { } package
            ? package with
            {
                IsPrivate = isInner || package.Version is null,
            }
            : null;
    }

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version)
    {
        // An anchor, a tag or a block before the value is not ours to remove.
        var value = name == FileName ? YamlValues.Read(text).At("version") : null;
        return value is { Length: > 0 } && text[value.Start] is not ('&' or '!' or '|' or '>')
            ? [Edit.Of(value, text, version.SemVer)]
            : [];
    }
}

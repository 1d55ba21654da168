using GitSemver.Text;

namespace GitSemver.Ecosystems.Helm;

/// <summary>Helm's Chart.yaml.</summary>
internal sealed class HelmEcosystem : Ecosystem
{
    private const string FileName = "Chart.yaml";

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version)
    {
        // An anchor, a tag or a block before the value is not ours to remove.
        var value = name == FileName ? YamlValues.Read(text).At("version") : null;
        return value is { Length: > 0 } && text[value.Start] is not ('&' or '!' or '|' or '>')
            ? [Edit.Of(value, text, version.SemVer)]
            : [];
    }

    public override string? AdviceFor(string name) => name == FileName ? NeedsVersion : null;
}

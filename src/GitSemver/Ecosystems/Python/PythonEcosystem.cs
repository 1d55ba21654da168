using GitSemver.Templates;
using GitSemver.Text;

namespace GitSemver.Ecosystems.Python;

/// <summary>Python's pyproject.toml.</summary>
internal sealed class PythonEcosystem : Ecosystem
{
    private const string FileName = "pyproject.toml";

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version) =>
        name == FileName
            ? Edit.OfStrings(
                TomlValues.Read(text),
                text,
                version.Of(Variable.Pep440),
                ["project", "version"],
                ["tool", "poetry", "version"]
            )
            : [];

    public override string? AdviceFor(string name) => name == FileName ? NeedsVersion : null;
}

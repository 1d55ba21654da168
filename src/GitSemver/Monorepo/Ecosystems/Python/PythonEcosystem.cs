using System.Text.RegularExpressions;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Monorepo.Ecosystems.Python;

/// <summary>Python's pyproject.toml, and the files of setuptools that came before it.</summary>
internal sealed partial class PythonEcosystem : Ecosystem
{
    public const string FileName = "pyproject.toml";

    public static IReadOnlyList<string> Names { get; } = [FileName, "setup.py", "setup.cfg"];

    public override bool HasReferences => true;

    public override bool HasTemplates => true;

    public override IReadOnlyList<string> LockNames => PythonStamping.LockNames;

    public static bool IsProjectFile(Manifest manifest) =>
        manifest.Ecosystem is PythonEcosystem && RepoPath.Name(manifest.Path) == FileName;

    public static DataValue? Field(Manifest manifest, string key) =>
        manifest.Values.At("project", key) ?? manifest.Values.At("tool", "poetry", key);

    public override bool IsManifest(string name) => Names.Contains(name);

    public override PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader)
    {
        var published = IsProjectFile(manifest) ? PythonDependency.In(manifest).Where(used => used.IsPublished) : [];
        return new([.. published.Select(dependency => dependency.Resolve(reader)).OfType<Reference>()]);
    }

    public override void KeepInStep(StampEdits restamp) => PythonStamping.KeepInStep(restamp);

    public override Package? PackageOf(Manifest manifest, ManifestReader reader)
    {
        // Only running a setup.py would tell more, so only its tags show that it is a package.
        if (!IsProjectFile(manifest))
        {
            var names = manifest.Parse(text => SetupName().Matches(text).Select(name => name.Groups[1].Value).ToList());
            return names is [var name, ..] ? new Package(manifest, name) { IsPrivate = true } : null;
        }

        var values = manifest.Values;
        var isPrivate =
            (values.At("tool", "poetry", "package-mode") ?? values.At("tool", "uv", "package"))?.Text == "false"
            || (values.Under("tool", "uv", "workspace").Any() && !values.Under("build-system").Any())
            || values.Any(value =>
                value.Key is [.., "classifiers", _] && value.Text.StartsWith("Private ::", StringComparison.Ordinal)
            );
        return Package.Named(manifest, Field(manifest, "name"), Field(manifest, "version")) is { } package
            ? package with
            {
                IsPrivate = isPrivate || manifest.Fault is not null,
                TakesVersionFromTags = values.Any(NamesTagPlugin),
            }
            : null;
    }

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

    private static bool NamesTagPlugin(DataValue value) =>
        value is { Key: ["tool", "pdm", "version", "source"], Text: "scm" }
        || (value.Key is ["build-system", "requires", _] && TagPlugin().IsMatch(value.Text));

    [GeneratedRegex("^(?:setuptools[-_]scm|hatch[-_]vcs|(?:uv|poetry)[-_]dynamic[-_]versioning)")]
    private static partial Regex TagPlugin();

    [GeneratedRegex("""(?:^|setup\()[ \t]*name[ \t]*=[ \t]*["']?([\w.-]+)""", RegexOptions.Multiline)]
    private static partial Regex SetupName();
}

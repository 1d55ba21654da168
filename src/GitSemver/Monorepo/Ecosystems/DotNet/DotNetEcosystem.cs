using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>MSBuild's project files, and NuGet.</summary>
internal sealed class DotNetEcosystem : Ecosystem
{
    private static readonly string[] ProjectEndings =
    [
        ".csproj",
        ".fsproj",
        ".vbproj",
        ".vcxproj",
        ".sqlproj",
        ".esproj",
        ".msbuildproj",
    ];
    private static readonly string[] SharedEndings = [".props", ".targets", ".projitems", ".proj", ".sln", ".slnx"];
    private static readonly string[] Landmarks = ["global.json", "nuget.config"];

    private static readonly string[] OwnVersion = ["Version", "VersionPrefix", "PackageVersion", "MinVerTagPrefix"];

    public override bool HasReferences => true;

    public override bool IsManifest(string name) => EndsInAny(name, ProjectEndings);

    public override bool IsShared(string name) =>
        EndsInAny(name, SharedEndings) || Landmarks.Contains(name, StringComparer.OrdinalIgnoreCase);

    public override Package? PackageOf(Manifest manifest, ManifestReader reader)
    {
        var project = new DotNetProject(manifest, reader);
        return project.IsPackable
            ? new Package(manifest, project.Name, project.Text("Version"), project.Text("MinVerTagPrefix"))
            {
                InheritsVersion = !OwnVersion.Any(project.SetsItself),
            }
            : null;
    }

    public override PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader)
    {
        var project = new DotNetProject(manifest, reader);
        var found = new PackageReferences([.. project.References(), .. project.CentralPackages(this)], project.IsTest);
        return found with { Used = new UsedElements(project.Properties.Used()) };
    }

    /// <summary>The list is read as if it were a project, for the properties that it takes from other files.</summary>
    public override ILookup<string, string> EntriesIn(Manifest list, ManifestReader reader) =>
        new DotNetProject(list, reader).PackageVersions();

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version) =>
        DotNetVersions.In(name, text, version);

    // The MSBuild package versions a project file.
    public override string? AdviceFor(string name) => null;

    private static bool EndsInAny(string name, string[] endings) =>
        Array.Exists(endings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}

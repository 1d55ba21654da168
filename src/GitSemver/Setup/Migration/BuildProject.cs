using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.DotNet;

namespace GitSemver.Setup.Migration;

/// <summary>A .NET project, and what gives it its version before the switch.</summary>
/// <param name="File">Its project file.</param>
/// <param name="Evaluated">The same with its imports.</param>
/// <param name="IsProduct">False for a test or a sample.</param>
internal sealed record BuildProject(Manifest File, DotNetProject Evaluated, bool IsProduct)
{
    /// <summary>The properties that give a package its version, the strongest first.</summary>
    private static readonly string[] VersionProperties = ["PackageVersion", "Version", "VersionPrefix"];

    /// <summary>Whether its files set a version, even one that only MSBuild can work out.</summary>
    public bool HasWrittenVersion => VersionProperties.Any(Sets);

    /// <summary>The three numbers of that version; null where they cannot be read.</summary>
    public SemanticVersion? WrittenNumbers => Deciding is { } name ? NumbersIn(name) : null;

    /// <summary>Whether that version comes from a file outside its folder.</summary>
    public bool SharesWrittenVersion => Deciding is { } name && !Evaluated.SetsItself(name);

    public bool HasCentralPackages =>
        Evaluated.Flag("ManagePackageVersionsCentrally") == true && CentralPackagesFile is not null;

    public string? CentralPackagesFile =>
        Evaluated.Files.FirstOrDefault(file => file.Path.Split('/')[^1] == "Directory.Packages.props")?.Path;

    private string? Deciding => Array.Find(VersionProperties, name => NumbersIn(name) is not null);

    public bool Imports(string path) => Evaluated.Files.Any(file => file.Path == path);

    /// <summary>Whether its value of the property comes from that file, and from no later one.</summary>
    public bool Takes(string name, string path) =>
        Evaluated.Properties[name]?.File.Path == path;

    public bool References(params string[] packages)
    {
        var isGlobal = HasCentralPackages && Lists("GlobalPackageReference", packages);
        var isRemoved = Evaluated
            .Items("PackageReference")
            .Any(item => item.Conditions.Length == 0 && Names(item.Remove, packages));
        return (isGlobal || Lists("PackageReference", packages)) && !isRemoved;
    }

    public bool Lists(string itemType, string[] packages) =>
        Evaluated.Items(itemType).Any(item => Names(item.Value, packages));

    /// <summary>The other tools overwrite a version in the files, unless they are turned off.</summary>
    public bool IsVersionedBy(PreviousTool tool) =>
        References(tool.Packages)
        && Evaluated.Flag("MinVerSkip") != true
        && Evaluated.Flag("DisableGitVersionTask") != true
        && Evaluated.Flag("UpdateVersionProperties") != false;

    private static bool Names(string list, string[] packages) =>
        list.Split(';', StringSplitOptions.TrimEntries).Intersect(packages, StringComparer.OrdinalIgnoreCase).Any();

    private bool Sets(string name) => Evaluated.Properties[name]?.Value.Length > 0;

    private SemanticVersion? NumbersIn(string name)
    {
        var known = Evaluated.Properties[name]?.Value.Split(BuildProperties.Unknown)[0].TrimEnd('-', '.', '+');
        return SemanticVersion.TryCoerce(known, out var version) ? version.Truncate(VersionLevel.Patch) : null;
    }
}

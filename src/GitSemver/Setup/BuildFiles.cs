using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using GitSemver.Ecosystems;
using GitSemver.Ecosystems.DotNet;
using GitSemver.Text;

namespace GitSemver.Setup;

/// <summary>A folder that <c>init</c> works in, and the files of the work tree.</summary>
/// <param name="Folder">From the repository's root.</param>
/// <param name="Paths">Every file that is not ignored.</param>
/// <param name="Manifests">Those that describe packages.</param>
/// <param name="Read">Gives a file's text.</param>
/// <param name="Shown">Gives a file's name for messages.</param>
internal sealed record SetupFiles(
    string Folder,
    IReadOnlyList<string> Paths,
    ManifestTree Manifests,
    Func<string, string> Read,
    Func<string, string> Shown
)
{
    /// <summary>The nearest file of one of these names, in the folder or above it.</summary>
    public IEnumerable<string> Above(params string[] names) =>
        RepoPath
            .SelfAndParents(Folder)
            .SelectMany(folder =>
                Paths.Where(path =>
                    RepoPath.Parent(path) == folder
                    && names.Contains(RepoPath.Name(path), StringComparer.OrdinalIgnoreCase)
                )
            );

    public List<DataValue> Values(string path, Func<string, List<DataValue>> parse)
    {
        try
        {
            return parse(Read(path));
        }
        catch (SyntaxException fault)
        {
            throw fault.In(Shown(path));
        }
    }

    public Takeover.Origin OriginOf(string path, DataValue value) =>
        new($"{Shown(path)}:{value.Line}", string.Join('.', value.Key));
}

/// <summary>A property that an MSBuild file sets.</summary>
/// <param name="Origin">Its place and name.</param>
/// <param name="Written">Its value as it stands there.</param>
/// <param name="Value">The same with other properties filled in; null where only MSBuild can do that.</param>
/// <param name="IsInTarget">Whether a target sets it, while the build runs.</param>
internal sealed record SetProperty(Takeover.Origin Origin, string Written, string? Value, bool IsInTarget)
{
    public bool Is(string name) => Origin.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The MSBuild files that apply to a folder, outermost first, as far as they speak of versions.</summary>
internal sealed partial class BuildFiles
{
    private readonly SetupFiles files;
    private readonly List<(Manifest File, XElement Element)> elements = [];

    public BuildFiles(SetupFiles files)
    {
        this.files = files;
        var reader = new ManifestReader(files.Manifests);
        var within = files
            .Manifests.Shape.Within(files.Folder)
            .Select(reader.Find)
            .OfType<Manifest>()
            .Where(IsBuildFile)
            .ToList();
        var projects = within
            .FindAll(file => file.Ecosystem is DotNetEcosystem)
            .ToDictionary(file => file, file => new DotNetProject(file, reader));
        var above = RepoPath
            .SelfAndParents(files.Folder)
            .SelectMany(files.Manifests.Shape.In)
            .Select(reader.Find)
            .OfType<Manifest>()
            .Where(file => file.Ecosystem is null);
        foreach (
            var file in within
                .Union(reader.Read)
                .Union(above)
                .Where(file => IsBuildFile(file) && BuildElement.In(file).Count > 0)
                .OrderBy(file => file.Path.Count(c => c == '/'))
        )
        {
            var all = BuildElement.ParseXml(files.Read(file.Path)).Descendants().ToList();
            elements.AddRange(all.Select(element => (file, element)));
            var isAside = Manifest.IsForDevelopment(
                RepoPath.Below(file.Folder.Length > files.Folder.Length ? file.Folder : files.Folder, files.Folder)
            );
            if (!isAside && projects.GetValueOrDefault(file)?.IsTest != true)
            {
                var project = projects.GetValueOrDefault(file)
                    ?? new DotNetProject(file, new ManifestReader(files.Manifests));
                Properties.AddRange(
                    all.Where(element => element.Parent?.Name.LocalName == "PropertyGroup")
                        .Select(element => PropertyOf(file, element, project))
                );
            }
        }

        HasProjects = projects.Count > 0;
    }

    public List<SetProperty> Properties { get; } = [];

    public bool HasProjects { get; }

    public SetProperty? this[string name] => Properties.Find(property => property.Is(name) && !property.IsInTarget);

    /// <summary>Where a package is referenced, and its version if that is written there.</summary>
    public List<(Takeover.Origin Origin, string Version)> ReferencesTo(params string[] packages) =>
        [
            .. from each in elements
            let package = (each.Element.Attribute("Include") ?? each.Element.Attribute("Update"))?.Value.Trim()
            where each.Element.Name.LocalName is "PackageReference" or "GlobalPackageReference" or "PackageVersion"
            where packages.Contains(package, StringComparer.OrdinalIgnoreCase)
            select (
                OriginOf(each.File, each.Element, $"the reference to {package}"),
                each.Element.Attribute("Version")?.Value ?? ""
            ),
        ];

    /// <summary>Where the files read another tool's properties, or hook into its targets.</summary>
    public IEnumerable<Takeover.Origin> Uses(Func<string, bool> isProperty, params string[] targets)
    {
        foreach (var (file, element) in elements)
        {
            var texts = element
                .Attributes()
                .Select(attribute => attribute.Value)
                .Concat(element.Nodes().OfType<XText>().Select(node => node.Value));
            var properties = texts
                .SelectMany(text => PropertyUse().Matches(text))
                .Select(use => use.Groups[1].Value)
                .Where(isProperty)
                .Select(name => $"$({name})");
            var hooks = element
                .Attributes()
                .Where(attribute => attribute.Name.LocalName.EndsWith("Targets", StringComparison.Ordinal))
                .SelectMany(attribute => attribute.Value.Split(';', StringSplitOptions.TrimEntries))
                .Where(targets.Contains)
                .Select(name => $"the target {name}");
            foreach (var name in properties.Concat(hooks).Distinct())
            {
                yield return OriginOf(file, element, name);
            }
        }
    }

    private static bool IsBuildFile(Manifest file) =>
        file.Ecosystem is DotNetEcosystem || Path.GetExtension(file.Path) is ".props" or ".targets";

    private Takeover.Origin OriginOf(Manifest file, XElement element, string name) =>
        new($"{files.Shown(file.Path)}:{((IXmlLineInfo)element).LineNumber}", name);

    private SetProperty PropertyOf(Manifest file, XElement element, DotNetProject project)
    {
        var written = element.Value.Trim();
        var value = project.Properties.Expand(written, file, isPath: true);
        var isInTarget = element.Ancestors().Any(ancestor => ancestor.Name.LocalName == "Target");
        return new SetProperty(
            OriginOf(file, element, element.Name.LocalName),
            written,
            value.Contains(BuildProperties.Unknown) ? null : value,
            isInTarget
        );
    }

    [GeneratedRegex(@"\$\((\w+)")]
    private static partial Regex PropertyUse();
}

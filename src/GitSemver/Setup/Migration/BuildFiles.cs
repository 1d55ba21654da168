using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.DotNet;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>The MSBuild files that apply to a folder, outermost first, as far as they speak of versions.</summary>
internal sealed partial class BuildFiles
{
    private const string Props = "Directory.Build.props";

    private readonly SetupFiles files;
    private readonly Dictionary<Manifest, DotNetProject> projects;
    private readonly List<(Manifest File, XElement Element)> elements = [];

    public BuildFiles(SetupFiles files)
    {
        this.files = files;
        var reader = new ManifestReader(files.Manifests);
        var within = files
            .Manifests.Shape.Within(files.Folder)
            .Select(reader.Find)
            .OfType<Manifest>()
            .Where(file => IsBuildFile(file.Path))
            .ToList();
        projects = within
            .FindAll(file => file.Ecosystem is DotNetEcosystem)
            .ToDictionary(file => file, file => new DotNetProject(file, reader));

        Projects =
        [
            .. from pair in projects
            where !pair.Value.IsNative
            select new BuildProject(pair.Key, pair.Value, IsProduct: !pair.Value.IsTest && !IsAside(pair.Key.Folder)),
        ];

        // A shared file's values may depend on the project that imports it.
        var products = Products.ToList();
        var only = products.Count == 1 ? products[0] : products.Find(manifest => manifest.Folder == files.Folder);

        // The files above a package of another ecosystem do not version it.
        var above = (within.Count > 0 ? RepoPath.SelfAndParents(files.Folder) : [])
            .SelectMany(files.Manifests.Shape.In)
            .Select(reader.Find)
            .OfType<Manifest>()
            .Where(file => file.Ecosystem is null);
        foreach (
            var file in within
                .Union(reader.Read)
                .Union(above)
                .Where(file => IsBuildFile(file.Path) && BuildElement.In(file).Count > 0)
                .OrderBy(file => file.Path.Count(c => c == '/'))
        )
        {
            var all = BuildXml.Parse(files.Read(file.Path)).Descendants().ToList();
            elements.AddRange(all.Select(element => (file, element)));
            if (!IsAside(file.Folder) && projects.GetValueOrDefault(file)?.IsTest != true)
            {
                var project = projects.GetValueOrDefault(file)
                    ?? projects.GetValueOrDefault(only ?? file)
                    ?? new DotNetProject(file, new ManifestReader(files.Manifests));
                Properties.AddRange(
                    all.Where(element => element.Parent?.Name.LocalName == "PropertyGroup")
                        .Select(element => PropertyOf(file, element, project))
                );
            }
        }
    }

    public List<BuildProperty> Properties { get; } = [];

    /// <summary>Those that the package could version.</summary>
    public List<BuildProject> Projects { get; }

    public bool HasProjects => Products.Any();

    public bool HasSeveralProjects => Products.Skip(1).Any();

    public BuildProperty? this[string name] => Properties.Find(property => property.Is(name) && !property.IsInTarget);

    private IEnumerable<Manifest> Products =>
        Projects.Where(project => project.IsProduct).Select(project => project.File);

    public static bool IsBuildFile(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".props" or ".targets" or [.., _, 'p', 'r', 'o', 'j'];

    /// <summary>Whether a source file is neither a test's nor a sample's.</summary>
    public bool IsInProduct(string path) =>
        !IsAside(RepoPath.Parent(path))
        && !projects.Any(pair => pair.Value.IsTest && RepoPath.IsWithin(path, pair.Key.Folder));

    /// <summary>The innermost project whose folder contains a file.</summary>
    public BuildProject? NearestTo(string path) =>
        Projects
            .Where(project => RepoPath.IsWithin(path, project.File.Folder))
            .MaxBy(project => project.File.Folder.Length);

    /// <summary>The outermost file, perhaps yet to be made, that a project reads. An inner one hides it.</summary>
    public string SharedProps(Manifest project)
    {
        bool ImportsOuter(string path) =>
            elements.Exists(item =>
                item.File.Path == path
                && item.Element.Name.LocalName == "Import"
                && item.Element.Attribute("Project")?.Value.Contains(Props, StringComparison.OrdinalIgnoreCase) == true
            );
        var own = RepoPath.Join(files.SharedFolder, Props);
        var chain = (files with { Folder = project.Folder }).Above(Props).ToList();
        return chain.Find(path => !ImportsOuter(path)) ?? chain.LastOrDefault() ?? own;
    }

    /// <summary>Where a package is referenced, and its version if that is written there.</summary>
    public List<(Origin Origin, string Version)> ReferencesTo(params string[] packages) =>
        [
            .. from item in elements
            let package = (item.Element.Attribute("Include") ?? item.Element.Attribute("Update"))?.Value.Trim()
            where item.Element.Name.LocalName is "PackageReference" or "GlobalPackageReference" or "PackageVersion"
            where packages.Contains(package, StringComparer.OrdinalIgnoreCase)
            select (
                OriginOf(item.File, item.Element, $"the reference to {package}"),
                item.Element.Attribute("Version")?.Value ?? ""
            ),
        ];

    /// <summary>The properties, items, groups and imports that MSBuild works out before any target runs.</summary>
    public IEnumerable<(string Path, Origin Origin, XElement Element)> OutsideTargets() =>
        from item in elements
        let outer = item.Element.Ancestors().Select(ancestor => ancestor.Name.LocalName).ToList()
        where !item.Element.AncestorsAndSelf().Any(element => element.Name.LocalName is "Target" or "UsingTask")
        where outer is not [_, "PropertyGroup" or "ItemGroup", ..]
        select (item.File.Path, OriginOf(item.File, item.Element, item.Element.Name.LocalName), item.Element);

    /// <summary>Whether the file's own text reads a property.</summary>
    public bool IsReadIn(Manifest file, string property) =>
        PropertyUse()
            .Matches(files.Read(file.Path))
            .Any(use => use.Groups[1].Value.Equals(property, StringComparison.OrdinalIgnoreCase));

    /// <summary>Where the files read another tool's properties, or hook into its targets.</summary>
    public IEnumerable<Origin> Uses(Func<string, bool> isProperty, params string[] targets)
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

    private bool IsAside(string folder) =>
        folder.Length > files.Folder.Length && Manifest.IsForDevelopment(RepoPath.Below(folder, files.Folder));

    private Origin OriginOf(Manifest file, XElement element, string name) =>
        new($"{files.Shown(file.Path)}:{((IXmlLineInfo)element).LineNumber}", name);

    private BuildProperty PropertyOf(Manifest file, XElement element, DotNetProject project)
    {
        var written = element.Value.Trim();
        var value = project.Properties.Expand(written, file, isPath: true);
        var isInTarget = element.Ancestors().Any(ancestor => ancestor.Name.LocalName == "Target");
        return new BuildProperty(
            file.Path,
            OriginOf(file, element, element.Name.LocalName),
            written,
            value.Contains(BuildProperties.Unknown) ? null : value,
            isInTarget
        );
    }

    [GeneratedRegex(@"\$\((\w+)")]
    private static partial Regex PropertyUse();
}

using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>A project file with all that it imports, as far as that can be read without running MSBuild.</summary>
internal sealed class DotNetProject
{
    private static readonly string[] SourceItems =
    [
        "Compile",
        "EmbeddedResource",
        "Content",
        "Protobuf",
        "Page",
        "Resource",
    ];

    /// <summary>The types of the items that <see cref="References"/> and <see cref="IsTest"/> look at.</summary>
    public static readonly string[] ReferenceItems = ["ProjectReference", "PackageReference", .. SourceItems];

    private static readonly string[] TestPackages =
    [
        "Microsoft.NET.Test.Sdk",
        "xunit",
        "xunit.v3",
        "NUnit",
        "MSTest",
        "MSTest.TestFramework",
        "TUnit",
        "BenchmarkDotNet",
    ];
    private static readonly string[] TestEndings =
    [
        "Tests",
        ".Test",
        ".Specs",
        "Benchmarks",
        ".Benchmark",
        ".Sample",
        ".Samples",
        ".Example",
        ".Examples",
        ".TestApp",
    ];

    private readonly Manifest project;
    private readonly ManifestReader reader;
    private readonly Manifest? centralList;
    private readonly HashSet<Manifest> imported = [];
    private readonly List<(BuildElement Element, Manifest File)> items = [];
    private readonly Dictionary<string, List<(BuildElement Element, Manifest File)>> itemsByType = [];
    private readonly List<UnresolvedReference> unresolved = [];

    public DotNetProject(Manifest project, ManifestReader reader)
    {
        (this.project, this.reader) = (project, reader);
        Properties = new BuildProperties(project, reader);
        Sdk = new SdkProperties(project);
        Properties.Assume(Sdk.First());
        Import(reader.Above(project.Folder, "Directory.Build.props").FirstOrDefault());
        centralList = reader.Above(project.Folder, "Directory.Packages.props").FirstOrDefault();
        Import(centralList);
        Properties.Assume(Sdk.BeforeProject());
        Import(reader.Open(project.Path));
        var hasTestSdk = items.Exists(item => item.File == project && IsTestSdk(item.Element));
        Properties.Assume(Sdk.AfterProject(hasTestSdk));
        Import(reader.Above(project.Folder, "Directory.Build.targets").FirstOrDefault());
        Properties.Assume(Sdk.Last(Flag("IsTestProject") ?? hasTestSdk));
    }

    public BuildProperties Properties { get; }

    public SdkProperties Sdk { get; }

    /// <summary>The project file, and those of the repository that it imports.</summary>
    public IReadOnlyCollection<Manifest> Files => imported;

    public string Name => Text("PackageId") ?? Text("AssemblyName") ?? Path.GetFileNameWithoutExtension(project.Path);

    /// <summary>Visual C++ makes no NuGet package, and no assembly that the SDK versions.</summary>
    public bool IsNative => project.Path.EndsWith(".vcxproj", StringComparison.OrdinalIgnoreCase);

    public bool IsTest =>
        Flag("IsTestProject")
        ?? (
            Array.Exists(TestEndings, ending =>
                Path.GetFileNameWithoutExtension(project.Path).EndsWith(ending, StringComparison.Ordinal)
            )
            || ItemsOf("PackageReference")
                .Any(item => TestPackages.Contains(item.Element.Value, StringComparer.OrdinalIgnoreCase))
        );

    public bool IsPackable =>
        (Flag("IsPackable") ?? (!IsTest && !Sdk.IsWeb && !IsNative)) && Flag("IsTestProject") != true;

    /// <summary>A property's value; null where it is not set, or only MSBuild knows it.</summary>
    public string? Text(string name) =>
        Properties[name]?.Value is { } value && !value.Contains(BuildProperties.Unknown) ? value : null;

    /// <summary>Whether a file in the project's own folder sets the property.</summary>
    public bool SetsItself(string name) =>
        Properties[name]?.File is { } file && RepoPath.IsWithin(file.Path, project.Folder);

    public bool? Flag(string name) => bool.TryParse(Text(name), out var flag) ? flag : null;

    public IEnumerable<BuildElement> Items(string type) => ItemsOf(type).Select(item => item.Element);

    /// <summary>In MSBuild's order. A file that only some builds remove stays.</summary>
    public IEnumerable<CompileItem> CompileItems() =>
        ItemsOf("Compile")
            .Select(item => new CompileItem(
                [.. Patterns(item.Element.Value, item.File)],
                [.. Patterns(item.Element.Exclude, item.File)],
                Applies(item.Element, item.File) == true ? [.. Patterns(item.Element.Remove, item.File)] : []
            ));

    /// <summary>The patterns for files in its folder that it does not compile by default.</summary>
    public IEnumerable<string> DefaultExcludes() => Patterns("$(DefaultItemExcludes)", project);

    public IEnumerable<Reference> References()
    {
        var removed = ItemsOf("ProjectReference")
            .Where(item => item.Element.Conditions.Length == 0)
            .SelectMany(item => Patterns(item.Element.Remove, item.File))
            .ToList();
        var projects = ItemsOf("ProjectReference").SelectMany(item => ProjectsOf(item.Element, item.File));
        var kept = projects.Where(reference =>
            reference is not PackageReference package
            || !removed.Exists(pattern => PathGlob.Matches(pattern, package.Path.ToLowerInvariant()))
        );
        List<Reference> all =
        [
            .. kept,
            .. SourceItems.SelectMany(ItemsOf).SelectMany(item => SourcesOf(item.Element, item.File)),
            .. unresolved,
        ];
        RefuseIfOverLimit(line: 1, project);
        return all;
    }

    /// <summary>The packages that its own package depends on, in the versions of the central list.</summary>
    public IEnumerable<SharedEntry> CentralPackages(Ecosystem ecosystem)
    {
        if (centralList is null)
        {
            yield break;
        }

        var packages = ItemsOf("PackageReference");
        bool IsNotCentral((BuildElement Element, Manifest File) item) =>
            item.Element.Version.Length > 0
            || Names(item.Element.PrivateAssets, item.File).Contains("all", StringComparer.OrdinalIgnoreCase);

        var leftOut = packages
            .SelectMany(item => Names(IsNotCentral(item) ? item.Element.Update : item.Element.Remove, item.File))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var list = new SharedList(centralList.Path, ecosystem);
        foreach (var (element, file) in packages.Where(item => !IsNotCentral(item)))
        {
            foreach (var name in Names(element.Value, file).Where(name => !leftOut.Contains(name)))
            {
                yield return new SharedEntry($"{file.Path}:{element.Line}", name, list, name.ToLowerInvariant());
            }
        }
    }

    /// <summary>Each version that the central list gives a package, with the conditions under which it does.</summary>
    public ILookup<string, string> PackageVersions() =>
        (
            from item in items
            where item.Element.Is("PackageVersion")
            from name in Names($"{item.Element.Value};{item.Element.Update}", item.File)
            let version = Properties.Expand(item.Element.Version, item.File, isPath: false)
            select KeyValuePair.Create(name.ToLowerInvariant(), string.Join(' ', [version, .. item.Element.Conditions]))
        ).ToLookup(entry => entry.Key, entry => entry.Value);

    private IEnumerable<string> Names(string text, Manifest file) => text.Length == 0 ? [] : Paths(text, file);

    private static bool IsTestSdk(BuildElement package) =>
        package.Is("PackageReference")
        && package.Value.Equals("Microsoft.NET.Test.Sdk", StringComparison.OrdinalIgnoreCase);

    private static string PatternOf(string path) =>
        path.ToLowerInvariant().Replace("[", "\\[", StringComparison.Ordinal);

    private static bool HasWildcard(string path) => path.AsSpan().ContainsAny('*', '?');

    private static bool IsUnknown(string path) =>
        path.Contains(BuildProperties.Unknown)
        || path.Contains("@(", StringComparison.Ordinal)
        || path.Contains("%(", StringComparison.Ordinal);

    private static UnresolvedReference NeedsMsBuild(BuildElement element, Manifest file) =>
        new($"{file.Path}:{element.Line}", element.Value, "only MSBuild knows its value");

    /// <summary>Whatever its condition, an item of the project's own file is part of some build.</summary>
    private List<(BuildElement Element, Manifest File)> ItemsOf(string type)
    {
        if (!itemsByType.TryGetValue(type, out var found))
        {
            itemsByType[type] = found = items.FindAll(item =>
                item.Element.Is(type) && (item.File == project || Applies(item.Element, item.File) != false)
            );
        }

        return found;
    }

    private void Import(Manifest? file)
    {
        foreach (var element in file is not null && imported.Add(file) ? BuildElement.In(file) : [])
        {
            if (element.Kind == BuildElementKind.Item)
            {
                items.Add((element, file!));
            }
            else if (element.Kind == BuildElementKind.Property)
            {
                Properties.Defining = element.Name;
                Define(element, file!);
                Properties.Defining = "";
            }
            else if (element.Kind == BuildElementKind.Import && Applies(element, file!) != false)
            {
                ImportAll(element, file!);
            }

            RefuseIfOverLimit(element.Line, file!);
        }
    }

    private void RefuseIfOverLimit(int line, Manifest file)
    {
        if (Properties.IsOverLimit)
        {
            reader.Refuse(file, BuildProperties.OverLimit(line));
        }
    }

    private void Define(BuildElement property, Manifest file)
    {
        // Where only MSBuild can judge the condition, the first value stands.
        if (Applies(property, file) ?? Properties[property.Name] is null)
        {
            var value = Properties.Expand(property.Value, file, isPath: !property.ExtendsItself);
            Properties.Define(property.Name, new BuildProperty(value, file));
        }
    }

    private void ImportAll(BuildElement import, Manifest file)
    {
        foreach (var path in Paths(import.Value, file))
        {
            if (IsUnknown(path) && import.Value.EndsWith(".projitems", StringComparison.OrdinalIgnoreCase))
            {
                unresolved.Add(NeedsMsBuild(import, file));
            }

            // Any other import that cannot be found is taken for one of the SDK's.
            foreach (var found in Matching(BuildProperties.Resolve(file.Folder, path)))
            {
                Import(reader.Open(found));
            }
        }
    }

    private bool? Applies(BuildElement element, Manifest file)
    {
        bool? Exists(string path)
        {
            if (path.Length == 0)
            {
                return false;
            }

            return Manifest.IsNeeded(path.Replace('\\', '/'))
                ? reader.Find(BuildProperties.Resolve(file.Folder, path)) is not null
                : null;
        }

        bool? applies = true;
        foreach (var condition in element.Conditions)
        {
            applies &= BuildCondition.Evaluate(Properties.Expand(condition, file, isPath: false), Exists);
        }

        return applies;
    }

    private IEnumerable<string> Paths(string text, Manifest file) =>
        Properties
            .Expand(text, file, isPath: true)
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(Uri.UnescapeDataString);

    private IEnumerable<string> Patterns(string text, Manifest file) =>
        Paths(text, file)
            .Select(path => BuildProperties.Resolve(project.Folder, path))
            .OfType<string>()
            .Select(PatternOf);

    private IEnumerable<string> Matching(string? path)
    {
        if (path is null || !HasWildcard(path))
        {
            return path is null ? [] : [path];
        }

        var folder = RepoPath.SelfAndParents(path).First(parent => !HasWildcard(parent));
        return reader.Shape.Within(folder).Where(file => PathGlob.Matches(PatternOf(path), file.ToLowerInvariant()));
    }

    private IEnumerable<Reference> ProjectsOf(BuildElement item, Manifest file)
    {
        var place = $"{file.Path}:{item.Line}";
        var except = Patterns(item.Exclude, file).ToList();
        bool IsExcluded(string path) => except.Exists(pattern => PathGlob.Matches(pattern, path.ToLowerInvariant()));
        return Paths(item.Value, file)
            .SelectMany<string, Reference>(written =>
            {
                if (IsUnknown(written))
                {
                    return [NeedsMsBuild(item, file)];
                }

                var path = BuildProperties.Resolve(project.Folder, written);
                return path is null
                    ? [Reference.To(null, place, item.Value, reader)]
                    : Matching(path)
                        .Where(found => !IsExcluded(found))
                        .Select(found => Reference.To(found, place, item.Value, reader));
            });
    }

    private IEnumerable<Reference> SourcesOf(BuildElement item, Manifest file)
    {
        var place = $"{file.Path}:{item.Line}";
        foreach (var written in Paths(item.Value, file))
        {
            var path = BuildProperties.Resolve(project.Folder, written);
            if (IsUnknown(written))
            {
                // Other items with such a path are mostly what the build itself generates.
                if (
                    item.Is("Compile")
                    && !item.Value.Contains("IntermediateOutputPath", StringComparison.OrdinalIgnoreCase)
                )
                {
                    yield return NeedsMsBuild(item, file);
                }
            }
            else if (path is null)
            {
                yield return Reference.To(null, place, item.Value, reader);
            }
            else if (!RepoPath.IsWithin(path, project.Folder))
            {
                yield return reader.SubmoduleHolding(path) is { } submodule
                    ? new PackageReference(place, item.Value, submodule.Path)
                    : new LinkedFiles(place, item.Value, PatternOf(path), [.. Patterns(item.Exclude, file)]);
            }
        }
    }
}

using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>What a C# project compiles, and whether that is a library for others to call.</summary>
internal sealed class CSharpProject
{
    /// <summary>Each marks a package that is run by a tool, and that no code references.</summary>
    private static readonly string[] ToolFlags =
    [
        "IsRoslynComponent",
        "EnforceExtendedAnalyzerRules",
        "DevelopmentDependency",
        "PackAsTool",
    ];

    private static readonly string[] TestAssemblies = ["xunit", "xunit.core", "nunit.framework"];
    private static readonly string[] AnalyzerWords = ["Analyzer", "Generator", "SourceGen", "CodeFix"];

    private readonly Manifest manifest;
    private readonly ManifestReader reader;
    private readonly DotNetProject project;

    private CSharpProject(Manifest manifest, ManifestTree tree)
    {
        this.manifest = manifest;
        reader = new ManifestReader(tree);
        project = new DotNetProject(manifest, reader);
    }

    public string Path => manifest.Path;

    public string Folder => manifest.Folder;

    public string Name => project.Name;

    /// <summary>Its own file, or one that it imports, where that cannot be read.</summary>
    public BrokenManifest? Broken => reader.Broken;

    public IEnumerable<string> ReferencedPaths =>
        project.References().OfType<PackageReference>().Select(reference => reference.Path);

    /// <summary>Its global <c>using</c> aliases, with the types that they stand for.</summary>
    public IEnumerable<KeyValuePair<string, string>> Aliases =>
        project
            .Items("Using")
            .Where(item => item.Alias.Length > 0)
            .Select(item => KeyValuePair.Create(item.Alias, item.Value));

    private bool IsLibrary =>
        project.IsPackable
        && !project.Sdk.CompilesNothing
        && (project.Text("OutputType") ?? "Library").Equals("Library", StringComparison.OrdinalIgnoreCase)
        && project.Flag("IncludeBuildOutput") != false
        && !Array.Exists(ToolFlags, flag => project.Flag(flag) == true)
        && !IsAnalyzer
        && !IsUnmarkedTest;

    /// <summary>A project without the SDK has no property that says so, but references a test framework.</summary>
    private bool IsUnmarkedTest =>
        !project.Sdk.IsUsed
        && project.Items("Reference").Any(item => TestAssemblies.Contains(item.Value.Split(',')[0].ToLowerInvariant()));

    private bool IsAnalyzer =>
        Array.Exists(AnalyzerWords, word => Name.Contains(word, StringComparison.OrdinalIgnoreCase))
        && project
            .Items("PackageReference")
            .Any(item => item.Value is "Microsoft.CodeAnalysis" or "Microsoft.CodeAnalysis.Common"
                or "Microsoft.CodeAnalysis.CSharp" or "Microsoft.CodeAnalysis.CSharp.Workspaces");

    /// <summary>Null where the path is no C# project.</summary>
    public static CSharpProject? At(string path, ManifestTree tree) =>
        path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) && tree.Find(path) is { } manifest
            ? tree.Memo.Get($"C# project {manifest.Path}", () => new CSharpProject(manifest, tree))
            : null;

    /// <summary>The packed libraries in these folders that are not among tests or samples.</summary>
    public static List<CSharpProject> LibrariesIn(ManifestTree tree, IEnumerable<string> folders) =>
        [
            .. folders
                .SelectMany(folder =>
                    tree.Shape.Within(folder)
                        .Where(path => !Package.IsAsideFolder(RepoPath.Below(RepoPath.Parent(path), folder)))
                        .Append(folder)
                )
                .Distinct()
                .Select(path => At(path, tree))
                .OfType<CSharpProject>()
                .Where(project => project.IsLibrary || project.manifest.Fault is not null),
        ];

    /// <summary>Those of the C# files that any of its builds compiles.</summary>
    public HashSet<string> CompiledFiles(PathIndex files)
    {
        HashSet<string> compiled = [];
        if (
            project.Sdk.IsUsed
            && project.Flag("EnableDefaultItems") != false
            && project.Flag("EnableDefaultCompileItems") != false
        )
        {
            compiled.UnionWith(files.Within(Folder).Where(IsDefaultItem));
            compiled.ExceptWith(project.DefaultExcludes().SelectMany(files.Matching));
        }

        foreach (var item in project.CompileItems())
        {
            compiled.UnionWith(item.Include.SelectMany(files.Matching).Except(item.Exclude.SelectMany(files.Matching)));
            compiled.ExceptWith(item.Remove.SelectMany(files.Matching));
        }

        return compiled;
    }

    private bool IsDefaultItem(string path)
    {
        var below = RepoPath.Below(path, Folder);
        return !below.StartsWith("bin/", StringComparison.OrdinalIgnoreCase)
            && !below.StartsWith("obj/", StringComparison.OrdinalIgnoreCase)
            && !$"/{RepoPath.Parent(below)}".Contains("/.", StringComparison.Ordinal);
    }
}

/// <summary>The patterns of one <c>Compile</c> item.</summary>
/// <param name="Include">The files that it adds.</param>
/// <param name="Exclude">Those among them that it does not.</param>
/// <param name="Remove">The files that it takes out of every build.</param>
internal sealed record CompileItem(List<string> Include, List<string> Exclude, List<string> Remove);

using GitSemver.Text;

namespace GitSemver.Projects;

internal enum Ecosystem
{
    /// <summary>A file that manifests import or look for, or a submodule.</summary>
    None,
    DotNet,
    Npm,
    Cargo,
}

/// <summary>One version of a file that says what a package is built from. It is read on first use.</summary>
/// <param name="path">From the repository's root.</param>
/// <param name="read">Gives its bytes; null for a submodule.</param>
internal sealed class Manifest(string path, Func<byte[]>? read)
{
    public const string Npm = "package.json",
        Pnpm = "pnpm-workspace.yaml",
        Cargo = "Cargo.toml";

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
    private static readonly string[] Landmarks = [Pnpm, "global.json", "nuget.config", "lerna.json"];

    private static readonly string[] DevelopmentFolders =
    [
        "test",
        "tests",
        "testing",
        "__tests__",
        "e2e",
        "spec",
        "fixture",
        "fixtures",
        "__fixtures__",
        "testdata",
        "testassets",
        "sample",
        "samples",
        "example",
        "examples",
        "demo",
        "demos",
        "playground",
        "bench",
        "benches",
        "benchmark",
        "benchmarks",
        "fuzz",
        "node_modules",
    ];

    private IReadOnlyList<DataValue>? values;
    private IReadOnlyList<BuildElement>? elements;

    public string Path => path;

    public string Folder { get; } = RepoPath.Parent(path);

    public Ecosystem Ecosystem { get; } = read is null ? Ecosystem.None : EcosystemOf(RepoPath.Name(path));

    public bool IsSubmodule => read is null;

    /// <summary>Why it could not be read, once that was tried. It then says nothing.</summary>
    public SyntaxException? Fault { get; private set; }

    /// <summary>The content of a JSON, TOML or YAML file.</summary>
    public IReadOnlyList<DataValue> Values =>
        values ??= System.IO.Path.GetExtension(path) switch
        {
            ".toml" => Parse(TomlValues.Read),
            ".json" => Parse(JsonValues.Read),
            _ => Parse(YamlValues.Read),
        };

    /// <summary>The content of an MSBuild file.</summary>
    public IReadOnlyList<BuildElement> Elements => elements ??= Parse(BuildElement.Read);

    /// <summary>The web SDK packs nothing unless it is told to.</summary>
    public bool IsWebApplication =>
        Elements.Any(element => element is { Kind: BuildElementKind.Sdk, Value: "Microsoft.NET.Sdk.Web" });

    public static bool IsNeeded(string path)
    {
        var name = RepoPath.Name(path);
        return EcosystemOf(name) != Ecosystem.None
            || EndsInAny(name, SharedEndings)
            || Landmarks.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Whether a path leads through a folder of tests, samples or the like.</summary>
    public static bool IsForDevelopment(string folder) =>
        folder.Split('/').Any(name => DevelopmentFolders.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static Ecosystem EcosystemOf(string name) =>
        name switch
        {
            Npm => Ecosystem.Npm,
            Cargo => Ecosystem.Cargo,
            _ => EndsInAny(name, ProjectEndings) ? Ecosystem.DotNet : Ecosystem.None,
        };

    private static bool EndsInAny(string name, string[] endings) =>
        endings.Contains(System.IO.Path.GetExtension(name).ToLowerInvariant());

    private List<T> Parse<T>(Func<string, List<T>> parse)
    {
        try
        {
            return read is null ? [] : parse(TextFile.Decode(read()).Text);
        }
        catch (SyntaxException fault)
        {
            Fault = fault;
            return [];
        }
    }
}

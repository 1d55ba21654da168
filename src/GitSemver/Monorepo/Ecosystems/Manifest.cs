using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>One version of a file that says what a package is built from. It is read on first use.</summary>
/// <param name="path">From the repository's root.</param>
/// <param name="read">Gives its bytes; null for a submodule.</param>
internal sealed class Manifest(string path, Func<byte[]>? read)
{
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

    private object? content;

    public string Path => path;

    public string Folder { get; } = RepoPath.Parent(path);

    /// <summary>Null for a file that manifests import or look for, and for a submodule.</summary>
    public Ecosystem? Ecosystem { get; } = read is null ? null : Ecosystem.Of(RepoPath.Name(path));

    /// <summary>Keeps what follows from this file alone.</summary>
    public Memo Memo => field ??= new();

    public bool IsSubmodule => read is null;

    /// <summary>Why it could not be read, once that was tried. It then says nothing.</summary>
    public SyntaxException? Fault { get; private set; }

    /// <summary>The content of a JSON, TOML or YAML file.</summary>
    public IReadOnlyList<DataValue> Values =>
        System.IO.Path.GetExtension(path) switch
        {
            ".toml" => Parse(TomlValues.Read),
            ".json" => Parse(JsonValues.Read),
            _ => Parse(YamlValues.Read),
        };

    public static bool IsNeeded(string path)
    {
        var name = RepoPath.Name(path);
        return Ecosystem.All.Any(ecosystem => ecosystem.IsManifest(name) || ecosystem.IsShared(name));
    }

    /// <summary>Whether a path leads through a folder of tests, samples or the like.</summary>
    public static bool IsForDevelopment(string folder) =>
        folder.Split('/').Any(name => DevelopmentFolders.Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>The content, as the parser for this kind of file gives it.</summary>
    public IReadOnlyList<T> Parse<T>(Func<string, List<T>> parse)
    {
        if (content is not List<T> parsed)
        {
            content = parsed = Read(parse);
        }

        return parsed;
    }

    private List<T> Read<T>(Func<string, List<T>> parse)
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

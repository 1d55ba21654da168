using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Cargo;

/// <summary>One entry of a table of dependencies, however it is spelled.</summary>
/// <param name="File">The Cargo.toml that has it.</param>
/// <param name="Key">The keys that lead to it. The last is its name.</param>
/// <param name="Values">All that is at or below that key.</param>
internal sealed record CargoDependency(Manifest File, string[] Key, List<DataValue> Values)
{
    public string Name => Key[^1];

    /// <summary>Null where it asks for no version.</summary>
    public DataValue? Range =>
        Detail("version") ?? Values.Find(value => value.Key.Length == Key.Length && value.Length > 0);

    private string Crate => Detail("package")?.Text ?? Name;

    /// <summary>Those of the package, of <c>[workspace.dependencies]</c> and of <c>[patch]</c>.</summary>
    public static IEnumerable<CargoDependency> In(Manifest file) =>
        file
            .Values.Where(value => DepthOf(value.Key) > 0)
            .GroupBy(value => string.Join('\n', value.Key[..DepthOf(value.Key)]))
            .Select(entry => new CargoDependency(file, entry.First().Key[..DepthOf(entry.First().Key)], [.. entry]));

    /// <summary>In npm's spelling a bare version is exact, and a space means "and".</summary>
    public static DependencyRange RangeOf(string text)
    {
        var parts = text.Split(',', StringSplitOptions.TrimEntries)
            .Select(part => part is [>= '0' and <= '9', ..] && part[^1] is not ('*' or 'x') ? "^" + part : part);
        return new DependencyRange(text, string.Join(' ', parts));
    }

    /// <summary>What it means for the package's release; null for nothing.</summary>
    public Reference? ForRelease(ManifestReader reader)
    {
        if (Key is ["workspace" or "patch", ..])
        {
            return null;
        }

        if (Key[^2] is not ("dev-dependencies" or "dev_dependencies"))
        {
            return Resolve(reader) ?? Inherited(reader);
        }

        // Cargo publishes a development dependency only if it has a version.
        var isPublished = SourceIn(CargoWorkspace.RootOf(File, reader))?.Range is not null;
        return isPublished && Resolve(reader) is PackageReference crate ? new PublishedReference(crate) : null;
    }

    /// <summary>Null for a crate from a registry or from another repository.</summary>
    public Reference? Resolve(ManifestReader reader)
    {
        var root = CargoWorkspace.RootOf(File, reader);
        var source = SourceIn(root);
        var place = $"{File.Path}:{(Detail("path") ?? Detail("workspace") ?? Values[0]).Line}";
        return source?.ByPath(place, reader) ?? source?.ByPatch(root, place, reader);
    }

    /// <summary>The entries of <c>[workspace.dependencies]</c>, each as its keys and values.</summary>
    public static ILookup<string, string> EntriesIn(Manifest root) =>
        Entries(root, "workspace")
            .SelectMany(entry => entry.Values.Where(value => value.Length > 0), (entry, value) => (entry, value))
            .OrderBy(pair => pair.entry.KeyOf(pair.value), StringComparer.Ordinal)
            .ToLookup(pair => pair.entry.Name, pair => $"{pair.entry.KeyOf(pair.value)} {pair.value.Text}");

    private string KeyOf(DataValue value) => string.Join('.', value.Key[Key.Length..].DefaultIfEmpty("version"));

    private SharedEntry? Inherited(ManifestReader reader)
    {
        if (Detail("workspace") is not { } inherits)
        {
            return null;
        }

        var list = new SharedList(CargoWorkspace.RootOf(File, reader).Path, File.Ecosystem!);
        return new SharedEntry($"{File.Path}:{inherits.Line}", Name, list, Name);
    }

    private static int DepthOf(string[] key) =>
        key switch
        {
            ["target", _, var table, _, ..] when IsTable(table) => 4,
            ["workspace", "dependencies", _, ..] or ["patch", _, _, ..] => 3,
            [var table, _, ..] when IsTable(table) => 2,
            _ => 0,
        };

    private static bool IsTable(string name) =>
        name.Replace('_', '-') is "dependencies" or "build-dependencies" or "dev-dependencies";

    private static List<CargoDependency> Entries(Manifest root, string table) =>
        root.Memo.Get(table, () => In(root).Where(dependency => dependency.Key[0] == table).ToList());

    private DataValue? Detail(string name) =>
        Values.Find(value => value.Key.Length == Key.Length + 1 && value.Key[^1] == name);

    /// <summary>The entry itself, or the workspace's that it inherits.</summary>
    private CargoDependency? SourceIn(Manifest root) =>
        Detail("workspace") is null ? this : Entries(root, "workspace").Find(dependency => dependency.Name == Name);

    private Reference? ByPath(string place, ManifestReader reader)
    {
        if (Detail("path")?.Text is not { } path)
        {
            return null;
        }

        var isRooted = path is ['/', ..] or [_, ':', ..];
        var target = isRooted ? null : RepoPath.Resolve(File.Folder, $"{path}/{CargoEcosystem.FileName}");
        return Reference.To(target, place, path, reader);
    }

    /// <summary>The workspace's <c>[patch]</c> stands in for a source, where its crate is in the range.</summary>
    private Reference? ByPatch(Manifest root, string place, ManifestReader reader)
    {
        var source = (Detail("git") ?? Detail("registry"))?.Text ?? "crates-io";
        return Entries(root, "patch")
            .Where(patch => patch.Crate == Crate && Bare(patch.Key[1]) == Bare(source))
            .Select(patch => patch.ByPath(place, reader))
            .FirstOrDefault(found => found is PackageReference crate && Admits(reader.Open(crate.Path)!, reader));

        static string Bare(string address) => address.TrimEnd('/').Replace(".git", "", StringComparison.Ordinal);
    }

    private bool Admits(Manifest crate, ManifestReader reader) =>
        Range is null || RangeOf(Range.Text).Admits(CargoWorkspace.Field(crate, "version", reader)?.Text);
}

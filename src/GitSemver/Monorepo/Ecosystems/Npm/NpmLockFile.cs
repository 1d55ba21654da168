using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>The lock file of npm or of pnpm, and where it repeats what the manifests say.</summary>
internal sealed class NpmLockFile
{
    private const string OfPnpm = "pnpm-lock.yaml";

    private readonly Dictionary<string, DataValue> values = [];

    private NpmLockFile(Manifest file)
    {
        File = file;
        foreach (var value in file.Values)
        {
            values[string.Join('\n', value.Key)] = value;
        }
    }

    public static IReadOnlyList<string> Names { get; } = ["package-lock.json", "npm-shrinkwrap.json", OfPnpm];

    public Manifest File { get; }

    public static NpmLockFile Of(Manifest file) => file.Memo.Get("lock", () => new NpmLockFile(file));

    /// <summary>For a lock file that is stamped by name: the entries of the package beside it.</summary>
    public static IEnumerable<Edit> Stamp(string name, string text, string version) =>
        name != OfPnpm && Names.Contains(name)
            ? Edit.OfStrings(JsonValues.Read(text), text, version, ["version"], ["packages", "", "version"])
            : [];

    /// <summary>pnpm keeps none.</summary>
    public IEnumerable<DataValue?> VersionsOf(Manifest package) =>
        package.Folder == File.Folder
            ? [At("version"), At("packages", "", "version")]
            : [At("packages", EntryOf(package), "version")];

    public IEnumerable<DataValue> RangesOf(NpmDependency dependency)
    {
        var (owner, section, name) = (dependency.Owner, dependency.Entry.Key[0], dependency.Name);
        DataValue?[] places =
        [
            At("packages", owner.Folder == File.Folder ? "" : EntryOf(owner), section, name),
            At("dependencies", owner.Values.At("name")?.Text ?? "", "requires", name),
            At("importers", EntryOf(owner), section, name, "specifier"),
            At("importers", EntryOf(owner), "dependencies", name, "specifier"),
            At("importers", EntryOf(owner), "specifiers", name),
            dependency.Spec.Key is ["catalog", _] ? At("catalogs", "default", name, "specifier") : null,
            dependency.Spec.Key is ["catalogs", var catalog, _] ? At("catalogs", catalog, name, "specifier") : null,
        ];
        return places.OfType<DataValue>().Where(value => value.Text == dependency.Spec.Text);
    }

    /// <summary>Whether it pins a published copy, which no new version of the workspace's package changes.</summary>
    public bool TakesFromRegistry(NpmDependency dependency)
    {
        var (owner, name) = (EntryOf(dependency.Owner), dependency.Name);
        var locked =
            At("importers", owner, dependency.Entry.Key[0], name, "version")
            ?? At("packages", $"{owner}/node_modules/{name}", "version")
            ?? At("packages", $"node_modules/{name}", "version");
        return locked?.Text is [>= '0' and <= '9', ..];
    }

    private string EntryOf(Manifest package) => RepoPath.Relative(package.Folder, File.Folder);

    private DataValue? At(params string[] key) => values.GetValueOrDefault(string.Join('\n', key));
}

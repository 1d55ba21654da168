using System.Collections.Immutable;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>The manifests of one commit, or of the work tree. Commits that change none share one.</summary>
internal sealed class ManifestTree
{
    // Project files written on Windows name each other in any letter case.
    private readonly ImmutableDictionary<string, Manifest> files;

    private ManifestTree(ImmutableDictionary<string, Manifest> files, TreeShape? shape)
    {
        this.files = files;
        Shape = shape ?? new TreeShape(files);
    }

    /// <summary>The same object for as long as no manifest comes, goes or takes another package's name.</summary>
    public TreeShape Shape { get; }

    /// <summary>The tree that this one was made from; null for none.</summary>
    public ManifestTree? Origin { get; private init; }

    /// <summary>The files of that one which this has in another version, or not at all.</summary>
    public Manifest[] Replaced { get; private init; } = [];

    /// <summary>Keeps what follows from these very files.</summary>
    public Memo Memo => field ??= new();

    public static ManifestTree Of(IEnumerable<Manifest> manifests) =>
        new(
            ImmutableDictionary
                .Create<string, Manifest>(StringComparer.OrdinalIgnoreCase)
                .SetItems(manifests.Select(manifest => KeyValuePair.Create(manifest.Path, manifest))),
            null
        );

    public Manifest? Find(string path) => files.GetValueOrDefault(path);

    /// <summary>With other versions of some files; a null one is gone.</summary>
    public ManifestTree With(List<(string Path, Manifest? Manifest)> changes)
    {
        var changed = files.RemoveRange(changes.Select(change => change.Path));
        changed = changed.SetItems(
            changes
                .Where(change => change.Manifest is not null)
                .Select(change => KeyValuePair.Create(change.Path, change.Manifest!))
        );
        return new ManifestTree(
            changed,
            changes.TrueForAll(change => KeepsShape(Find(change.Path), change.Manifest)) ? Shape : null
        )
        {
            Origin = this,
            Replaced = [.. changes.Select(change => Find(change.Path)).OfType<Manifest>()],
        };
    }

    private static bool KeepsShape(Manifest? old, Manifest? now) =>
        old is not null && now is not null && old.Ecosystem?.IsFoundAlike(old, now) != false;
}

/// <summary>Which manifests there are.</summary>
internal sealed class TreeShape(IReadOnlyDictionary<string, Manifest> files)
{
    private string[] Paths =>
        field ??= [.. files.Values.Select(manifest => manifest.Path).Order(StringComparer.OrdinalIgnoreCase)];

    /// <summary>The paths at any depth below a folder, whatever its letter case.</summary>
    public IEnumerable<string> Within(string folder)
    {
        var prefix = folder.Length == 0 ? "" : folder + "/";
        var first = ~Array.BinarySearch(Paths, prefix, StringComparer.OrdinalIgnoreCase);
        return Paths.Skip(first).TakeWhile(path => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }

    public IEnumerable<string> In(string folder) =>
        Within(folder).Where(path => RepoPath.Parent(path).Length == folder.Length);

    /// <summary>Keeps what follows from the shape alone, such as which manifest has which package's name.</summary>
    public Memo Memo { get; } = new();
}

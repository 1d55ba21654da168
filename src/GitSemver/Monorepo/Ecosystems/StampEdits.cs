using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>A new text for one value of a file.</summary>
internal sealed record NewValue(string Path, DataValue Value, string Text);

/// <summary>Some manifests have new versions. This gathers what must change with them.</summary>
/// <param name="before">The manifests as they are on disk.</param>
/// <param name="after">The same with the new versions.</param>
/// <param name="stamped">The manifests that were stamped, as they are on disk.</param>
/// <param name="open">Gives a file that is no manifest; null where there is none.</param>
internal sealed class StampEdits(
    ManifestTree before,
    ManifestTree after,
    IReadOnlySet<Manifest> stamped,
    Func<string, Manifest?> open
)
{
    private readonly Dictionary<string, Manifest?> locks = [];

    /// <summary>Whether every range follows. Otherwise only one in a stamped file does, and only if it must.</summary>
    public required bool MovesAllRanges { get; init; }

    public ManifestReader Before { get; } = new(before);

    public ManifestReader After { get; } = new(after);

    public IReadOnlySet<Manifest> Stamped => stamped;

    public List<NewValue> Values { get; } = [];

    /// <summary>The <c>file:line</c> of each range that stays, though it does not take the new version.</summary>
    public List<string> Outgrown { get; } = [];

    public IEnumerable<Manifest> Locks => locks.Values.OfType<Manifest>();

    /// <summary>The lock files of the nearest folder that has any.</summary>
    public List<Manifest> LocksFor(string folder, IReadOnlyList<string> names) =>
        RepoPath
            .SelfAndParents(folder)
            .Select(parent => names.Select(name => Lock(RepoPath.Join(parent, name))).OfType<Manifest>().ToList())
            .FirstOrDefault(found => found.Count > 0)
        ?? [];

    /// <summary>Does nothing where the file has no such value.</summary>
    public void Set(Manifest file, DataValue? value, string text)
    {
        if (value is not null && value.Text != text)
        {
            Values.Add(new NewValue(file.Path, value, text));
        }
    }

    /// <summary>Gives a range on a stamped package its new text, and returns that; null where it stays.</summary>
    /// <param name="file">The file that has the range.</param>
    /// <param name="value">The value there, which ends in the range.</param>
    /// <param name="range">The range.</param>
    /// <param name="version">The package's new version.</param>
    public string? Follow(Manifest file, DataValue value, DependencyRange range, string version)
    {
        if (!MovesAllRanges && range.Admits(version))
        {
            return null;
        }

        if (!MovesAllRanges && !stamped.Contains(file))
        {
            Outgrown.Add($"{file.Path}:{value.Line}");
            return null;
        }

        var text = value.Text[..^range.Text.Length] + range.MovedTo(version);
        Set(file, value, text);
        return text;
    }

    private Manifest? Lock(string path) => locks.TryGetValue(path, out var known) ? known : locks[path] = open(path);
}

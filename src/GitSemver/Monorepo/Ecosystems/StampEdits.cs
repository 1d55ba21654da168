using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>A new text for one value of a file.</summary>
internal sealed record NewValue(string Path, DataValue Value, string Text)
{
    /// <summary>The part of the value that the text replaces; null for all of it.</summary>
    public string? Part { get; init; }

    public Edit EditOf(string fileText) =>
        Part is null
            ? Edit.Of(Value, fileText, Text)
            : new Edit(fileText.IndexOf(Part, Value.Start, Value.Length, StringComparison.Ordinal), Part.Length, Text);
}

/// <summary>A lock file that stamping leaves behind, and the command that brings it up to date.</summary>
internal sealed record StaleLock(string Path, string Command);

/// <summary>Some manifests have new versions. This gathers what must change with them.</summary>
/// <param name="before">The manifests as they are on disk.</param>
/// <param name="after">The same with the new versions.</param>
/// <param name="stamped">The stamped manifests, as they are on disk, each with its series of versions.</param>
/// <param name="open">Gives a file that is no manifest; null where there is none.</param>
internal sealed class StampEdits(
    ManifestTree before,
    ManifestTree after,
    IReadOnlyDictionary<Manifest, string> stamped,
    Func<string, Manifest?> open
)
{
    private readonly Dictionary<string, Manifest?> locks = [];

    /// <summary>Whether every range follows. Otherwise only one in a stamped file does, and only if it must.</summary>
    public required bool MovesAllRanges { get; init; }

    public ManifestReader Before { get; } = new(before);

    public ManifestReader After { get; } = new(after);

    public IReadOnlySet<Manifest> Stamped { get; } = stamped.Keys.ToHashSet();

    public List<NewValue> Values { get; } = [];

    /// <summary>The <c>file:line</c> of each range that stays, though it does not take the new version.</summary>
    public List<string> Outgrown { get; } = [];

    public HashSet<StaleLock> StaleLocks { get; } = [];

    public IEnumerable<Manifest> Locks => locks.Values.OfType<Manifest>();

    /// <summary>The lock files of the nearest folder that has any.</summary>
    public List<Manifest> LocksFor(string folder, IReadOnlyList<string> names) =>
        RepoPath
            .SelfAndParents(folder)
            .Select(parent => names.Select(name => Lock(RepoPath.Join(parent, name))).OfType<Manifest>().ToList())
            .FirstOrDefault(found => found.Count > 0)
        ?? [];

    public bool AreInLockstep(Manifest one, Manifest other) =>
        stamped.TryGetValue(one, out var series) && series == stamped.GetValueOrDefault(other);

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
    /// <param name="isPromise">Whether users rely on the range to stay wide.</param>
    public string? Follow(Manifest file, DataValue value, DependencyRange range, string version, bool isPromise = false)
    {
        if (!MayMove(file, value, range.Admits(version)))
        {
            return null;
        }

        var text = value.Text[..^range.Text.Length] + (isPromise ? range.WidenedTo(version) : range.MovedTo(version));
        Set(file, value, text);
        return text;
    }

    /// <summary>Whether a range is ours to move. One that must move, and is not, is noted.</summary>
    public bool MayMove(Manifest file, DataValue value, bool admitsNewVersion)
    {
        if (MovesAllRanges || admitsNewVersion)
        {
            return MovesAllRanges;
        }

        if (!Stamped.Contains(file))
        {
            Outgrown.Add($"{file.Path}:{value.Line}");
        }

        return Stamped.Contains(file);
    }

    private Manifest? Lock(string path) => locks.TryGetValue(path, out var known) ? known : locks[path] = open(path);
}

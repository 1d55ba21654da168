using GitSemver.Monorepo.Ecosystems;

namespace GitSemver.Monorepo.Projects;

/// <summary>Which entries of the shared lists differ between two commits, once for all projects.</summary>
internal sealed class SharedListHistory
{
    private static readonly HashSet<string> None = [];

    private readonly Dictionary<(SharedList List, ManifestTree Tree), Reading?> readings = [];
    private readonly Dictionary<(Reading? Before, Reading After), HashSet<string>> changes = [];

    /// <summary>The keys of the entries that are new or have another value.</summary>
    public HashSet<string> Changed(SharedList list, ManifestTree before, ManifestTree after)
    {
        if (Read(list, after, near: null) is not { } now)
        {
            return None;
        }

        var old = Read(list, before, near: now);
        if (old == now)
        {
            return None;
        }

        if (!changes.TryGetValue((old, now), out var changed))
        {
            var differing = now.Entries.Where(entry => old?.Entries[entry.Key].SequenceEqual(entry) != true);
            changes[(old, now)] = changed = [.. differing.Select(entry => entry.Key)];
        }

        return changed;
    }

    private Reading? Read(SharedList list, ManifestTree tree, Reading? near)
    {
        if (readings.TryGetValue((list, tree), out var known))
        {
            return known;
        }

        if (near?.Inputs.AreSameIn(tree) == true)
        {
            return readings[(list, tree)] = near;
        }

        var reader = new ManifestReader(tree);
        var entries = reader.Open(list.Path) is { } file ? list.Ecosystem.EntriesIn(file, reader) : null;
        return readings[(list, tree)] = entries is null ? null : new Reading(entries, new ReadingInputs(reader, null));
    }

    private sealed class Reading(ILookup<string, string> entries, ReadingInputs inputs)
    {
        public ILookup<string, string> Entries => entries;

        public ReadingInputs Inputs => inputs;
    }
}

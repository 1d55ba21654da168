namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>What a project's references depend on: some items, the imports, and the properties in those.</summary>
/// <param name="properties">The names of those properties.</param>
internal sealed class UsedElements(HashSet<string> properties) : UsedContent
{
    public override bool IsSame(Manifest read, Manifest other)
    {
        // All projects ask about the same two versions of a shared file.
        var known = other.Memo.Get("changed properties", () => new Dictionary<Manifest, List<string>?>());
        if (!known.TryGetValue(read, out var changed))
        {
            known[read] = changed = ChangedProperties(read, other);
        }

        return changed is not null && !changed.Exists(properties.Contains);
    }

    /// <summary>Null where more than the values of properties has changed.</summary>
    private static List<string>? ChangedProperties(Manifest read, Manifest other)
    {
        var (before, after) = (Outline(read), Outline(other));
        if (other.Fault is not null)
        {
            return null;
        }

        var (old, now) = (PropertiesIn(before), PropertiesIn(after));
        var changed = old.Concat(now)
            .Select(definitions => definitions.Key)
            .Where(name => !old[name].SequenceEqual(now[name]))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsKept(Entry entry) => entry.Kind != BuildElementKind.Property || !changed.Contains(entry.Name);
        return before.Where(IsKept).SequenceEqual(after.Where(IsKept)) ? [.. changed] : null;
    }

    private static ILookup<string, Entry> PropertiesIn(List<Entry> entries) =>
        entries
            .Where(entry => entry.Kind == BuildElementKind.Property)
            .ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase);

    private static List<Entry> Outline(Manifest file) =>
        file.Memo.Get("outline", () => BuildElement.In(file).Where(Matters).Select(EntryOf).ToList());

    private static bool Matters(BuildElement element) =>
        element.Kind != BuildElementKind.Item || DotNetProject.ReferenceItems.Any(element.Is);

    /// <summary>Neither its line nor a package's version matters, only whether it has one.</summary>
    private static Entry EntryOf(BuildElement element)
    {
        string[] parts = [element.Value, element.Exclude, element.Remove, element.Update, element.PrivateAssets];
        var text = string.Join('\n', [.. parts, .. element.Conditions]);
        return new Entry(element.Kind, element.Name, text, HasVersion: element.Version.Length > 0);
    }

    private sealed record Entry(BuildElementKind Kind, string Name, string Text, bool HasVersion);
}

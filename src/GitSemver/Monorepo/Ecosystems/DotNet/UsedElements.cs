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

        // What both start and end with is as it was. A list of versions mostly changes in one line.
        var start = before.Zip(after).TakeWhile(pair => pair.First == pair.Second).Count();
        before.RemoveRange(0, start);
        after.RemoveRange(0, start);
        while (before.Count > 0 && after.Count > 0 && before[^1] == after[^1])
        {
            before.RemoveAt(before.Count - 1);
            after.RemoveAt(after.Count - 1);
        }

        var (old, now) = (PropertiesIn(before), PropertiesIn(after));
        var changed = old.Concat(now)
            .Select(definitions => definitions.Key)
            .Where(name => !old[name].SequenceEqual(now[name]))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsKept(Entry entry) => !entry.IsProperty || !changed.Contains(entry.Element.Name);
        return before.Where(IsKept).SequenceEqual(after.Where(IsKept)) ? [.. changed] : null;
    }

    private static ILookup<string, Entry> PropertiesIn(List<Entry> entries) =>
        entries
            .Where(entry => entry.IsProperty)
            .ToLookup(entry => entry.Element.Name, StringComparer.OrdinalIgnoreCase);

    private static List<Entry> Outline(Manifest file) =>
        [.. BuildElement.In(file).Where(Matters).Select(element => new Entry(element))];

    private static bool Matters(BuildElement element) =>
        element.Kind != BuildElementKind.Item || DotNetProject.ReferenceItems.Any(element.Is);

    /// <summary>Neither an element's line nor a package's version matters, only whether it has one.</summary>
    private readonly record struct Entry(BuildElement Element)
    {
        public bool IsProperty => Element.Kind == BuildElementKind.Property;

        public bool Equals(Entry other) =>
            Parts(Element) == Parts(other.Element) && Element.Conditions.SequenceEqual(other.Element.Conditions);

        public override int GetHashCode() => Parts(Element).GetHashCode();

        private static (BuildElementKind, string, string, string, string, string, string, bool) Parts(BuildElement e) =>
            (e.Kind, e.Name, e.Value, e.Exclude, e.Remove, e.Update, e.PrivateAssets, e.Version.Length > 0);
    }
}

using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

internal enum BuildElementKind
{
    Property,
    Item,
    Import,
    Sdk,
}

/// <summary>A property, an item, an import or the SDK of an MSBuild file, outside its targets.</summary>
/// <param name="Kind">Which of those.</param>
/// <param name="Name">The property's name, or the item's type.</param>
/// <param name="Value">The property's value, what the item includes, or the file imported.</param>
/// <param name="Conditions">Its own, and those of the groups around it.</param>
/// <param name="Line">Its line, from 1.</param>
internal sealed record BuildElement(BuildElementKind Kind, string Name, string Value, string[] Conditions, int Line)
{
    public string Exclude { get; private init; } = "";

    public string Remove { get; private init; } = "";

    public string Alias { get; private init; } = "";

    /// <summary>The items that it changes, in place of including any.</summary>
    public string Update { get; private init; } = "";

    /// <summary>A package's <c>Version</c> or <c>VersionOverride</c>.</summary>
    public string Version { get; private init; } = "";

    public string PrivateAssets { get; private init; } = "";

    /// <summary>Whether a property's value has that property in it.</summary>
    public bool ExtendsItself =>
        Value.Contains('$') && Value.Contains($"$({Name})", StringComparison.OrdinalIgnoreCase);

    public static IReadOnlyList<BuildElement> In(Manifest file) => file.Parse(Read);

    /// <exception cref="SyntaxException">The text is not XML.</exception>
    public static List<BuildElement> Read(string text) =>
        BuildXml.Read(text, root =>
        {
            List<BuildElement> elements = [new(BuildElementKind.Sdk, "Sdk", root.Attribute("Sdk"), [], 1)];
            AddChildren(elements, root, []);
            return elements;
        });

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static void AddChildren(List<BuildElement> elements, BuildXml xml, string[] outer)
    {
        var (parent, depth) = (xml.Name, xml.Depth);
        List<string> unmet = [];
        while (xml.MoveToChildOf(depth))
        {
            var (name, line, own) = (xml.Name, xml.Line, xml.Attribute("Condition"));
            string[] conditions = own.Length > 0 ? [.. outer, own] : outer;
            if (parent == "PropertyGroup")
            {
                elements.Add(new(BuildElementKind.Property, name, xml.ReadText(), conditions, line));
            }
            else if (parent == "ItemGroup")
            {
                elements.Add(ReadItem(xml, conditions));
            }
            else if (name == "Sdk" || (name == "Import" && xml.Attribute("Sdk").Length > 0))
            {
                elements.Add(new(BuildElementKind.Sdk, name, xml.Attribute(name == "Sdk" ? "Name" : "Sdk"), [], line));
            }
            else if (name == "Import")
            {
                elements.Add(new(BuildElementKind.Import, name, xml.Attribute("Project"), conditions, line));
            }
            else if (name == "When")
            {
                unmet.Add($"!({own})");
                AddChildren(elements, xml, conditions);
            }
            else if (name == "Otherwise")
            {
                AddChildren(elements, xml, [.. conditions, .. unmet]);
            }
            else if (name is "PropertyGroup" or "ItemGroup" or "ImportGroup" or "Choose")
            {
                AddChildren(elements, xml, conditions);
            }
        }
    }

    private static BuildElement ReadItem(BuildXml xml, string[] conditions)
    {
        var (name, line, depth) = (xml.Name, xml.Line, xml.Depth);
        var (include, exclude, remove) = (xml.Attribute("Include"), xml.Attribute("Exclude"), xml.Attribute("Remove"));
        var (alias, update) = (xml.Attribute("Alias"), xml.Attribute("Update"));

        // Metadata may be an attribute or an element, in any letter case.
        var overriding = xml.AttributeInAnyCase("VersionOverride");
        var version = xml.AttributeInAnyCase("Version");
        var privateAssets = xml.AttributeInAnyCase("PrivateAssets");
        string? ChildText(string child) =>
            xml.Name.Equals(child, StringComparison.OrdinalIgnoreCase) ? xml.ReadText() : null;
        while (xml.MoveToChildOf(depth))
        {
            overriding ??= ChildText("VersionOverride");
            version ??= ChildText("Version");
            privateAssets ??= ChildText("PrivateAssets");
        }

        return new(BuildElementKind.Item, name, include, conditions, line)
        {
            Exclude = exclude,
            Remove = remove,
            Alias = alias,
            Update = update,
            Version = overriding ?? version ?? "",
            PrivateAssets = privateAssets ?? "",
        };
    }
}

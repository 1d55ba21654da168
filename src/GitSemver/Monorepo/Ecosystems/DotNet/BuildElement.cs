using System.Xml;
using System.Xml.Linq;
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

    public static IReadOnlyList<BuildElement> In(Manifest file) => file.Parse(Read);

    /// <exception cref="SyntaxException">The text is not XML.</exception>
    public static List<BuildElement> Read(string text)
    {
        var root = ParseXml(text).Root!;
        List<BuildElement> elements = [new(BuildElementKind.Sdk, "Sdk", root.Attribute("Sdk")?.Value ?? "", [], 1)];
        Add(elements, root, []);
        return elements;
    }

    /// <summary>No DTD is read, so no other file is.</summary>
    /// <exception cref="SyntaxException">The text is not XML.</exception>
    public static XDocument ParseXml(string text)
    {
        XmlReader Open() =>
            XmlReader.Create(
                new StringReader(RawText.ToUnicode(text)),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null }
            );
        try
        {
            if (text.AsSpan().Count('<') > SyntaxException.Deepest)
            {
                using var scan = Open();
                EnsureNotTooDeep(scan);
            }

            using var reader = Open();
            return XDocument.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException exception)
        {
            throw new SyntaxException("XML", exception.LineNumber, exception.Message);
        }
    }

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static void EnsureNotTooDeep(XmlReader reader)
    {
        while (reader.Read())
        {
            if (reader.Depth > SyntaxException.Deepest)
            {
                throw SyntaxException.TooDeep(((IXmlLineInfo)reader).LineNumber);
            }
        }
    }

    /// <summary>It may be an attribute or an element, in any letter case.</summary>
    private static string? Metadata(XElement item, string name)
    {
        bool IsNamed(XName written) => written.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);
        var value = item.Attributes().FirstOrDefault(attribute => IsNamed(attribute.Name))?.Value;
        return (value ?? item.Elements().FirstOrDefault(child => IsNamed(child.Name))?.Value)?.Trim();
    }

    private static void Add(List<BuildElement> elements, XElement parent, string[] outer)
    {
        foreach (var element in parent.Elements())
        {
            string Attribute(string name) => element.Attribute(name)?.Value.Trim() ?? "";
            var (name, line) = (element.Name.LocalName, ((IXmlLineInfo)element).LineNumber);
            string[] conditions = Attribute("Condition") is { Length: > 0 } own ? [.. outer, own] : outer;
            if (parent.Name.LocalName == "PropertyGroup")
            {
                var value = string.Concat(element.Nodes().OfType<XText>().Select(node => node.Value));
                elements.Add(new(BuildElementKind.Property, name, value.Trim(), conditions, line));
            }
            else if (parent.Name.LocalName == "ItemGroup")
            {
                elements.Add(
                    new(BuildElementKind.Item, name, Attribute("Include"), conditions, line)
                    {
                        Exclude = Attribute("Exclude"),
                        Remove = Attribute("Remove"),
                        Alias = Attribute("Alias"),
                        Update = Attribute("Update"),
                        Version = Metadata(element, "VersionOverride") ?? Metadata(element, "Version") ?? "",
                        PrivateAssets = Metadata(element, "PrivateAssets") ?? "",
                    }
                );
            }
            else if (name == "Sdk" || (name == "Import" && Attribute("Sdk").Length > 0))
            {
                elements.Add(new(BuildElementKind.Sdk, name, Attribute(name == "Sdk" ? "Name" : "Sdk"), [], line));
            }
            else if (name == "Import")
            {
                elements.Add(new(BuildElementKind.Import, name, Attribute("Project"), conditions, line));
            }
            else if (name == "Otherwise")
            {
                var others = element.ElementsBeforeSelf().Select(when => $"!({when.Attribute("Condition")?.Value})");
                Add(elements, element, [.. conditions, .. others]);
            }
            else if (name is "PropertyGroup" or "ItemGroup" or "ImportGroup" or "Choose" or "When")
            {
                Add(elements, element, conditions);
            }
        }
    }
}

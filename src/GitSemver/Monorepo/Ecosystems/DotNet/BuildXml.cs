using System.Xml;
using System.Xml.Linq;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>Goes through the elements of an MSBuild file. No DTD is read, so no other file is.</summary>
internal sealed class BuildXml(XmlReader reader)
{
    // All the versions of a file then share the strings of their names.
    [ThreadStatic]
    private static XmlReaderSettings? settings;

    public string Name => reader.LocalName;

    public int Line => ((IXmlLineInfo)reader).LineNumber;

    public int Depth => reader.Depth;

    /// <summary>Reads the root element in some way, and makes sure that all the rest is XML too.</summary>
    /// <exception cref="SyntaxException">The text is not XML.</exception>
    public static T Read<T>(string text, Func<BuildXml, T> readRoot)
    {
        try
        {
            using var reader = Open(text);
            reader.MoveToContent();
            var xml = new BuildXml(reader);
            var result = readRoot(xml);
            while (xml.MoveOn()) { }

            return result;
        }
        catch (XmlException exception)
        {
            throw new SyntaxException("XML", exception.LineNumber, exception.Message);
        }
    }

    /// <exception cref="SyntaxException">The text is not XML.</exception>
    public static XDocument Parse(string text)
    {
        // A document that is too deep must be refused before it is built.
        Read(text, root => root.Name);
        using var reader = Open(text);
        return XDocument.Load(reader, LoadOptions.SetLineInfo);
    }

    /// <summary>Empty where the element has none of this name.</summary>
    public string Attribute(string name) => reader.HasAttributes ? reader.GetAttribute(name)?.Trim() ?? "" : "";

    /// <summary>Null where the element has none of this name, in any letter case.</summary>
    public string? AttributeInAnyCase(string name)
    {
        string? value = null;
        while (value is null && reader.MoveToNextAttribute())
        {
            value = reader.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase) ? reader.Value.Trim() : null;
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>Goes to the next child of the element at a depth; false where it has no more.</summary>
    public bool MoveToChildOf(int depth)
    {
        while (MoveWithin(depth))
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Goes to the element's end, and gives the text that stands directly in it.</summary>
    public string ReadText()
    {
        var depth = reader.Depth;
        List<string> parts = [];
        while (MoveWithin(depth))
        {
            if (reader.Depth == depth + 1 && reader.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement))
            {
                parts.Add(reader.Value);
            }
        }

        return string.Join("", parts).Trim();
    }

    private static XmlReader Open(string text)
    {
        settings ??= new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            NameTable = new NameTable(),
        };
        return XmlReader.Create(new StringReader(RawText.ToUnicode(text)), settings);
    }

    private bool MoveWithin(int depth) =>
        !(reader.Depth == depth && reader.IsEmptyElement) && MoveOn() && reader.Depth > depth;

    private bool MoveOn()
    {
        var hasMore = reader.Read();
        return reader.Depth > SyntaxException.Deepest ? throw SyntaxException.TooDeep(Line) : hasMore;
    }
}

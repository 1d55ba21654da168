using System.Globalization;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace GitSemver.Text;

internal static class TomlValues
{
    /// <summary>The text of a list with no items, which would otherwise leave no trace.</summary>
    public const string EmptyList = "[]";

    /// <summary>A table's header is listed too, as an empty value, since a table may hold nothing.</summary>
    /// <exception cref="SyntaxException">The text is not TOML.</exception>
    public static List<DataValue> Read(string text)
    {
        // A comment in another encoding is no reason to refuse the file.
        var document = Parse(RawText.ToUnicode(text).Replace('\uFFFD', '?'));
        List<DataValue> values = [];
        Dictionary<string, int> counts = [];
        foreach (var pair in document.KeyValues)
        {
            Add(values, [], pair, text);
        }

        foreach (var table in document.Tables)
        {
            var key = KeyOf(table.Name!);
            if (table is TableArraySyntax)
            {
                var name = string.Join('\n', key);
                counts[name] = counts.GetValueOrDefault(name) + 1;
                key = [.. key, (counts[name] - 1).ToString(CultureInfo.InvariantCulture)];
            }

            values.Add(new DataValue(key, "", table.Span.Offset, 0, table.Span.Start.Line + 1));
            foreach (var pair in table.Items)
            {
                Add(values, key, pair, text);
            }
        }

        return values;
    }

    private static DocumentSyntax Parse(string text)
    {
        try
        {
            var document = SyntaxParser.Parse(text);
            var fault = document.Diagnostics.FirstOrDefault(found => found.Kind == DiagnosticMessageKind.Error);
            return fault is null ? document : throw Fault(fault.Span.Start.Line + 1, fault.Message);
        }
        catch (TomlException exception)
        {
            throw Fault(exception.Line ?? 1, exception.Message);
        }
    }

    // The parser's own words for this advise changing one of its options.
    private static SyntaxException Fault(long line, string message) =>
        message.Contains("MaxDepth", StringComparison.Ordinal)
            ? SyntaxException.TooDeep(line)
            : new SyntaxException("TOML", line, message);

    private static string[] KeyOf(KeySyntax key) => [NameOf(key.Key), .. key.DotKeys.Select(part => NameOf(part.Key))];

    private static string NameOf(BareKeyOrStringValueSyntax? part) =>
        (part as StringValueSyntax)?.Value ?? (part as BareKeySyntax)?.Key?.Text ?? "";

    private static void Add(List<DataValue> values, string[] outer, KeyValueSyntax pair, string text) =>
        Add(values, [.. outer, .. KeyOf(pair.Key!)], pair.Value!, text);

    private static void Add(List<DataValue> values, string[] key, ValueSyntax value, string text)
    {
        switch (value)
        {
            case InlineTableSyntax table:
                foreach (var item in table.Items)
                {
                    Add(values, key, item.KeyValue!, text);
                }

                break;
            case ArraySyntax { Items.ChildrenCount: 0 }:
                values.Add(new DataValue(key, EmptyList, value.Span.Offset, 0, value.Span.Start.Line + 1));
                break;
            case ArraySyntax array:
                var index = 0;
                foreach (var item in array.Items)
                {
                    Add(values, [.. key, (index++).ToString(CultureInfo.InvariantCulture)], item.Value!, text);
                }

                break;
            default:
                var span = (value as StringValueSyntax)?.Token?.Span ?? value.Span;
                var length = Math.Min(span.Length, text.Length - span.Offset);
                var read = (value as StringValueSyntax)?.Value ?? text.Substring(span.Offset, length).Trim();
                values.Add(new DataValue(key, read, span.Offset, length, span.Start.Line + 1));
                break;
        }
    }
}

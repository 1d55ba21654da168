using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using GitSemver.Text;

namespace GitSemver.Cli.Output;

/// <summary>
/// A JSON object's members, in order. A value is null, a bool, an int, text, another object or a sequence of these.
/// </summary>
internal sealed class Json : OrderedDictionary<string, object?>
{
    public static string Write(object value)
    {
        var buffer = new ArrayBufferWriter<byte>();

        // The default encoder guards HTML, and would spell the + in every version as \u002B.
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(buffer, options))
        {
            Write(writer, value);
        }

        // A shell on Windows decodes a pipe in its own code page, which only ASCII is sure to survive.
        var text = RawText.Decode(buffer.WrittenSpan);
        return Ascii.IsValid(text)
            ? text
            : string.Concat(text.Select(c => char.IsAscii(c) ? $"{c}" : $"\\u{(int)c:X4}"));
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case int number:
                writer.WriteNumberValue(number);
                break;
            case Literal literal:
                writer.WriteRawValue(literal.Text);
                break;
            case Json members:
                writer.WriteStartObject();
                foreach (var (name, member) in members)
                {
                    writer.WritePropertyName(name);
                    Write(writer, member);
                }

                writer.WriteEndObject();
                break;
            case IEnumerable<object> items:
                writer.WriteStartArray();
                foreach (var item in items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            default:
                writer.WriteStringValue(RawText.ToUnicode(value.ToString() ?? ""));
                break;
        }
    }

    /// <summary>A number of any size, or a truth value, already as text.</summary>
    internal sealed record Literal(string Text);
}

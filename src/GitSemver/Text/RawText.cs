using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace GitSemver.Text;

/// <summary>
/// Git's names are bytes. A byte that is not UTF-8 travels as a lone surrogate, and so comes out as it went in.
/// </summary>
internal static class RawText
{
    private const int FirstEscape = 0xDC00;

    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var text = new StringBuilder();
        while (!bytes.IsEmpty)
        {
            var isValid = Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done;
            text.Append(isValid ? rune.ToString() : ((char)(FirstEscape + bytes[0])).ToString());
            bytes = bytes[(isValid ? length : 1)..];
        }

        return text.ToString();
    }

    public static byte[] Encode(string text)
    {
        var bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        var rest = text.AsSpan();
        var count = 0;
        while (true)
        {
            Utf8.FromUtf16(rest, bytes.AsSpan(count), out var read, out var written, replaceInvalidSequences: false);
            count += written;
            if (read == rest.Length)
            {
                return bytes[..count];
            }

            bytes[count++] = rest[read] - FirstEscape is >= 0x80 and <= 0xFF ? (byte)rest[read] : (byte)'?';
            rest = rest[(read + 1)..];
        }
    }

    /// <summary>For formats that must be valid Unicode, such as JSON and XML.</summary>
    public static string ToUnicode(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))
            : text;

    /// <summary>Spells out the characters with which text could steer a terminal or reorder a line.</summary>
    public static string Printable(string text) =>
        text.Any(IsSteering)
            ? string.Concat(ToUnicode(text).Select(c => IsSteering(c) ? $"\\u{(int)c:x4}" : c.ToString()))
            : ToUnicode(text);

    private static bool IsSteering(char c) =>
        (char.IsControl(c) && c != '\t') || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}

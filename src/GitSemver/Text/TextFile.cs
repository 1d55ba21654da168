using System.Text;

namespace GitSemver.Text;

/// <summary>A file's text, with what it takes to write the same bytes again.</summary>
/// <param name="Text">Without its byte-order mark, and with its own line ends.</param>
/// <param name="Mark">That mark; empty for none.</param>
/// <param name="Wide">UTF-16 or UTF-32; null for UTF-8 and for any code page, whose other bytes pass through.</param>
internal sealed record TextFile(string Text, byte[] Mark, Encoding? Wide)
{
    public static TextFile Decode(byte[] content)
    {
        var (wide, markLength) = content switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [not 0, 0, ..] => (Encoding.Unicode, 0),
            [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => ((Encoding?)null, 0),
        };
        var body = content.AsSpan(markLength);
        return new TextFile(wide?.GetString(body) ?? RawText.Decode(body), content[..markLength], wide);
    }

    public byte[] Encode() => [.. Mark, .. Wide?.GetBytes(Text) ?? RawText.Encode(Text)];
}

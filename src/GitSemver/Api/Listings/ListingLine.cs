using GitSemver.Text;

namespace GitSemver.Api.Listings;

/// <summary>A line that is not blank.</summary>
/// <param name="Text">Without the space round it.</param>
/// <param name="Indent">How much space stood before it.</param>
internal readonly record struct ListingLine(string Text, int Indent)
{
    public bool IsComment => Text is ['/', '/', ..];

    private static ReadOnlySpan<byte> ByteOrderMark => "\uFEFF"u8;

    /// <summary>Decodes line by line, since copies of a large listing would cost most of the time.</summary>
    public static List<ListingLine> AllIn(byte[] content)
    {
        var isWide = content.AsSpan(0, Math.Min(content.Length, 4)).Contains((byte)0);
        ReadOnlySpan<byte> rest = isWide ? RawText.Encode(TextFile.Decode(content).Text) : content;
        var lines = new List<ListingLine>(rest.Count((byte)'\n') + 1);
        while (!rest.IsEmpty)
        {
            var end = rest.IndexOfAny("\r\n"u8) is >= 0 and var at ? at : rest.Length;

            // Files that were joined by cat have the mark in the middle too.
            var line = rest[(rest.StartsWith(ByteOrderMark) ? ByteOrderMark.Length : 0)..end].TrimEnd(" \t"u8);
            var text = line.TrimStart(" \t"u8);
            if (!text.IsEmpty)
            {
                lines.Add(new ListingLine(RawText.Decode(text), line.Length - text.Length));
            }

            rest = rest[Math.Min(end + 1, rest.Length)..];
        }

        return lines;
    }
}

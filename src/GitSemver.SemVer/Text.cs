using System.Globalization;
using System.Numerics;

namespace GitSemver.SemVer;

/// <summary>What the parsers share: the length limit, digits, and the wording of faults.</summary>
internal static class Text
{
    public const int MaxLength = 4096;
    public const string TooLong = "it is longer than 4,096 characters";

    public static int CountDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && char.IsAsciiDigit(text[count]))
        {
            count++;
        }

        return count;
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => !text.IsEmpty && CountDigits(text) == text.Length;

    public static BigInteger Number(ReadOnlySpan<char> digits) =>
        digits.Length <= 18
            ? long.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture)
            : BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>Names the character at an index and its position, counted from 1.</summary>
    public static string Found(ReadOnlySpan<char> text, int index, int offset = 0) =>
        index < text.Length
            ? $"{Quote(text.Slice(index, 1))} at position {offset + index + 1}"
            : $"the end at position {offset + index + 1}";

    /// <summary>Quotes input for a message: cut short, and with invisible characters spelled out.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Shown = 64;
        var visible = text[..Math.Min(text.Length, Shown)]
            .ToArray()
            .Select(c =>
                char.IsControl(c) || char.IsSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format
                    ? $"\\u{(int)c:x4}"
                    : c.ToString()
            );
        return $"'{string.Concat(visible)}{(text.Length > Shown ? "..." : "")}'";
    }

    public static bool TryCopy(string text, Span<char> destination, out int charsWritten)
    {
        var fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }
}

namespace GitSemver.Text;

/// <summary>
/// Patterns for ref names, read as git reads them: <c>*</c> (slashes too), <c>?</c>, <c>[a-z]</c> and <c>\</c>.
/// </summary>
internal static class Glob
{
    private const string Wildcards = @"*?[\";

    public static bool MatchesAny(IReadOnlyList<string> patterns, string name)
    {
        for (var i = 0; i < patterns.Count; i++)
        {
            if (Matches(patterns[i], name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The pattern that matches this text alone.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(c => c is '*' or '?' or '[' or '\\' ? $"\\{c}" : $"{c}"));

    public static bool Matches(string pattern, string name) =>
        pattern.AsSpan().ContainsAny(Wildcards)
            ? Matches(RawText.Encode(pattern), RawText.Encode(name))
            : pattern == name;

    // Only the last star is ever retried, so no pattern takes exponential time.
    private static bool Matches(ReadOnlySpan<byte> pattern, ReadOnlySpan<byte> name)
    {
        int p = 0,
            n = 0,
            afterStar = -1,
            retryAt = 0;
        while (n < name.Length)
        {
            if (pattern[p..] is [(byte)'*', ..])
            {
                (afterStar, retryAt) = (++p, n);
                continue;
            }

            var length = MatchOne(pattern[p..], name[n]);
            if (length > 0)
            {
                (p, n) = (p + length, n + 1);
            }
            else if (afterStar >= 0)
            {
                (p, n) = (afterStar, ++retryAt);
            }
            else
            {
                return false;
            }
        }

        return pattern[p..].TrimStart((byte)'*').IsEmpty;
    }

    /// <summary>The length of the pattern's first item if it matches the byte, else 0.</summary>
    private static int MatchOne(ReadOnlySpan<byte> pattern, byte value) =>
        pattern switch
        {
            [] or [(byte)'\\'] => 0,
            [(byte)'?', ..] => 1,
            [(byte)'\\', var escaped, ..] => escaped == value ? 2 : 0,
            [(byte)'[', ..] => MatchSet(pattern, value),
            [var literal, ..] => literal == value ? 1 : 0,
        };

    private static int MatchSet(ReadOnlySpan<byte> pattern, byte value)
    {
        var isNegated = pattern is [_, (byte)'!' or (byte)'^', ..];
        var first = isNegated ? 2 : 1;
        var found = false;
        for (var at = first; at < pattern.Length; at++)
        {
            if (pattern[at] == ']' && at > first)
            {
                return found != isNegated ? at + 1 : 0;
            }

            var length = pattern[at..].StartsWith("[:"u8) ? pattern[(at + 2)..].IndexOf(":]"u8) : -1;
            if (length >= 0)
            {
                found |= IsInClass(RawText.Decode(pattern.Slice(at + 2, length)), (char)value);
                at += length + 3;
                continue;
            }

            var low = Unescape(pattern, ref at);
            var high = low;
            if (pattern[at..] is [_, (byte)'-', not (byte)']', ..])
            {
                at += 2;
                high = Unescape(pattern, ref at);
            }

            found |= value == low || (value >= low && value <= high);
        }

        return 0;
    }

    private static byte Unescape(ReadOnlySpan<byte> pattern, ref int at) =>
        pattern[at..] is [(byte)'\\', _, ..] ? pattern[++at] : pattern[at];

    private static bool IsInClass(string name, char c) =>
        name switch
        {
            "alnum" => char.IsAsciiLetterOrDigit(c),
            "alpha" => char.IsAsciiLetter(c),
            "digit" => char.IsAsciiDigit(c),
            "lower" => char.IsAsciiLetterLower(c),
            "upper" => char.IsAsciiLetterUpper(c),
            "xdigit" => char.IsAsciiHexDigit(c),
            "graph" or "print" => c is > ' ' and <= '~',
            "punct" => c is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(c),
            _ => false,
        };
}

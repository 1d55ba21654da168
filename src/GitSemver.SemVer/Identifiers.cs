using System.Globalization;

namespace GitSemver.SemVer;

/// <summary>The dot-separated lists that make up a prerelease and build metadata.</summary>
internal static class Identifiers
{
    public static string[] Split(string list) => list.Length == 0 ? [] : list.Split('.');

    public static bool IsAllowed(char c) => char.IsAsciiLetterOrDigit(c) || c == '-';

    /// <summary>What is wrong with a list that starts at an offset in its text, or null.</summary>
    public static string? FindFault(ReadOnlySpan<char> list, bool isPrerelease, int offset)
    {
        var part = isPrerelease ? "the prerelease" : "the build metadata";
        for (int start = 0, i = 0; i <= list.Length; i++)
        {
            if (i < list.Length && list[i] != '.')
            {
                if (!IsAllowed(list[i]))
                {
                    return $"{part} has {Text.Found(list, i, offset)}, where only ASCII letters, digits, "
                        + "hyphens and dots may stand";
                }

                continue;
            }

            var identifier = list[start..i];
            if (identifier.IsEmpty)
            {
                return $"{part} has an empty identifier at position {offset + start + 1}";
            }

            if (isPrerelease && identifier is ['0', _, ..] && Text.IsNumber(identifier))
            {
                return $"{part} has a number with a leading zero at position {offset + start + 1}";
            }

            start = i + 1;
        }

        return null;
    }

    public static int Compare(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        while (!left.IsEmpty && !right.IsEmpty)
        {
            var order = CompareOne(TakeFirst(ref left), TakeFirst(ref right));
            if (order != 0)
            {
                return order;
            }
        }

        return left.Length.CompareTo(right.Length);
    }

    /// <summary>Whether a list is the label itself, or the label and then a counter.</summary>
    public static bool IsCountedUnder(string list, string label) =>
        label.Length > 0
        && list.StartsWith(label, StringComparison.Ordinal)
        && (list.AsSpan(label.Length) is [] or ['.', ..] || Text.IsNumber(list.AsSpan(label.Length)));

    /// <summary>
    /// Adds one to the last number that ends an identifier, keeping its width; appends <c>.1</c> where none does.
    /// </summary>
    public static string Increment(string list)
    {
        var identifiers = Split(list);
        var last = Array.FindLastIndex(identifiers, identifier => char.IsAsciiDigit(identifier[^1]));
        if (last < 0)
        {
            return list + ".1";
        }

        var stem = identifiers[last].TrimEnd("0123456789".ToCharArray());
        var digits = identifiers[last][stem.Length..];
        identifiers[last] =
            stem + (Text.Number(digits) + 1).ToString(CultureInfo.InvariantCulture).PadLeft(digits.Length, '0');
        return string.Join('.', identifiers);
    }

    private static ReadOnlySpan<char> TakeFirst(scoped ref ReadOnlySpan<char> list)
    {
        var dot = list.IndexOf('.');
        var first = dot < 0 ? list : list[..dot];
        list = dot < 0 ? [] : list[(dot + 1)..];
        return first;
    }

    private static int CompareOne(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        var isNumber = Text.IsNumber(left);
        if (isNumber != Text.IsNumber(right))
        {
            return isNumber ? -1 : 1;
        }

        if (!isNumber)
        {
            return left.SequenceCompareTo(right);
        }

        // Compared as digits, so no length overflows. Only build metadata can have leading zeros; they break ties.
        var leftDigits = left.TrimStart('0');
        var rightDigits = right.TrimStart('0');
        if (leftDigits.Length != rightDigits.Length)
        {
            return leftDigits.Length.CompareTo(rightDigits.Length);
        }

        var order = leftDigits.SequenceCompareTo(rightDigits);
        return order != 0 ? order : left.Length.CompareTo(right.Length);
    }
}

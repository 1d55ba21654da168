namespace GitSemver.Text;

/// <summary>Small helps for wording messages.</summary>
internal static class Wording
{
    /// <summary>" Did you mean 'x'?" for the nearest choice, or nothing where none is near or two are.</summary>
    public static string Suggestion(string word, IEnumerable<string> choices)
    {
        var slips = word.TrimStart('-').Length switch
        {
            < 3 => 0,
            < 8 => 1,
            < 12 => 2,
            _ => 3,
        };
        var nearest = choices
            .Where(choice => Math.Abs(choice.Length - word.Length) <= slips)
            .GroupBy(choice => Distance(word.ToLowerInvariant(), choice.ToLowerInvariant()))
            .Where(equals => equals.Key <= slips)
            .MinBy(equals => equals.Key);
        return nearest?.ToList() is [var only] ? $" Did you mean '{only}'?" : "";
    }

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first few names, and how many more there are.</summary>
    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(3)) + (names.Count > 3 ? $" and {names.Count - 3} more" : "");

    /// <summary>Input, quoted and cut to a length that a message can hold.</summary>
    public static string Quote(string text) => $"'{RawText.Printable(text.Length > 80 ? text[..80] + "..." : text)}'";

    /// <summary>One word for a POSIX shell, quoted only if it needs it.</summary>
    public static string QuoteForShell(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' or '+' or '_' or '/' or ':')
            ? text
            : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>How many slips: a letter added, dropped or changed, or two swapped.</summary>
    private static int Distance(string left, string right)
    {
        var (older, last) = (Array.Empty<int>(), Enumerable.Range(0, right.Length + 1).ToArray());
        for (var i = 1; i <= left.Length; i++)
        {
            var row = new int[right.Length + 1];
            row[0] = i;
            for (var j = 1; j <= right.Length; j++)
            {
                var changed = last[j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                row[j] = Math.Min(changed, Math.Min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }

            (older, last) = (last, row);
        }

        return last[^1];
    }
}

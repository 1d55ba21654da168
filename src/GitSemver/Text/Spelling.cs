namespace GitSemver.Text;

/// <summary>Small helps for wording messages.</summary>
internal static class Spelling
{
    /// <summary>" Did you mean 'x'?" for the nearest of the choices, or nothing where none is near.</summary>
    public static string Suggestion(string word, IEnumerable<string> choices) =>
        choices.Where(choice => IsNear(word, choice)).MinBy(choice => Distance(word, choice)) is { } nearest
            ? $" Did you mean '{nearest}'?"
            : "";

    public static bool IsNear(string word, string choice) =>
        word.Length <= 2 * choice.Length + 2 && Distance(word, choice) <= Math.Max(2, choice.Length / 2);

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(3)) + (names.Count > 3 ? $" and {names.Count - 3} more" : "");

    /// <summary>Input, quoted and cut to a length that a message can hold.</summary>
    public static string Quote(string text) => $"'{RawText.Printable(text.Length > 80 ? text[..80] + "..." : text)}'";

    /// <summary>One word for a POSIX shell, quoted only if it needs it.</summary>
    public static string ShellWord(string text) =>
        text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' or '+' or '_' or '/' or ':')
            ? text
            : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static int Distance(string left, string right)
    {
        var row = Enumerable.Range(0, right.Length + 1).ToArray();
        foreach (var letter in left)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= right.Length; j++)
            {
                var replaced =
                    diagonal + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(right[j - 1]) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}

namespace GitSemver.Text;

/// <summary>A stretch of a file's text, and what is to stand there.</summary>
internal sealed record Edit(int Start, int Length, string Text)
{
    /// <summary>Replaces a value between the quotes that it has.</summary>
    public static Edit Of(DataValue value, string fileText, string text)
    {
        var written = fileText.AsSpan(value.Start, value.Length);
        if (value.Text.Length > 0 && written is ['&' or '!', ..] && written.LastIndexOf(value.Text) is > 0 and var at)
        {
            // YAML's anchor or tag stays.
            return new Edit(value.Start + at, value.Text.Length, text);
        }

        var quotes = written is ['"' or '\'', ..] ? 1 : 0;
        if (written.Length >= 6 && written is ['"', '"', '"', ..] or ['\'', '\'', '\'', ..])
        {
            quotes = 3;
        }

        return new Edit(value.Start + quotes, value.Length - (2 * quotes), text);
    }

    /// <summary>Replaces the quoted strings at these keys, where the file has them.</summary>
    public static IEnumerable<Edit> OfStrings(
        IReadOnlyList<DataValue> values,
        string fileText,
        string text,
        params string[][] keys
    ) =>
        keys.Select(key => values.At(key))
            .Where(value => value is not null && fileText[value.Start] is '"' or '\'')
            .Select(value => Of(value!, fileText, text));

    public bool Overlaps(Edit other) => Start <= other.Start + other.Length && other.Start <= Start + Length;
}

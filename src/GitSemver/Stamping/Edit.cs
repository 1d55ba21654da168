using GitSemver.Text;

namespace GitSemver.Stamping;

/// <summary>A stretch of a file's text, and what is to stand there.</summary>
internal sealed record Edit(int Start, int Length, string Text)
{
    /// <summary>Replaces a value between the quotes that it has.</summary>
    public static Edit Of(DataValue value, string fileText, string text)
    {
        var written = fileText.AsSpan(value.Start, value.Length);
        var quotes = written is ['"' or '\'', ..] ? 1 : 0;
        if (written.Length >= 6 && written is ['"', '"', '"', ..] or ['\'', '\'', '\'', ..])
        {
            quotes = 3;
        }

        return new Edit(value.Start + quotes, value.Length - (2 * quotes), text);
    }

    public bool Overlaps(Edit other) => Start <= other.Start + other.Length && other.Start <= Start + Length;
}

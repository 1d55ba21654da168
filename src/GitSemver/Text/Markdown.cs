using System.Text;

namespace GitSemver.Text;

internal static class Markdown
{
    /// <summary>Keeps text from turning into markup or HTML.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        var printable = RawText.Printable(text);
        var marker = BlockMarkerIn(printable);
        for (var i = 0; i < printable.Length; i++)
        {
            escaped.Append(i == marker ? $"\\{printable[i]}" : Escape(printable[i]));
        }

        return escaped.ToString();
    }

    /// <summary>Where the character is that would make a line a heading or a list item; -1 for none.</summary>
    private static int BlockMarkerIn(string line)
    {
        if (line is ['#' or '-' or '+', ..])
        {
            return 0;
        }

        var afterNumber = line.AsSpan().IndexOfAnyExceptInRange('0', '9');
        return afterNumber > 0 && line.AsSpan(afterNumber) is ['.' or ')', ' ', ..] ? afterNumber : -1;
    }

    private static string Escape(char c) =>
        c switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '\\' or '`' or '*' or '_' or '[' or ']' or '~' or '|' => $"\\{c}",
            _ => c.ToString(),
        };
}

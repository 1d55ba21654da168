using System.Text;

namespace GitSemver.Text;

internal static class Markdown
{
    /// <summary>Keeps one line from turning into markup or HTML. Its code spans stay as written.</summary>
    public static string Escape(string text)
    {
        var line = RawText.Printable(text);
        var escaped = new StringBuilder();
        var marker = BlockMarkerIn(line);
        var spanEnds = CodeSpans(line);
        for (var i = 0; i < line.Length; i++)
        {
            if (spanEnds?.TryGetValue(i, out var end) == true)
            {
                escaped.Append(line, i, end - i);
                i = end - 1;
            }
            else
            {
                Append(escaped, line[i], isMarker: i == marker);
            }
        }

        return escaped.ToString();
    }

    /// <summary>A fenced block that none of its lines can close.</summary>
    public static IEnumerable<string> CodeBlock(IReadOnlyList<string> lines)
    {
        var longest = lines.Max(line => line.TrimStart().TakeWhile(c => c == '`').Count());
        var fence = new string('`', Math.Max(3, longest + 1));
        return [fence, .. lines.Select(RawText.Printable), fence];
    }

    /// <summary>For each run of backticks, where the next run of the same length ends.</summary>
    private static Dictionary<int, int>? CodeSpans(string line)
    {
        if (!line.Contains('`', StringComparison.Ordinal))
        {
            return null;
        }

        Dictionary<int, int> ends = [];
        Dictionary<int, int> lastStartByLength = [];
        for (var start = line.IndexOf('`'); start >= 0;)
        {
            var end = line.Length - line.AsSpan(start).TrimStart('`').Length;
            if (lastStartByLength.TryGetValue(end - start, out var opening))
            {
                ends[opening] = end;
            }

            lastStartByLength[end - start] = start;
            start = line.IndexOf('`', end);
        }

        return ends;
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

    private static void Append(StringBuilder text, char c, bool isMarker) =>
        _ = c switch
        {
            '<' => text.Append("&lt;"),
            '>' => text.Append("&gt;"),
            '&' => text.Append("&amp;"),
            '\\' or '`' or '*' or '_' or '[' or ']' or '~' or '|' => text.Append('\\').Append(c),
            _ => isMarker ? text.Append('\\').Append(c) : text.Append(c),
        };
}

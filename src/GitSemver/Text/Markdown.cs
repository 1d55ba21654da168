using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Text;

internal static partial class Markdown
{
    /// <summary>
    /// Keeps one line from turning into markup or HTML, or notifying anyone. Code spans and addresses stay as written.
    /// </summary>
    /// <param name="text">The line.</param>
    /// <param name="urlOf">Where <c>#7</c> or <c>!7</c> leads, if anywhere.</param>
    public static string Escape(string text, Func<string, string?>? urlOf = null)
    {
        var line = RawText.Printable(text);
        var escaped = new StringBuilder();
        var marker = BlockMarkerIn(line);
        var spanEnds = CodeSpans(line);
        var mayHaveWords = line.AsSpan().ContainsAny(urlOf is null ? "@/" : "@/#!");
        var words = mayHaveWords ? Words().Matches(line).ToDictionary(word => word.Index) : null;
        for (var i = 0; i < line.Length; i++)
        {
            if (spanEnds?.TryGetValue(i, out var end) == true)
            {
                escaped.Append(line, i, end - i);
                i = end - 1;
            }
            else if (words?.TryGetValue(i, out var word) == true && Written(word, line, urlOf) is { } written)
            {
                escaped.Append(written);
                i += word.Length - 1;
            }
            else
            {
                Append(escaped, line[i], isMarker: i == marker);
            }
        }

        return escaped.ToString();
    }

    /// <summary>A code span that none of its backticks can close.</summary>
    public static string Code(string text)
    {
        var line = RawText.Printable(text);
        var fence = "`";
        while (line.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        return fence.Length == 1 ? $"`{line}`" : $"{fence} {line} {fence}";
    }

    /// <summary>A fenced block that none of its lines can close.</summary>
    public static IEnumerable<string> CodeBlock(IReadOnlyList<string> lines)
    {
        var longest = lines.Max(line => line.TrimStart().TakeWhile(c => c == '`').Count());
        var fence = new string('`', Math.Max(3, longest + 1));
        return [fence, .. lines.Select(RawText.Printable), fence];
    }

    /// <summary>An address, a mention or a number as Markdown; null where it is plain text.</summary>
    private static string? Written(Match word, string line, Func<string, string?>? urlOf)
    {
        var before = line.AsSpan(0, word.Index);
        var after = line.AsSpan(word.Index + word.Length);

        // Backticks that touch would be read as one run.
        var asCode = (before is [.., '`'] ? " " : "") + Code(word.Value) + (after is ['`', ..] ? " " : "");
        if (word.Groups["mention"].Success)
        {
            return asCode;
        }

        if (word.Groups["number"].Success)
        {
            return urlOf?.Invoke(word.Value) is { } url ? $"[{word.Value}]({url})" : null;
        }

        // A bare address would take in the escape of what follows it.
        if (!MarkupInAddress().IsMatch(word.Value) && !NeedsEscapeSoon().IsMatch(after))
        {
            return word.Value;
        }

        // Between brackets, an address with no scheme would be read as HTML.
        return word.Value.StartsWith("www.", StringComparison.Ordinal) ? asCode : $"<{word.Value}>";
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

    [GeneratedRegex(
        @"\b(?:https?://|www\.)(?:[^\s<>`""\\\[\]()]|\([^\s<>`""\\\[\]()]*\))+(?<![.,;:!?'*])"
            + @"|(?<![\w.+-])[A-Za-z0-9][\w.+-]*@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)*\.[A-Za-z]{2,}\b"
            + @"|(?<![A-Za-z0-9])(?<mention>@[A-Za-z0-9_](?:[\w./@-]*\w)?)"
            + @"|(?<![\w&/!])(?<number>[#!][0-9]+)\b"
    )]
    private static partial Regex Words();

    [GeneratedRegex(@"[*~|]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|&#?\w+;|[^A-Za-z0-9]@")]
    private static partial Regex MarkupInAddress();

    [GeneratedRegex(@"^\S*[<>&\\`*_\[\]~|]")]
    private static partial Regex NeedsEscapeSoon();
}

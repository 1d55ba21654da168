using System.Text.RegularExpressions;

namespace GitSemver.Releasing.Notes;

/// <summary>One line of a Markdown text.</summary>
/// <param name="Start">Its offset.</param>
/// <param name="Text">Without its line end.</param>
/// <param name="Level">1 to 6 for a heading, and else 0.</param>
internal sealed partial record MarkdownLine(int Start, string Text, int Level)
{
    /// <summary>Whether it is in a fenced code block, where nothing means anything.</summary>
    public bool IsCode { get; private init; }

    public static List<MarkdownLine> Split(string markdown)
    {
        List<MarkdownLine> lines = [];
        var start = 0;
        var fence = "";
        foreach (var raw in markdown.Split('\n'))
        {
            var text = raw.TrimEnd('\r');
            var mark = Fence().Match(text).Groups["mark"].Value;
            var isCode = fence.Length > 0 || mark.Length > 0;
            if (fence.Length == 0)
            {
                fence = mark;
            }
            else if (mark.StartsWith(fence, StringComparison.Ordinal))
            {
                fence = "";
            }

            if (!isCode && Underline().IsMatch(text) && lines is [.., { Text: [not ('-' or '*' or ' '), ..] } above])
            {
                lines[^1] = above with { Level = text[0] == '=' ? 1 : 2 };
            }

            var level = isCode ? 0 : Hashes().Match(text).Length;
            lines.Add(new MarkdownLine(start, text, level) { IsCode = isCode });
            start += raw.Length + 1;
        }

        return lines;
    }

    [GeneratedRegex(@"^\s*(?<mark>`{3,}(?!.*`)|~{3,})")]
    private static partial Regex Fence();

    [GeneratedRegex(@"^(?:={3,}|-{3,})\s*$")]
    private static partial Regex Underline();

    [GeneratedRegex(@"^#{1,6}(?=[ \t])")]
    private static partial Regex Hashes();
}

using System.Text.RegularExpressions;

namespace GitSemver.Releasing.Notes;

/// <summary>A changelog's section that <c>prepare</c> wrote, and that people may have edited since.</summary>
/// <param name="Heading">Its first line.</param>
/// <param name="Commit">The id of the commit that it was made on.</param>
/// <param name="IsNamed">Whether a person chose its version.</param>
/// <param name="Body">The rest, less the mark, with LF line ends. It starts with a blank line.</param>
internal sealed partial record PreparedSection(string Heading, string Commit, bool IsNamed, string Body)
{
    public string Mark => $"<!-- gitsemver: prepared on {Commit}{(IsNamed ? ", version named" : "")} -->";

    /// <summary>The tag or the version that its heading starts with.</summary>
    public string Name => string.Concat(Heading.TrimStart('#', ' ').Split(' ', '(')[0].Split('\\', '`', '[', ']'));

    /// <summary>Null unless one of the lines is the mark.</summary>
    public static PreparedSection? Read(List<MarkdownLine> lines)
    {
        if (lines.Find(line => !line.IsCode && MarkPattern().IsMatch(line.Text)) is not { } markLine)
        {
            return null;
        }

        var mark = MarkPattern().Match(markLine.Text).Groups;
        var body = string.Join('\n', lines.Skip(1).Where(line => line != markLine).Select(line => line.Text));
        return new PreparedSection(lines[0].Text, mark["commit"].Value, mark["named"].Success, AsBody(body));
    }

    public static string AsBody(string text) => $"\n{text.TrimStart('\n').TrimEnd()}\n";

    public override string ToString() => $"{Heading}\n{Mark}\n{Body}";

    [GeneratedRegex(@"^\s*<!-- gitsemver: prepared on (?<commit>[0-9a-f]{7,64})(?<named>, version named)? -->\s*$")]
    private static partial Regex MarkPattern();
}

using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Cli.Output;

/// <summary>The codes of the few styles that are used.</summary>
internal enum Style
{
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// <summary>How text is laid out for a stream. A pipe gets it as it is.</summary>
/// <param name="Width">In columns.</param>
/// <param name="HasColour">Whether it takes styles.</param>
internal sealed partial record Screen(int Width, bool HasColour)
{
    public static Screen Pipe { get; } = new(int.MaxValue, HasColour: false);

    public string Paint(string text, Style style) =>
        HasColour && text.Length > 0 ? $"\e[{(int)style}m{text}\e[0m" : text;

    /// <summary>
    /// Breaks lines between words, but never within what is to be copied: a command in backticks, or XML. A line
    /// continues under its last column, or else with a small indent.
    /// </summary>
    public string Wrap(string text) => this == Pipe ? text : string.Join('\n', text.Split('\n').Select(WrapLine));

    private static int LengthOf(string text) => Code().Replace(text, "").Length;

    private string WrapLine(string line)
    {
        if (LengthOf(line) <= Width)
        {
            return line;
        }

        var columns = Columns().Match(Code().Replace(line, "")).Length;
        var indent = new string(' ', columns is > 0 && columns <= Width / 2 ? columns : 2);
        var (wrapped, used) = (new StringBuilder(), 0);
        foreach (Match match in Word().Matches(line))
        {
            var (gap, word) = (match.Groups[1].Value, match.Groups[2].Value);
            if (used > indent.Length && used + gap.Length + LengthOf(word) > Width)
            {
                wrapped.Append('\n');
                (gap, used) = (indent, 0);
            }

            wrapped.Append(gap).Append(word);
            used += gap.Length + LengthOf(word);
        }

        return wrapped.ToString();
    }

    [GeneratedRegex("\e\\[[0-9]+m")]
    private static partial Regex Code();

    [GeneratedRegex("^.*  ")]
    private static partial Regex Columns();

    [GeneratedRegex("( *)(<[A-Za-z].*>[^ ]*|(?:`[^`]*`|[^ ])+)")]
    private static partial Regex Word();
}

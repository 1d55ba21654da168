using System.Text.RegularExpressions;

namespace GitSemver.Text;

/// <summary>How text is read by whoever gets it, which decides how a character can be spelled another way.</summary>
internal enum TextFormat
{
    /// <summary>Messages, tables and JSON.</summary>
    Plain,
    Markdown,
    Shell,
    Xml,
}

/// <summary>
/// A CI system obeys some text in a job's log: <c>##vso[</c>, <c>##[</c> and <c>##teamcity[</c> anywhere, and
/// <c>::</c> at the start of a line. Spelling the second character another way leaves only text.
/// </summary>
internal static partial class LogCommands
{
    // The runners search by culture, which passes over characters that have no width.
    private const string Hidden = @"[\p{C}\p{M}-[\t\r\n]]*";
    private const string AfterHash = $@"(?<=#{Hidden})#(?=(?:{Hidden}[a-zA-Z]){{0,8}}{Hidden}\[)";
    private const string AfterColon = $@"(?<=(?:^|[\r\n])[\s\p{{C}}\p{{M}}-[\r\n]]*:{Hidden}):";

    public static string Defuse(string text, TextFormat format = TextFormat.Plain)
    {
        if (!Contains(text))
        {
            return text;
        }

        return format switch
        {
            TextFormat.Markdown => Respell(CodeAsHtml(text), AsEntity),
            TextFormat.Xml => Respell(text, AsEntity),

            // These characters are always within single quotes.
            TextFormat.Shell => Respell(text, c => $"''{c}"),

            // As other steering characters are shown, and the same string to a reader of JSON.
            _ => Respell(text, c => $"\\u{(int)c:x4}"),
        };
    }

    private static bool Contains(string text) => text.AsSpan().ContainsAny('#', ':') && SecondCharacter().IsMatch(text);

    private static string Respell(string text, Func<char, string> spell) =>
        SecondCharacter().Replace(text, match => spell(match.ValueSpan[0]));

    private static string AsEntity(char c) => $"&#{(int)c};";

    /// <summary>Markdown has no escapes within code, so code that contains a command becomes HTML.</summary>
    private static string CodeAsHtml(string markdown) =>
        Code().Replace(markdown, code => Contains(code.Value) ? AsHtml(code) : code.Value);

    private static string AsHtml(Match code)
    {
        static string Literal(string text) =>
            string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || c is ' ' or > '~' ? $"{c}" : AsEntity(c)));

        if (code.Groups["span"] is { Success: true, Value: var span })
        {
            var isPadded = span is [' ', .., ' '] && span.Trim(' ').Length > 0;
            return $"<code>{Literal(isPadded ? span[1..^1] : span)}</code>";
        }

        // On one line, so that it stays within its list item.
        var lead = code.Groups["lead"].Value;
        var lines = code.Groups["line"].Captures.Select(line => line.Value[Math.Min(lead.Length, line.Length)..]);
        return $"{lead}<pre><code>{Literal(string.Concat(lines.Select(line => line + "\n")))}</code></pre>";
    }

    [GeneratedRegex($"{AfterHash}|{AfterColon}")]
    private static partial Regex SecondCharacter();

    // A fenced block, an escaped character, or a code span.
    [GeneratedRegex(
        @"^(?<lead> *(?:- )?)(?<fence>`{3,})\n(?:(?<line>.*)\n)*? *\k<fence>$"
            + @"|\\."
            + @"|(?<ticks>(?>`+))(?<span>.+?)(?<!`)\k<ticks>(?!`)",
        RegexOptions.Multiline
    )]
    private static partial Regex Code();
}

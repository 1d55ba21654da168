using System.CommandLine.Parsing;
using GitSemver.Text;

namespace GitSemver.Cli.Usage;

/// <summary>A command line as it was typed, from which to make the one that was meant.</summary>
internal sealed record TypedLine(ParseResult Parsed, string[] Words)
{
    public Command Command => Parsed.CommandResult.Command;

    public Command Root => Parsed.RootCommandResult.Command;

    /// <summary>The command's word, which may be an alias; null where none was typed.</summary>
    public string? CommandWord => Command == Root ? null : Parsed.CommandResult.IdentifierToken.Value;

    /// <summary>The words that are neither the command nor a known option's.</summary>
    public List<string> Arguments =>
        [
            .. Parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(given => given.Tokens).Select(TextOf),
            .. Parsed.UnmatchedTokens,
        ];

    /// <summary>
    /// The parser takes an unknown option for an argument where one may stand. After <c>--</c> it is one.
    /// </summary>
    public string? StrayOption =>
        Arguments.Find(word => word is ['-', _, ..] && Words.TakeWhile(typed => typed != "--").Contains(word));

    public string? After(string word) => Words.ElementAtOrDefault(Array.IndexOf(Words, word) + 1);

    /// <summary>With others in place of a word.</summary>
    public TypedLine With(string word, params string[] others)
    {
        var at = Array.IndexOf(Words, word);
        return at < 0 ? this : this with { Words = [.. Words[..at], .. others, .. Words[(at + 1)..]] };
    }

    public TypedLine WithCommand(string name) =>
        CommandWord is { } word ? With(word, name) : this with { Words = [name, .. Words] };

    public override string ToString() =>
        $"`git semver {RawText.Printable(string.Join(' ', Words.Select(Wording.QuoteForShell)))}`";

    private static string TextOf(Token token) => token.Value;
}

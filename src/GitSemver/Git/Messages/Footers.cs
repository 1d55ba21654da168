using System.Text.RegularExpressions;

namespace GitSemver.Git.Messages;

/// <summary>The lines of a message that say something about the commit as a whole.</summary>
internal static partial class Footers
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>What follows the token of a breaking footer; null for any other line.</summary>
    /// <param name="line">The line.</param>
    /// <param name="nextText">The next line that is not blank, where a form's answer may stand.</param>
    public static string? Breaking(MessageLine line, Func<string> nextText)
    {
        if (BreakingToken().Match(line.Text) is not { Success: true } token)
        {
            return null;
        }

        var text = line.Text[token.Length..].Trim();
        if (!token.Value.Any(char.IsAsciiLetterLower))
        {
            return text;
        }

        // In other letter case it may be prose that was wrapped just there, or a form's question.
        var answer = text.Length > 0 ? text : nextText();
        return line.StartsParagraph && answer.Length > 0 && !Denial().IsMatch(answer) ? text : null;
    }

    /// <summary>Whether a line that is no breaking footer was probably meant as one.</summary>
    public static bool IsNearlyBreaking(MessageLine line, string nextText)
    {
        var mayBe = line.Text.AsSpan().TrimStart(" *_#") is ['B' or 'b', 'R' or 'r', ..];
        if (!mayBe || LooseBreakingToken().Match(line.Text) is not { Success: true } token)
        {
            return false;
        }

        // In lower case and with no colon it is prose, as in "breaking changes are listed below".
        var isMarked = token.Groups["colon"].Success && line.StartsParagraph;
        var text = line.Text[token.Length..];
        var answer = text.Length > 0 ? text : nextText;
        var isUpperCase = !token.Value.Any(char.IsAsciiLetterLower);
        return (isMarked || isUpperCase) && answer.Length > 0 && !Denial().IsMatch(answer);
    }

    /// <summary>Whether a line is the next footer, and so ends a breaking one.</summary>
    public static bool IsTrailer(string line) => Trailer().IsMatch(line);

    public static string? ReleaseAs(string line) => ValueOf(ReleaseAsLine().Match(line));

    public static bool IsNearlyReleaseAs(string line) => LooseReleaseAsLine().IsMatch(line);

    /// <summary>The id, perhaps cut short, in the line that <c>git revert</c> writes.</summary>
    public static string? Reverted(string line) => ValueOf(RevertLine().Match(line));

    /// <summary>The ids in a <c>Refs:</c> footer, by which a commit of type revert names what it reverts.</summary>
    public static IEnumerable<string> Refs(string line) =>
        RefsLine().Match(line).Groups["value"].Captures.Select(id => id.Value);

    /// <summary>The id in the line that <c>git cherry-pick -x</c> writes.</summary>
    public static string? PickedFrom(string line) => ValueOf(PickLine().Match(line));

    private static string? ValueOf(Match match) => match.Success ? match.Groups["value"].Value : null;

    [GeneratedRegex(@"^BREAKING[ -]CHANGES?(?::| (?=#))", AnyCase)]
    private static partial Regex BreakingToken();

    [GeneratedRegex(
        @"^[ *_#]*BRE?A?KING(?:[ _-]*CHA?N?GES?)?(?![A-Z])[*_ ]*(?:(?<colon>[:!\uFF1A])|-)?[*_ ]*",
        AnyCase
    )]
    private static partial Regex LooseBreakingToken();

    // "No longer takes a path" and "none of the old flags work" are breaking changes.
    [GeneratedRegex(
        @"^[-*_ ]*(?:none\b(?! of\b)|n/a\b|(?:no|nope|false|nothing)"
            + @"(?:\s*(?:$|[.,;:!(*_\u2013\u2014]| - )| (?:breaking|known|changes?)\b))",
        AnyCase
    )]
    private static partial Regex Denial();

    [GeneratedRegex(
        @"^(?:[a-z-]+-(?:by|id|to|on|with|as|url): "
            + @"|(?:refs?|close[sd]?|fix(?:e[sd])?|resolve[sd]?|cc|related work items)(?:: | #)"
            + @"|PR Close #|See merge request |\(cherry picked from |This reverts commit |commit [0-9a-f]{40}|-{3,}$)",
        AnyCase
    )]
    private static partial Regex Trailer();

    [GeneratedRegex(@"^Release-As:[ \t]*(?<value>\S.*)$", AnyCase)]
    private static partial Regex ReleaseAsLine();

    [GeneratedRegex(@"^Release(?:[ _]?As *|-As +):[ \t]*v?[0-9]", AnyCase)]
    private static partial Regex LooseReleaseAsLine();

    [GeneratedRegex(@"^This reverts commit (?<value>[0-9a-f]{7,64})(?:[.,]| \(|$)")]
    private static partial Regex RevertLine();

    [GeneratedRegex(@"^Refs:(?>[ ,]+(?<value>[0-9a-f]{7,64}))+$")]
    private static partial Regex RefsLine();

    [GeneratedRegex(@"^\(cherry picked from commit (?<value>[0-9a-f]{40,64})\)$")]
    private static partial Regex PickLine();
}

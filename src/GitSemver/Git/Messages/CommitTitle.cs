using System.Text.RegularExpressions;

namespace GitSemver.Git.Messages;

/// <summary>One line that names a change, read as Conventional Commits has it.</summary>
/// <param name="Text">The line as it was written, less a forge's words before it.</param>
/// <param name="Type">In lower case; empty where the line is not conventional.</param>
/// <param name="Scope">What stands in the brackets; empty for none.</param>
/// <param name="Description">What follows the colon; the whole line where it is not conventional.</param>
/// <param name="IsBreaking">Whether it has a <c>!</c> before the colon.</param>
internal sealed partial record CommitTitle(string Text, string Type, string Scope, string Description, bool IsBreaking)
{
    public const string Revert = "revert";

    /// <summary>The title that a revert quotes; null for any other line.</summary>
    public string? Reverted { get; private init; }

    /// <summary>Whether it only records a release, as <c>chore(release): 1.3.0</c> does.</summary>
    public bool IsReleaseCommit { get; } =
        !IsBreaking && ReleaseTitle().IsMatch(WithoutNumber(Text[DecorationOf(Text).Length..]));

    /// <summary>The last version that a release commit names; null for none, and for any other title.</summary>
    public string? ReleasedVersion => IsReleaseCommit ? Version().Matches(Text).LastOrDefault()?.Value : null;

    /// <summary>The emoji, tickets and square brackets before a title's type.</summary>
    public static string DecorationOf(string text) => Decoration().Match(text).Value;

    public static CommitTitle Plain(string text) => new(text, "", "", text, IsBreaking: false);

    public static CommitTitle Read(string text)
    {
        var line = text[Decoration().Match(text).Length..];
        if (QuotingRevert().Match(line) is { Success: true } revert)
        {
            // Git calls the revert of a revert "Reapply", and quotes the first title.
            var quoted = revert.Groups["quoted"].Value;
            var reverted = revert.Groups["again"].Success ? $"Revert \"{quoted}\"" : quoted;
            return new CommitTitle(text, Revert, "", line, IsBreaking: false) { Reverted = reverted };
        }

        if (Header().Match(line) is not { Success: true, Groups: var parts })
        {
            return Plain(text);
        }

        var type = parts["type"].Value.ToLowerInvariant();
        var description = parts["description"].Value;
        var isBreaking = parts["breaks"].Success;
        if (type == Revert)
        {
            return new CommitTitle(text, type, "", line, isBreaking) { Reverted = description.Trim('"') };
        }

        return new CommitTitle(text, type, parts["scope"].Value.Trim(), description, isBreaking);
    }

    /// <summary>A title less the number that a forge adds, which differs between a commit and its merge.</summary>
    public static string WithoutNumber(string title) => RequestNumber().Replace(title, "");

    // Emoji with their joiners, :shortcodes:, anything in square brackets, and tickets.
    [GeneratedRegex(
        @"^(?>(?:[\p{So}\p{Cs}\u2190-\u2BFF\u2139\u203C\u2049\u200D\uFE0F]|:[a-z0-9_+-]+:"
            + @"|\[[^\]]*\]:?"
            + @"|[A-Z][A-Z0-9_]*-[0-9]+(?::| ?\|| -| ))[ \t]*)*"
    )]
    private static partial Regex Decoration();

    [GeneratedRegex(@"^(?:Revert|(?<again>Reapply)) ""(?<quoted>.*)""[^""]*$")]
    private static partial Regex QuotingRevert();

    [GeneratedRegex(@"^(?<type>[A-Za-z][A-Za-z0-9-]*)(?:\((?<scope>[^()]*)\))?(?<breaks>!)?:[ \t]+(?<description>.+)$")]
    private static partial Regex Header();

    // "chore(main): release app 1.3.0", "Release v1.3.0 [skip ci]", "Bump version to 1.3.0" and a bare "1.3.0";
    // then those of commitizen, release-please and changesets.
    [GeneratedRegex(
        @"^(?:(?:chore|build|ci)\(release\): (?:(?:publish|release)(?: packages| versions)?"
            + @"|(?:(?:publish|release|prepare(?: for)?) )?(?:[\w@/.-]+[ @/-])?v?[0-9]+\.[0-9]+\S*)"
            + @"|(?:chore(?:\([^()]*\))?: )release(?: [\w@/.-]+[ @/-]v?[0-9]+\.[0-9]+\S*)?"
            + @"|bump: version \S+ (?:\u2192|->) \S+"
            + @"|chore(?:\([^()]*\))?: release (?:main|master|trunk|develop|next|stable|\S*[0-9]\.(?:x|[0-9]+))"
            + @"|(?:(?:chore|ci)(?:\([^()]*\))?: )?version packages(?: \([\w.-]+\))?|releasing: releasing [0-9]+ \S+"
            + @"|(?:(?:chore|build|ci)(?:\((?!deps)[^()]*\))?: )?"
            + @"(?:(?:prepare (?:for )?)?(?:release|version):? (?:version )?|(?:bump|update|set) (?:the )?version to )?"
            + @"v?[0-9]+\.[0-9]+\.[0-9]\S*)(?: \[(?:skip ci|ci skip)\])?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ReleaseTitle();

    [GeneratedRegex(@" \((?:pull request )?[#!][0-9]+\)$")]
    private static partial Regex RequestNumber();

    [GeneratedRegex(@"[0-9]+\.[0-9]+(?:[.+-]?[0-9A-Za-z])*")]
    private static partial Regex Version();
}

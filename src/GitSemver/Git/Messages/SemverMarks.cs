using System.Text.RegularExpressions;

namespace GitSemver.Git.Messages;

/// <summary>The release that a <c>+semver</c> mark asks for, from the least up.</summary>
internal enum SemverMark
{
    None,
    Patch,
    Minor,
    Major,
}

/// <summary>GitVersion's way to ask for a release: <c>+semver: minor</c>, anywhere in a line.</summary>
internal static partial class SemverMarks
{
    /// <summary>The highest that is not in a code span or a comment; null for none.</summary>
    public static SemverMark? In(string line) =>
        MayHaveOne(line) ? MarkOrQuote().Matches(line).Max(match => MarkOf(match.Groups["word"].Value)) : null;

    /// <summary>A title as notes show it.</summary>
    public static string Without(string title)
    {
        if (!MayHaveOne(title))
        {
            return title;
        }

        var rest = MarkOrQuote().Replace(title, match => match.Groups["word"].Success ? "" : match.Value).Trim();
        return rest.Length > 0 ? rest : title;
    }

    // A search that ignores case is slow, and most lines have no plus.
    private static bool MayHaveOne(string line) =>
        line.Contains('+', StringComparison.Ordinal) && line.Contains("+semver:", StringComparison.OrdinalIgnoreCase);

    private static SemverMark? MarkOf(string word) =>
        word.ToLowerInvariant() switch
        {
            "major" or "breaking" => SemverMark.Major,
            "minor" or "feature" => SemverMark.Minor,
            "patch" or "fix" => SemverMark.Patch,
            "none" or "skip" => SemverMark.None,
            _ => null,
        };

    [GeneratedRegex(
        @"(?<!`)(?<fence>`+)(?!`).*?(?<!`)\k<fence>(?!`)|<!--.*?-->|<details.*?</details>"
            + @"| ?(?<bracket>[(\[])?\+semver:[ \t]*(?<word>major|breaking|minor|feature|patch|fix|none|skip)\b"
            + @"(?(bracket)[)\]]?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex MarkOrQuote();
}

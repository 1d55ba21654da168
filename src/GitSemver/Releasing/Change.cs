using System.Text.RegularExpressions;
using GitSemver.History;

namespace GitSemver.Releasing;

/// <summary>From the weightiest down, in the order of the release notes.</summary>
internal enum ChangeKind
{
    Breaking,
    Feature,
    Fix,
    Other,
}

/// <summary>One line of the release notes, read from a commit's message as Conventional Commits has it.</summary>
/// <param name="Commit">The commit that it came from.</param>
/// <param name="Kind">What it asks of the next version.</param>
/// <param name="Subject">The line as it was written.</param>
/// <param name="Scope">What stands in the brackets; empty for none.</param>
/// <param name="Description">What follows the colon; the whole line where it is not conventional.</param>
/// <param name="Warning">The text of a BREAKING CHANGE footer; empty for none.</param>
internal sealed partial record Change(Commit Commit, ChangeKind Kind, string Subject, string Scope, string Description, string Warning = "")
{
    private const int LongestLine = 500;

    public static string SubjectOf(string message) => Cut(message.AsSpan().TrimStart());

    /// <summary>One change, or several for a squash merge that lists its commits, or none for a merge that says nothing.</summary>
    public static List<Change> Read(Commit commit, string message)
    {
        var subject = SubjectOf(message);
        var body = message.TrimStart().Split(['\r', '\n'], 2) is [_, var rest] ? rest : "";
        List<Change> changes = Conventional(commit, subject) is { } own ? [own]
            : commit.Parents.Length > 1 ? []
            : [.. ListedCommit().Matches(body).Select(item => Conventional(commit, Cut(item.Groups["subject"].ValueSpan))).OfType<Change>()];
        var footer = BreakingFooter().Match(body);
        if (changes.Count == 0 && (commit.Parents.Length < 2 || footer.Success))
        {
            changes.Add(new Change(commit, ChangeKind.Other, subject, "", subject));
        }

        if (footer.Success)
        {
            var index = Math.Max(changes.FindIndex(change => change.Kind == ChangeKind.Breaking), 0);
            changes[index] = changes[index] with { Kind = ChangeKind.Breaking, Warning = Cut(body.AsSpan(footer.Index + footer.Length).TrimStart()) };
        }

        return changes;
    }

    private static Change? Conventional(Commit commit, string subject)
    {
        if (Header().Match(subject) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var kind = groups["breaks"].Success ? ChangeKind.Breaking : groups["type"].Value.ToLowerInvariant() switch
        {
            "feat" => ChangeKind.Feature,
            "fix" or "perf" => ChangeKind.Fix,
            _ => ChangeKind.Other,
        };
        return new Change(commit, kind, subject, groups["scope"].Value.Trim(), kind == ChangeKind.Other ? subject : groups["description"].Value);
    }

    /// <summary>The first line, at a length that notes can hold.</summary>
    private static string Cut(ReadOnlySpan<char> text)
    {
        var line = (text.IndexOfAny('\r', '\n') is var end and >= 0 ? text[..end] : text).TrimEnd();
        return line.Length > LongestLine ? $"{line[..LongestLine]}..." : line.ToString();
    }

    // Azure DevOps puts "Merged PR 12: " before a squashed pull request's title.
    [GeneratedRegex(@"^(?:Merged PR [0-9]+: )?(?<type>[A-Za-z]+)(?:\((?<scope>[^()]*)\))?(?<breaks>!)?:[ \t]+(?<description>.+)$")]
    private static partial Regex Header();

    // GitHub lists squashed commits after a star, and `git merge --squash` indents each after a blank line.
    [GeneratedRegex(@"^(?:\* |Date: [^\n]*\n\r?\n {4})(?<subject>[^\n]+)", RegexOptions.Multiline)]
    private static partial Regex ListedCommit();

    [GeneratedRegex(@"^(?: {4})?BREAKING[ -]CHANGE(?::| #)", RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BreakingFooter();
}

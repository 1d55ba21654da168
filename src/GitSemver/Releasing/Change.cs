using System.Text.RegularExpressions;
using GitSemver.History;
using GitSemver.Names;

namespace GitSemver.Releasing;

/// <summary>From the highest bump down, in the order of the release notes.</summary>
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
internal sealed partial record Change(
    Commit Commit,
    ChangeKind Kind,
    string Subject,
    string Scope,
    string Description,
    string Warning = ""
)
{
    /// <summary>
    /// One change, or several for a squash merge that lists its commits, or none for a merge that says nothing.
    /// </summary>
    public static List<Change> Read(Commit commit, string message)
    {
        var subject = CommitMessage.SubjectOf(message);
        var body = message.TrimStart().Split(['\r', '\n'], 2) is [_, var rest] ? rest : "";
        List<Change> changes = [];
        if (Conventional(commit, subject) is { } own)
        {
            changes.Add(own);
        }
        else if (commit.Parents.Length < 2)
        {
            var listed = ListedCommit()
                .Matches(body)
                .Select(item => CommitMessage.FirstLine(item.Groups["subject"].ValueSpan));
            changes.AddRange(listed.Select(line => Conventional(commit, line)).OfType<Change>());
        }
        var footer = BreakingFooter().Match(body);
        if (changes.Count == 0 && (commit.Parents.Length < 2 || footer.Success))
        {
            changes.Add(new Change(commit, ChangeKind.Other, subject, "", subject));
        }

        if (footer.Success)
        {
            var index = Math.Max(changes.FindIndex(change => change.Kind == ChangeKind.Breaking), 0);
            changes[index] = changes[index] with
            {
                Kind = ChangeKind.Breaking,
                Warning = CommitMessage.FirstLine(body.AsSpan(footer.Index + footer.Length).TrimStart()),
            };
        }

        return changes;
    }

    private static Change? Conventional(Commit commit, string subject)
    {
        if (Header().Match(subject) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var kind = groups["breaks"].Success
            ? ChangeKind.Breaking
            : groups["type"].Value.ToLowerInvariant() switch
            {
                "feat" => ChangeKind.Feature,
                "fix" or "perf" => ChangeKind.Fix,
                _ => ChangeKind.Other,
            };
        return new Change(
            commit,
            kind,
            subject,
            groups["scope"].Value.Trim(),
            kind == ChangeKind.Other ? subject : groups["description"].Value
        );
    }

    // Azure DevOps puts "Merged PR 12: " before a squashed pull request's title.
    [GeneratedRegex(
        @"^(?:Merged PR [0-9]+: )?(?<type>[A-Za-z]+)(?:\((?<scope>[^()]*)\))?(?<breaks>!)?:[ \t]+(?<description>.+)$"
    )]
    private static partial Regex Header();

    // GitHub lists squashed commits after a star, and `git merge --squash` indents each after a blank line.
    [GeneratedRegex(@"^(?:\* |Date: [^\n]*\n\r?\n {4})(?<subject>[^\n]+)", RegexOptions.Multiline)]
    private static partial Regex ListedCommit();

    [GeneratedRegex(
        @"^(?: {4})?BREAKING[ -]CHANGE(?::| #)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex BreakingFooter();
}

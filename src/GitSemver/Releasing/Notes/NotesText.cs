using System.Text;
using GitSemver.Api;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Releasing.Changes;
using GitSemver.Text;

namespace GitSemver.Releasing.Notes;

/// <summary>Writes changes as Markdown.</summary>
/// <param name="IsBrief">Whether the group Other is left out.</param>
/// <param name="Forge">Where commits, issues and pull requests are linked to; null for no links.</param>
internal sealed record NotesText(bool IsBrief = false, Forge? Forge = null)
{
    private const string Indent = "    ";
    private const int MostMembers = 10;
    private static readonly string[] Headings =
    [
        "Breaking changes",
        "Features",
        "Fixes",
        "Referenced projects",
        "Other",
    ];

    /// <summary>Each group that has entries, after a blank line.</summary>
    public string Sections(IReadOnlyList<Change> changes, ApiChanges api)
    {
        var text = new StringBuilder();
        var news = changes.Where(change => !change.IsReleaseCommit).ToList();
        var shown = news.Where(change => !IsBrief || change.Kind != ChangeKind.Other);
        foreach (var group in shown.GroupBy(change => change.Kind).OrderBy(group => group.Key))
        {
            text.Append("\n### ").Append(Headings[(int)group.Key]).Append("\n\n");
            foreach (var change in group)
            {
                AppendEntry(text, change);
            }
        }

        if (!api.IsEmpty)
        {
            text.Append("\n### Public API\n\n");
            AppendMembers(text, "Removed", api.Removed);
            AppendMembers(text, "Added", api.Added);
        }

        if (text.Length > 0)
        {
            return text.ToString();
        }

        return news.Count > 0 ? "\nNo features or fixes.\n" : "\nNo changes.\n";
    }

    /// <summary>
    /// A link to all the changes between two ends, after a blank line; empty where there can be none.
    /// </summary>
    public string Comparison(Endpoint? from, Endpoint to) =>
        Forge is null || from is null ? "" : $"\n[All changes]({Forge.CompareUrl(from, to)})\n";

    private static void AppendMembers(StringBuilder text, string verb, IReadOnlyList<string> members)
    {
        var lines = members.Take(MostMembers).Select(Markdown.Code);
        foreach (var line in members.Count > MostMembers ? lines.Append($"{members.Count - MostMembers} more") : lines)
        {
            text.Append("- ").Append(verb).Append(' ').Append(line).Append('\n');
        }
    }

    private string Escape(string line) => Markdown.Escape(line, Forge is null ? null : Forge.UrlOf);

    private void AppendEntry(StringBuilder text, Change change)
    {
        var title = change.Title;
        text.Append("- ");
        var scope = change.Kind == ChangeKind.Other ? "" : title.Scope;
        if (change.Route is { } route)
        {
            scope = route.Reference is LinkedFiles ? "linked files" : route.Name;
        }

        if (scope.Length > 0)
        {
            text.Append("**").Append(Markdown.Escape(scope)).Append(":** ");
        }

        var id = Forge is null
            ? change.Commit.Id.Short
            : $"[{change.Commit}]({Forge.CommitUrl(change.Commit.Id.ToString())})";
        text.Append(Escape(SemverMarks.Without(change.Kind == ChangeKind.Other ? title.Text : title.Description)));
        text.Append(" (").Append(id).Append(")\n");
        foreach (var footer in change.Entry.Footers)
        {
            var lead = "  - ";
            foreach (var block in BlocksOf(footer))
            {
                text.Append(lead).AppendJoin("\n" + Indent, block).Append('\n');
                lead = "\n" + Indent;
            }
        }
    }

    /// <summary>A footer's paragraphs and code blocks, each as its lines of Markdown.</summary>
    private IEnumerable<IEnumerable<string>> BlocksOf(IReadOnlyList<MessageLine> footer)
    {
        for (var start = 0; start < footer.Count;)
        {
            var isCode = footer[start].IsCode;
            List<string> lines = [];
            for (; start < footer.Count && footer[start].IsCode == isCode; start++)
            {
                if (!isCode && footer[start].Text.Length == 0)
                {
                    start++;
                    break;
                }

                lines.Add(footer[start].Text);
            }

            if (lines.Count > 0)
            {
                yield return isCode ? Markdown.CodeBlock(lines) : Unwrap(lines);
            }
        }
    }

    /// <summary>Joins the lines that were only wrapped, and keeps a list's items apart.</summary>
    private IEnumerable<string> Unwrap(List<string> lines)
    {
        List<(string Bullet, StringBuilder Text)> joined = [];
        foreach (var line in lines.Select(line => line.Trim()))
        {
            if (line is ['-' or '*', ' ', ..])
            {
                joined.Add(("- ", new StringBuilder(line[2..].TrimStart())));
            }
            else if (joined.Count == 0)
            {
                joined.Add(("", new StringBuilder(line)));
            }
            else
            {
                joined[^1].Text.Append(' ').Append(line);
            }
        }

        return joined.Select(line => line.Bullet + Escape(line.Text.ToString()));
    }
}

using System.Text;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Release notes in Markdown.</summary>
internal static class ReleaseNotes
{
    private static readonly string[] Headings = ["Breaking changes", "Features", "Fixes", "Other"];

    /// <summary>The notes up to a commit: from a revision, or else from the release before it.</summary>
    public static string For(Viewpoint view, string? from)
    {
        var changes = from is null ? Unreleased.At(view, pastOwnRelease: true).Changes : Unreleased.Between(view, view.Project.Resolve(from));
        return $"## {Escape(view.Tags.BestOn(view.Commit, view.Rules.Admits)?.Name ?? "Unreleased")}\n{Sections(changes)}";
    }

    /// <summary>Each group that has entries, after a blank line.</summary>
    public static string Sections(IEnumerable<Change> changes)
    {
        var text = new StringBuilder();
        foreach (var group in changes.GroupBy(change => change.Kind).OrderBy(group => group.Key))
        {
            text.Append("\n### ").Append(Headings[(int)group.Key]).Append("\n\n").AppendJoin("", group.Select(Entry));
        }

        return text.Length > 0 ? text.ToString() : "\nNo changes.\n";
    }

    /// <summary>Keeps text from turning into markup or HTML.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        var printable = RawText.Printable(text);
        var marker = printable.AsSpan().IndexOfAnyExceptInRange('0', '9');
        for (var i = 0; i < printable.Length; i++)
        {
            var c = printable[i];
            var startsBlock = (i == 0 && c is ('#' or '-' or '+')) || (i == marker && i > 0 && printable.AsSpan(i) is ['.' or ')', ' ', ..]);
            escaped.Append(c switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '\\' or '`' or '*' or '_' or '[' or ']' or '~' or '|' => $"\\{c}",
                _ => startsBlock ? $"\\{c}" : c.ToString(),
            });
        }

        return escaped.ToString();
    }

    private static string Entry(Change change)
    {
        var scope = change.Scope.Length > 0 && change.Kind != ChangeKind.Other ? $"**{Escape(change.Scope)}:** " : "";
        var warning = change.Warning.Length > 0 ? $"  - {Escape(change.Warning)}\n" : "";
        return $"- {scope}{Escape(change.Description)} ({change.Commit})\n{warning}";
    }
}

using System.Text;
using GitSemver.History;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Release notes in Markdown.</summary>
internal static class ReleaseNotes
{
    private static readonly string[] Headings = ["Breaking changes", "Features", "Fixes", "Other"];

    /// <summary>The notes up to a commit: from a revision, or else from the release before it.</summary>
    public static string For(BuildFacts facts, Commit? from, Func<Commit, string> messageOf)
    {
        var changes = from is null
            ? Unreleased.At(facts, pastOwnRelease: true, messageOf).Changes
            : Unreleased.Between(facts, messageOf, from);
        return "## "
            + $"{Markdown.Escape(facts.Tags.BestOn(facts.Commit, facts.Rules.Admits)?.Name ?? "Unreleased")}\n{Sections(changes)}";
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

    private static string Entry(Change change)
    {
        var scope =
            change.Scope.Length > 0 && change.Kind != ChangeKind.Other ? $"**{Markdown.Escape(change.Scope)}:** " : "";
        var warning = change.Warning.Length > 0 ? $"  - {Markdown.Escape(change.Warning)}\n" : "";
        return $"- {scope}{Markdown.Escape(change.Description)} ({change.Commit})\n{warning}";
    }
}

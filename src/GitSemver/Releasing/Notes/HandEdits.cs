namespace GitSemver.Releasing.Notes;

/// <summary>Carries what people wrote into a prepared section over to the one that replaces it.</summary>
internal static class HandEdits
{
    /// <param name="edited">The old section's body, as it is now.</param>
    /// <param name="written">That body as it was written.</param>
    /// <param name="fresh">The new section's body.</param>
    public static string CarryOver(string edited, string written, string fresh)
    {
        var ours = written.Split('\n').Concat(fresh.Split('\n')).Where(line => line.Length > 0).ToHashSet();
        var groups = GroupsOf(fresh);
        foreach (var (heading, lines) in GroupsOf(edited))
        {
            var added = WithoutOurs(lines, ours);
            if (added.Count == 0 && (heading.Length == 0 || ours.Contains(heading)))
            {
                continue;
            }

            if (groups.Find(group => group.Heading == heading) is not { } group)
            {
                groups.Add(group = new Group(heading, []));
            }

            Merge(added, group.Lines);
        }

        var blocks = groups.SelectMany(group => new[] { group.Heading, string.Join('\n', Trimmed(group.Lines)) });
        return PreparedSection.AsBody(string.Join("\n\n", blocks.Where(block => block.Length > 0)));
    }

    /// <summary>The first has no heading.</summary>
    private static List<Group> GroupsOf(string body)
    {
        List<Group> groups = [new("", [])];
        foreach (var line in MarkdownLine.Split(body))
        {
            if (line.Level > 0 && line.Text.StartsWith('#'))
            {
                groups.Add(new Group(line.Text, []));
            }
            else
            {
                groups[^1].Lines.Add(line.Text);
            }
        }

        return groups.ConvertAll(group => group with { Lines = Trimmed(group.Lines) });
    }

    private static List<string> WithoutOurs(List<string> lines, HashSet<string> ours) =>
        Trimmed(lines.FindAll(line => !ours.Contains(line)));

    /// <summary>An entry that a person has reworded still ends in its commit's id, and replaces ours.</summary>
    private static void Merge(List<string> added, List<string> lines)
    {
        List<string> rest = [];
        var fresh = lines.ConvertAll(CommitOf);
        foreach (var line in added)
        {
            if (CommitOf(line) is { } commit && fresh.Count(other => other == commit) == 1)
            {
                lines[fresh.IndexOf(commit)] = line;
                fresh[fresh.IndexOf(commit)] = null;
            }
            else
            {
                rest.Add(line);
            }
        }

        rest = Trimmed(rest);
        lines.AddRange(rest is [not ['-' or ' ', ' ', ..], ..] ? ["", .. rest] : rest);
    }

    private static string? CommitOf(string line) =>
        line is ['-', ' ', .., ')'] && line.LastIndexOf(" (", StringComparison.Ordinal) is > 0 and var at
            ? line[at..]
            : null;

    private static List<string> Trimmed(List<string> lines)
    {
        var first = lines.FindIndex(line => line.Length > 0);
        return first < 0 ? [] : lines[first..(lines.FindLastIndex(line => line.Length > 0) + 1)];
    }

    private sealed record Group(string Heading, List<string> Lines);
}

using System.Text.RegularExpressions;

namespace GitSemver.Git.Messages;

/// <summary>Reads a commit's message in one pass over its lines.</summary>
internal sealed partial class MessageParser
{
    public static readonly IReadOnlyList<string> UsualTypes =
    [
        "feat",
        "fix",
        "perf",
        "revert",
        "docs",
        "style",
        "refactor",
        "test",
        "tests",
        "build",
        "ci",
        "chore",
        "deps",
    ];

    private readonly List<MessageLine> lines;
    private readonly IReadOnlyCollection<string> ownTypes;
    private readonly Draft head;
    private readonly List<Draft> listed = [];
    private readonly Dictionary<string, Draft> listedByTitle = [];
    private readonly List<string> reverts = [];
    private readonly List<string> pickedFrom = [];
    private readonly int titleLine = -1;
    private List<MessageLine>? openFooter;
    private string? releaseAs,
        misspelledReleaseAs;
    private bool isRevert;

    private MessageParser(string subject, List<MessageLine> lines, IReadOnlyCollection<string> ownTypes)
    {
        (this.lines, this.ownTypes) = (lines, ownTypes);
        var title = subject;
        if (TitleInSubject().Match(subject) is { Success: true } match)
        {
            title = match.Groups["title"].Value;
        }
        else if (SubjectOfAMerge().IsMatch(subject))
        {
            titleLine = FindTitleLine();
            title = titleLine < 0 ? subject : CommitMessage.FirstLine(lines[titleLine].Text);
        }

        head = DraftOf(title);
        head.Mark(title == subject || head.Title.Reverted is not null ? null : SemverMarks.In(subject));
        isRevert = head.Title.Reverted is not null;
        releaseAs = Footers.ReleaseAs(subject);
    }

    private Draft Current => listed.Count > 0 ? listed[^1] : head;

    /// <param name="message">The whole message.</param>
    /// <param name="isMerge">Whether the commits that it may list are in the history, to speak for themselves.</param>
    /// <param name="ownTypes">The types that the settings name, beside the usual ones.</param>
    public static CommitMessage Parse(string message, bool isMerge, IReadOnlyCollection<string> ownTypes)
    {
        var subject = CommitMessage.SubjectOf(message);
        var parser = new MessageParser(subject, MessageBody.Of(message), ownTypes);
        parser.ReadBody();
        var entries = isMerge ? parser.MergeEntries() : parser.Entries();
        return new CommitMessage(subject, parser.head.Title, entries)
        {
            MisspelledBreak = entries.Exists(entry => entry.IsBreaking) ? null : parser.MisspelledBreak(),
            Reverts = parser.reverts.ToArray(),
            IsRevert = parser.isRevert,
            PickedFrom = parser.pickedFrom.ToArray(),
            ReleaseAs = parser.releaseAs,
            MisspelledReleaseAs = parser.misspelledReleaseAs,
            HiddenBreak = isMerge ? null : parser.HiddenBreak(),
        };
    }

    /// <summary>For a message that has no commit yet, whose parents would tell.</summary>
    public static bool IsOfMerge(string message) => SubjectOfAMerge().IsMatch(CommitMessage.SubjectOf(message));

    /// <summary>A breaking footer may be the title too.</summary>
    private static Draft DraftOf(string title)
    {
        if (Footers.Breaking(new MessageLine(title, IsCode: false, StartsParagraph: true), () => "") is { } text)
        {
            return new Draft(new CommitTitle(title, "", "", text.Length > 0 ? text : title, IsBreaking: true));
        }

        return new Draft(CommitTitle.Read(title));
    }

    /// <summary>Most lines are plain prose, and need none of the patterns.</summary>
    private static bool MaySayAnything(string line) =>
        line.AsSpan().ContainsAny(":#!\"")
        || line is ['*' or '-', ..]
        || line.Contains("commit ", StringComparison.Ordinal);

    private static SemverMark HighestMarkOf(IEnumerable<Draft> commits) =>
        commits.Max(draft => draft.Marked) ?? SemverMark.None;

    /// <summary>A title that a squash lists twice is one change.</summary>
    private static MessageEntry AsOneEntry(IEnumerable<Draft> commits) =>
        new(commits.First().Title, [.. commits.SelectMany(commit => commit.Footers).DistinctBy(TextOf)])
        {
            Marked = commits.Max(commit => commit.Marked),
        };

    private static string TextOf(List<MessageLine> footer) => string.Concat(footer.Select(line => line.Text));

    private bool IsKnown(CommitTitle title) => UsualTypes.Contains(title.Type) || ownTypes.Contains(title.Type);

    private int FindTitleLine()
    {
        var first = lines.FindIndex(line => line.Text.Length > 0);
        if (first < 0 || lines[first] is { IsCode: true } or { Text: ['*' or '-' or '#', ' ', ..] })
        {
            return -1;
        }

        var isFooter = Footers.Breaking(lines[first], () => "") is not null || IsTrailer(lines[first].Text);
        return isFooter ? -1 : first;
    }

    // "fix: a" has the form of the trailer "Fix: #12" too.
    private bool IsTrailer(string line) => Footers.IsTrailer(line) && Listed(line, mayBeBare: true) is null;

    private void ReadBody()
    {
        var followsListed = false;
        for (var i = titleLine + 1; i < lines.Count; i++)
        {
            var line = lines[i];
            var isProse = line.IsCode || !MaySayAnything(line.Text);
            var commit = isProse ? null : Listed(line.Text, mayBeBare: line.StartsParagraph || followsListed);
            followsListed = commit is not null;
            if (commit is not null)
            {
                Add(commit);
                continue;
            }

            if (isProse || !ReadFooter(i))
            {
                ReadProse(line);
            }

            var quotesRevert = line.Text.Contains("Revert \"", StringComparison.Ordinal);
            Current.Mark(line.IsCode || quotesRevert ? null : SemverMarks.In(line.Text));
        }
    }

    /// <summary>The squashed commit that a line lists; null for any other line.</summary>
    private Draft? Listed(string line, bool mayBeBare)
    {
        if (line is ['*' or '-', ' ', ..])
        {
            // A form's checkbox, as in "- [ ] feat: a new feature", lists no commit.
            if (line is [_, _, '[', ' ' or 'x' or 'X', ']', ..])
            {
                return null;
            }

            var marked = DraftOf(CommitMessage.FirstLine(line.AsSpan(2).TrimStart()));
            return IsKnown(marked.Title) || marked.Title.IsBreaking ? marked : null;
        }

        if (!mayBeBare || line.Length == 0)
        {
            return null;
        }

        // With no mark, only a type in lower case tells a commit from a remark such as "Test: ran it".
        var title = CommitTitle.Read(CommitMessage.FirstLine(line));
        var isQuoted = title.Text.StartsWith("Revert \"", StringComparison.Ordinal);
        var isLowerCase =
            title.Text.Contains(title.Type + ":", StringComparison.Ordinal)
            || title.Text.Contains(title.Type + "(", StringComparison.Ordinal)
            || title.Text.Contains(title.Type + "!", StringComparison.Ordinal);
        return IsKnown(title) && (isLowerCase || isQuoted) ? new Draft(title) : null;
    }

    private void Add(Draft commit)
    {
        openFooter = null;
        if (commit.Title.Reverted is { } reverted && listedByTitle.TryGetValue(reverted, out var earlier))
        {
            commit.Undoes = earlier;
        }

        listedByTitle[commit.Title.Text] = commit;
        listed.Add(commit);
    }

    private bool ReadFooter(int index)
    {
        var line = lines[index];
        if (Footers.Breaking(line, () => NextText(index)) is { } text)
        {
            openFooter = [line with { Text = text }];
            Current.Footers.Add(openFooter);
            return true;
        }

        releaseAs = Footers.ReleaseAs(line.Text) ?? releaseAs;
        misspelledReleaseAs = Footers.IsNearlyReleaseAs(line.Text) ? line.Text : misspelledReleaseAs;
        if (Footers.PickedFrom(line.Text) is { } source)
        {
            pickedFrom.Add(source);
        }

        if (Footers.Reverted(line.Text) is { } id && Current.Undoes is null)
        {
            reverts.Add(id);
            isRevert |= listed.Count == 0;
        }
        else if (head.Title.Type == CommitTitle.Revert)
        {
            reverts.AddRange(Footers.Refs(line.Text));
        }

        if (!Footers.IsTrailer(line.Text))
        {
            return false;
        }

        openFooter = null;
        return true;
    }

    private void ReadProse(MessageLine line)
    {
        // Among squashed commits, a star after a footer's text begins the next commit, whatever its title.
        var isStarred = line is { IsCode: false, StartsParagraph: true, Text: ['*', ' ', ..] };
        var continuesList = openFooter is [.., { Text: "" or [.., ':'] }, { Text: "" }];
        if (isStarred && (openFooter is null || (listed.Count > 0 && !continuesList)))
        {
            Add(new Draft(CommitTitle.Plain(CommitMessage.FirstLine(line.Text.AsSpan(2)))));
        }

        openFooter?.Add(line);
    }

    private string NextText(int index)
    {
        var next = lines.FindIndex(index + 1, line => line.Text.Length > 0);
        return next < 0 ? "" : lines[next].Text;
    }

    private List<MessageEntry> Entries()
    {
        if (IsKnown(head.Title))
        {
            return [HeadWithAllFooters()];
        }

        var speaks = Surviving().ToLookup(commit => commit.SaysKind);
        var entries = speaks[true].GroupBy(commit => commit.Title.Text).Select(AsOneEntry).ToList();
        var own = head.ToEntry() with { AtLeast = HighestMarkOf(speaks[false]) };
        return entries.Count == 0 || own.AsksForRelease ? [own, .. entries] : entries;
    }

    /// <summary>
    /// A merge's title counts if it says what kind of change it is. A revert speaks in its own commit.
    /// </summary>
    private List<MessageEntry> MergeEntries()
    {
        var entry = HeadWithAllFooters();
        var saysKind = head.Title.Type is not ("" or CommitTitle.Revert);
        return saysKind || entry.AsksForRelease ? [entry] : [];
    }

    private string? MisspelledBreak()
    {
        var title = new MessageLine(head.Title.Text, IsCode: false, StartsParagraph: true);
        if (Footers.IsNearlyBreaking(title, nextText: ""))
        {
            return title.Text;
        }

        for (var i = 0; i < lines.Count; i++)
        {
            if (lines[i] is { IsCode: false, Text.Length: > 0 } && Footers.IsNearlyBreaking(lines[i], NextText(i)))
            {
                return CommitMessage.FirstLine(lines[i].Text);
            }
        }

        return null;
    }

    private string? HiddenBreak() =>
        listed.Count > 0 && IsKnown(head.Title) ? Surviving().Find(draft => draft.Title.IsBreaking)?.Title.Text : null;

    private MessageEntry HeadWithAllFooters() =>
        new(head.Title, [.. head.Footers, .. Surviving().SelectMany(commit => commit.Footers)])
        {
            Marked = head.Marked,
            AtLeast = HighestMarkOf(Surviving()),
        };

    /// <summary>The listed commits, less those that a later one in the list reverts.</summary>
    private List<Draft> Surviving()
    {
        HashSet<Draft> cancelled = [];
        for (var i = listed.Count - 1; i >= 0; i--)
        {
            if (listed[i].Undoes is { } undone && cancelled.Add(listed[i]))
            {
                cancelled.Add(undone);
            }
        }

        return listed.FindAll(commit => !cancelled.Contains(commit));
    }

    // Azure DevOps, Bitbucket Data Center and Gitea.
    [GeneratedRegex(
        @"^(?:(?:Merged PR |Pull request #)[0-9]+: (?<title>.+)"
            + @"|Merge pull request '(?<title>.+)' \([#!][0-9]+\) from .+)$"
    )]
    private static partial Regex TitleInSubject();

    // GitHub, GitLab and Bitbucket Cloud put the title in the body.
    [GeneratedRegex(@"^(?:Merge (?:pull request|branch|remote-tracking branch) |Merged in )")]
    private static partial Regex SubjectOfAMerge();

    private sealed class Draft(CommitTitle title)
    {
        public CommitTitle Title => title;

        public List<List<MessageLine>> Footers { get; } = [];

        /// <summary>The earlier commit in the same list that this one reverts.</summary>
        public Draft? Undoes { get; set; }

        /// <summary>The highest <c>+semver</c> in its lines, but not in a title that a revert quotes.</summary>
        public SemverMark? Marked { get; private set; } = title.Reverted is null ? SemverMarks.In(title.Text) : null;

        public bool SaysKind => title.Type.Length > 0 || title.IsBreaking || Footers.Count > 0;

        public void Mark(SemverMark? mark) => Marked = Marked is null || mark > Marked ? mark : Marked;

        public MessageEntry ToEntry() => new(title, Footers.ToArray()) { Marked = Marked };
    }
}

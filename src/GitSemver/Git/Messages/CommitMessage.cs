using GitSemver.Text;

namespace GitSemver.Git.Messages;

/// <summary>One change that a message names, with its breaking footers.</summary>
internal sealed record MessageEntry(CommitTitle Title, IReadOnlyList<IReadOnlyList<MessageLine>> Footers)
{
    /// <summary>What its own <c>+semver</c> says, which counts in place of its type; null for none.</summary>
    public SemverMark? Marked { get; init; }

    /// <summary>The highest <c>+semver</c> of the commits that were squashed into it.</summary>
    public SemverMark AtLeast { get; init; }

    public bool IsBreaking =>
        Title.IsBreaking || Footers.Count > 0 || Marked == SemverMark.Major || AtLeast == SemverMark.Major;

    /// <summary>Whether it needs a release whatever its type.</summary>
    public bool AsksForRelease => IsBreaking || Marked > SemverMark.None || AtLeast > SemverMark.None;
}

/// <summary>What a commit's message says, as people and forges write it.</summary>
/// <param name="Subject">The first line.</param>
/// <param name="Title">The subject, or the pull request's title where a forge wrote the subject.</param>
/// <param name="Entries">One change, several for a squash that lists its commits, or none for a bare merge.</param>
internal sealed record CommitMessage(string Subject, CommitTitle Title, IReadOnlyList<MessageEntry> Entries)
{
    private const int LongestLine = 500;

    /// <summary>The ids, perhaps cut short, of the commits that it says it reverts.</summary>
    public IReadOnlyList<string> Reverts { get; init; } = [];

    /// <summary>Whether the commit as a whole is a revert, and not a squash with one among its commits.</summary>
    public bool IsRevert { get; init; }

    public IReadOnlyList<string> PickedFrom { get; init; } = [];

    public string? ReleaseAs { get; init; }

    /// <summary>A footer such as <c>Release As: 2.0.0</c>, which names no version as it is spelled.</summary>
    public string? MisspelledReleaseAs { get; init; }

    /// <summary>A line such as <c>BREAKING: a</c>, in a message that declares no break as it is spelled.</summary>
    public string? MisspelledBreak { get; init; }

    /// <summary>A breaking title among the squashed commits, where the squash's own title counts instead.</summary>
    public string? HiddenBreak { get; init; }

    /// <summary>Says how to spell <see cref="MisspelledBreak"/>; null where there is none.</summary>
    public string? BreakWarning =>
        MisspelledBreak is null
            ? null
            : $"{Wording.Quote(MisspelledBreak)} declares no breaking change. The right spelling is "
                + "`BREAKING CHANGE: what breaks`, at the start of a line.";

    public static string SubjectOf(string message) => FirstLine(message.AsSpan().TrimStart());

    /// <summary>At a length that notes can hold.</summary>
    public static string FirstLine(ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAny('\r', '\n');
        var line = (end >= 0 ? text[..end] : text).TrimEnd();
        return line.Length > LongestLine ? $"{line[..LongestLine]}..." : line.ToString();
    }
}

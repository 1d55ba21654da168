using GitSemver.Git.Messages;
using GitSemver.Settings;

namespace GitSemver.Releasing.Changes;

/// <summary>Reads a message before there is a commit.</summary>
internal static class MessageCheck
{
    private const string Scissors = " ------------------------ >8 ------------------------";

    public static MessageVerdict Of(string text, VersionSettings settings)
    {
        var isMerge = MessageParser.IsOfMerge(text);
        var message = MessageParser.Parse(text, isMerge, settings.ReleasingTypes);
        var need = message.Entries.Select(entry => Change.LevelOf(entry, isMerge, settings)).DefaultIfEmpty().Max();
        return new MessageVerdict(
            need.ToString().ToLowerInvariant(),
            NearMiss.Of(message.Title, settings.ReleasingTypes),
            message.BreakWarning
        );
    }

    /// <summary>What git keeps of an edited message: no comments, and not the diff of <c>commit -v</c>.</summary>
    public static string WithoutComments(string text, string? mark)
    {
        var comment = mark is null or "" or "auto" ? "#" : mark;
        var kept = text.ReplaceLineEndings("\n")
            .Split('\n')
            .TakeWhile(line => line != comment + Scissors)
            .Where(line => !line.StartsWith(comment, StringComparison.Ordinal));
        return string.Join('\n', kept);
    }
}

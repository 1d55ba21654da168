using GitSemver.Text;

namespace GitSemver.Delivery.Ci;

/// <summary>The notes that <c>ci --release</c> leaves for later steps.</summary>
internal static class NotesFile
{
    /// <summary>GitHub refuses a release with a longer body.</summary>
    private const int MostCharacters = 125_000;

    private const int RoomForCount = 100;

    /// <summary>Safe for a step to print, and short enough for a release. Entries are left out whole.</summary>
    public static string ContentOf(string markdown)
    {
        var notes = LogCommands.Defuse(markdown, TextFormat.Markdown);
        if (notes.Length <= MostCharacters)
        {
            return notes;
        }

        // What follows the last list, such as the link to all changes, is then needed most.
        var lines = notes.TrimEnd('\n').Split('\n');
        var listsEnd = Array.FindLastIndex(lines, line => IsEntry(line) || line.StartsWith(' ')) + 1;
        var ending = string.Concat(lines[listsEnd..].Select(line => line + "\n"));

        var room = MostCharacters - RoomForCount - ending.Length;
        var kept = 0;
        for (var index = 0; index < listsEnd && room >= 0; index++)
        {
            kept = IsEntry(lines[index]) ? index : kept;
            room -= lines[index].Length + 1;
        }

        var start = string.Join('\n', lines[..kept]).TrimEnd('\n');
        return $"{start}\n\n...and {lines[kept..].Count(IsEntry)} more. `git semver notes` lists them all.\n{ending}";
    }

    private static bool IsEntry(string line) => line.StartsWith("- ", StringComparison.Ordinal);
}

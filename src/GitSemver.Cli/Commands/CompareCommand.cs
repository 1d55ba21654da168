using GitSemver.Names;

namespace GitSemver.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "compare",
            "Print -1, 0 or 1 as the first version is below, level with or above the second."
        );
        var left = command.Required("FIRST", "A version. Build metadata is ignored.");
        var right = command.Required("SECOND", "Another.");
        return command.Runs(parsed =>
        {
            var first = TypedVersion.Parse(parsed.GetRequiredValue(left));
            var second = TypedVersion.Parse(parsed.GetRequiredValue(right));
            terminal.Print($"{first.CompareTo(second)}");
            return Handler.Done;
        });
    }
}

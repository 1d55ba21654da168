using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("compare", "Print -1, 0 or 1 as the first version is below, level with or above the second.");
        var left = command.Required("FIRST", "A version. Build metadata is ignored.");
        var right = command.Required("SECOND", "Another.");
        return command.Runs(parsed =>
        {
            terminal.Print($"{VersionText.Parse(parsed.GetRequiredValue(left)).CompareTo(VersionText.Parse(parsed.GetRequiredValue(right)))}");
            return Handler.Done;
        });
    }
}

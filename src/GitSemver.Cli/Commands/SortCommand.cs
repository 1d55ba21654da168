namespace GitSemver.Cli.Commands;

internal static class SortCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "sort",
            "Print versions by precedence, each as it was written. Level ones keep their order."
        );
        var versions = command.Many("VERSION", VersionList.Help);
        var reverse = command.Flag("--reverse", "Highest first.");
        return command.Runs(parsed =>
        {
            var list = VersionList.Read(parsed.GetValue(versions), terminal);
            terminal.Print(
                (
                    parsed.GetValue(reverse)
                        ? list.OrderByDescending(version => version.Version)
                        : list.OrderBy(version => version.Version)
                ).Select(version => version.Text)
            );
            return Handler.Done;
        });
    }
}

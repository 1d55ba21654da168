namespace GitSemver.Cli.Commands;

internal static class MatchCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("match", "Print the versions that are in a range; exit 1 if none is.");
        var text = command.Required("RANGE", "Such as '>=1.2,<2' or '^1.2'.");
        var versions = command.Many("VERSION", VersionList.Help);
        var options = new RangeOptions(command);
        return command.Runs(parsed =>
        {
            var range = options.Parse(parsed, parsed.GetRequiredValue(text));
            var candidates = VersionList.Read(parsed.GetValue(versions), terminal);
            var matches = options.Select(parsed, range, candidates, version =>
                version.Version
            );
            terminal.Print(matches.Select(version => version.Text));
            return matches.Count > 0 ? Handler.Done : Handler.No;
        });
    }
}

namespace GitSemver.Cli.Commands;

internal static class LocateCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("locate", "Print the id of the commit that has a version.");
        var version = command.Required("VERSION", "A tag, a release or a build; its metadata may be left out.");
        return command.Runs(parsed =>
        {
            var wanted = parsed.GetRequiredValue(version);
            using var versioner = shared.Open(parsed);
            var commits = versioner.Inspect.Locate(wanted);
            shared.Terminal.Print(commits);
            if (commits.Count != 1)
            {
                shared.Terminal.Note(
                    commits.Count == 0
                        ? $"No commit has version {wanted} under the present tags and settings. "
                            + "If this clone lacks its branch, pass --fetch."
                        : $"{commits.Count} commits share version {wanted}. Its metadata tells them apart."
                );
            }

            return commits.Count > 0 ? Handler.Done : Handler.No;
        });
    }
}

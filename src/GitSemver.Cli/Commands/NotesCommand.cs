namespace GitSemver.Cli.Commands;

internal static class NotesCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("notes", "Print release notes in Markdown.");
        var from = command.Value("--from", "REV", "Start after this commit; by default after the last release.");
        var to = command.Value("--to", "REV", "End at this commit; HEAD by default.");
        return command.Runs(parsed =>
        {
            using var versioner = shared.Open(parsed);
            shared.Terminal.Print(
                versioner
                    .GetNotes(new NotesOptions { From = parsed.GetValue(from), To = parsed.GetValue(to) })
                    .TrimEnd()
            );
            return Handler.Done;
        });
    }
}

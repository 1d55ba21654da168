using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class NotesCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("notes", "Print release notes in Markdown.", shared.All);
        var from = command.Value("--from", "REV", "Start after this commit; by default after the last release.");
        var to = command.Value("--to", "REV", "End at this commit; HEAD by default.");
        var brief = command.Flag("--brief", "Leave out the group Other.");
        var links = command.Flag("--links", "Link commits and the comparison to the remote's forge.");
        var changelog = command.Flag("--changelog", "Print every release, newest first.");
        return command.Runs(parsed =>
        {
            var options = new NotesOptions
            {
                From = parsed.GetValue(from),
                To = parsed.GetValue(to),
                Brief = parsed.GetValue(brief),
                Links = parsed.GetValue(links),
                Changelog = parsed.GetValue(changelog),
            };
            using var versioner = shared.Open(parsed);
            var notes = parsed.GetValue(shared.All)
                ? string.Join(
                    '\n',
                    versioner
                        .GetNotesOfAll(options)
                        .Select(each => $"# {Markdown.Escape(each.Folder)}\n\n{each.Answer}")
                )
                : versioner.GetNotes(options);
            shared.Terminal.Print(notes.TrimEnd());
            return Handler.Done;
        });
    }
}

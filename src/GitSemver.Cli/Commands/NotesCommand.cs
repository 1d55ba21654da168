using GitSemver.Application;
using GitSemver.Cli.Output;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class NotesCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("notes", "Print release notes in Markdown.", shared.TextOrJson, shared.All);
        var from = command.Value("--from", "REV", "Start after this commit; by default after the last release.");
        var to = command.Value("--to", "REV", "End at this commit; HEAD by default.");
        var brief = command.Flag("--brief", "Leave out the group Other.");
        var links = command.Flag("--links", "Link commits, issues and the comparison to the remote's forge.");
        var changelog = command.Flag("--changelog", "Print every release, newest first.");
        var next = command.Flag("--next", "Head unreleased work with the version to come.");
        return command.Runs(parsed =>
        {
            var options = new NotesOptions
            {
                From = parsed.GetValue(from),
                To = parsed.GetValue(to),
                Brief = parsed.GetValue(brief),
                Links = parsed.GetValue(links),
                Changelog = parsed.GetValue(changelog),
                Next = parsed.GetValue(next),
            };
            var wantsJson = shared.WantsJson(parsed);
            var format = wantsJson ? TextFormat.Plain : TextFormat.Markdown;
            using var versioner = shared.Open(parsed);
            if (parsed.GetValue(shared.All))
            {
                var all = new NotesUseCase(versioner.Working, options).ReadAll();
                shared.Terminal.Print(Render(all, options, wantsJson), format);
                return Handler.Done;
            }

            var notes = new NotesUseCase(versioner.Working, options).Read();
            shared.Terminal.Print(wantsJson ? Json.Write(AsJson(notes, options)) : notes.Markdown.TrimEnd(), format);
            return Handler.Done;
        });
    }

    private static IEnumerable<string> Render(
        List<ProjectAnswer<NotesResult>> projects,
        NotesOptions options,
        bool isJson
    )
    {
        if (isJson)
        {
            var answers = projects.Select(project =>
                new ProjectAnswer<object>(project.Folder, AsJson(project.Answer, options))
            );
            return ProjectsOutput.Render(answers, isJson);
        }

        var sections = projects.Select(project => $"# {Markdown.Escape(project.Folder)}\n\n{project.Answer.Markdown}");
        return [string.Join('\n', sections).TrimEnd()];
    }

    /// <summary>One object, or an array of them for a changelog.</summary>
    private static object AsJson(NotesResult notes, NotesOptions options)
    {
        var releases = notes.Releases.Select(release => new Json
        {
            ["Tag"] = release.Tag,
            ["Markdown"] = release.Markdown,
            ["Api"] = ReleaseOutput.AsJson(release.Api),
        });
        return options.Changelog ? releases : releases.Single();
    }
}

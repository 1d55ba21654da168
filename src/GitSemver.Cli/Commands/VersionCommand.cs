using GitSemver.Cli.Output;

namespace GitSemver.Cli.Commands;

internal static class VersionCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "version",
            "Print a commit's version.",
            shared.Output,
            shared.Format,
            shared.Override,
            shared.Metadata,
            shared.All
        );
        var revision = command.Optional("REV", "The commit; HEAD by default.");
        return command.Runs(parsed => Run(shared, parsed, parsed.GetValue(revision)));
    }

    public static int Run(SharedOptions shared, ParseResult parsed, string? revision)
    {
        if (parsed.GetValue(shared.All))
        {
            return RunAll(shared, parsed, revision);
        }

        var output = VariablesOutput.From(shared, parsed);
        using var versioner = shared.Open(parsed);
        shared.Terminal.Print(output.Render(versioner.Versions.Get(revision)), output.Format);
        return Handler.Done;
    }

    /// <summary>The same, with no option but the form of the output.</summary>
    public static int RunPlain(Terminal terminal, string form)
    {
        using var versioner = terminal.Open(new VersionerOptions());
        var output = new VariablesOutput(form, null);
        terminal.Print(output.Render(versioner.Versions.Get(revision: null)), output.Format);
        return Handler.Done;
    }

    private static int RunAll(SharedOptions shared, ParseResult parsed, string? revision)
    {
        var output = ProjectsOutput.Form(shared, parsed);
        var isJson = output.Form == "json";
        using var versioner = shared.Open(parsed);
        var answers = versioner.Versions.GetAll<object>(revision, variables =>
            isJson ? VariablesOutput.ToJson(variables) : output.Render(variables)
        );
        shared.Terminal.Print(ProjectsOutput.Render(answers, isJson));
        return Handler.Done;
    }
}

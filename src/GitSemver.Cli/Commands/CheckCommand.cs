using GitSemver.Application;
using GitSemver.Cli.Output;
using GitSemver.Git.Messages;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "check",
            "Look for mistakes in the tags, or in a commit message. Errors exit 1.",
            shared.TextOrJson,
            shared.All
        );
        var tagged = command.Flag("--tagged", "Also demand a version tag on HEAD.");
        var since = command.Value("--since", "REV", "Judge only the tags that are later than this commit.");
        var message = command.Value(
            "--message",
            "TEXT|FILE|-",
            "Only print the release that a commit message needs. A misspelled type exits 1."
        );
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            using var versioner = shared.Open(parsed);
            var options = new CheckOptions { Tagged = parsed.GetValue(tagged), Since = parsed.GetValue(since) };
            if (parsed.GetValue(message) is { } text)
            {
                if (options.Tagged || options.Since is not null || parsed.GetValue(shared.All))
                {
                    throw GitSemverException.Usage(
                        "--message checks one message, so it cannot go with --tagged, --since or --all. "
                            + "Run check twice."
                    );
                }

                var check = text == "-"
                    ? versioner.Checks.CheckMessage(Input(shared.Terminal))
                    : versioner.Checks.CheckMessage(text);
                return Print(shared.Terminal, check, wantsJson);
            }

            if (parsed.GetValue(shared.All))
            {
                return PrintAll(shared.Terminal, versioner.Checks.CheckAll(options), wantsJson);
            }

            var result = versioner.Check(options);
            var screen = shared.Terminal.Screen;
            shared.Terminal.Print(wantsJson ? [Json.Write(result.Findings.Select(AsJson))] : AsText(result, screen));
            return result.Passed ? Handler.Done : Handler.No;
        });
    }

    private static byte[] Input(Terminal terminal)
    {
        if (terminal.HasTypedInput)
        {
            terminal.Note("Reading the message from standard input.");
        }

        using var input = terminal.OpenInput();
        return DiskFile.ReadStart(input, Limits.MessageBytes);
    }

    private static int Print(Terminal terminal, MessageVerdict check, bool wantsJson)
    {
        var json = new Json { ["Need"] = check.Level, ["Meant"] = check.NearMiss?.Meant.Text };
        terminal.Print(wantsJson ? Json.Write(json) : check.Level);
        if (check.BreakWarning is { } warning)
        {
            terminal.Warn(warning);
        }

        if (check.NearMiss is null)
        {
            return Handler.Done;
        }

        terminal.Warn(check.NearMiss.ToString());
        return Handler.No;
    }

    private static int PrintAll(Terminal terminal, List<ProjectAnswer<CheckResult>> projects, bool wantsJson)
    {
        var findings = projects.Select(project => new ProjectAnswer<object>(
            project.Folder,
            project.Answer.Findings.Select(AsJson)
        ));
        var screen = terminal.Screen;
        string Heading(string folder) => screen.Paint(ProjectsOutput.Name(folder), Style.Bold);
        var sections = projects.Select(project =>
            string.Join('\n', AsText(project.Answer, screen).Prepend(Heading(project.Folder)))
        );
        terminal.Print(wantsJson ? ProjectsOutput.Render(findings, isJson: true) : [string.Join("\n\n", sections)]);
        return projects.TrueForAll(project => project.Answer.Passed) ? Handler.Done : Handler.No;
    }

    private static IEnumerable<string> AsText(CheckResult result, Screen screen)
    {
        var errors = result.Findings.Count(finding => finding.IsError);
        var counts = $"{Wording.Count(errors, "error")}, {Wording.Count(result.Findings.Count - errors, "warning")}";
        var summary = $"{Wording.Count(result.VersionTags, "version tag")}: {counts}.";
        return result.Findings.Select(finding => screen.Wrap(AsText(finding, screen))).Append(summary);
    }

    private static string AsText(Finding finding, Screen screen) =>
        screen.Paint(Severity(finding), finding.IsError ? Style.Red : Style.Yellow)
        + $" [{finding.Rule}] {RawText.Printable(finding.Problem)}\n  {RawText.Printable(finding.Fix)}";

    private static Json AsJson(Finding finding) =>
        new()
        {
            ["Severity"] = Severity(finding),
            ["Rule"] = finding.Rule,
            ["Problem"] = finding.Problem,
            ["Mend"] = finding.Fix,
        };

    private static string Severity(Finding finding) => finding.IsError ? "error" : "warning";
}

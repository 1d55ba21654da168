using GitSemver.Cli.Output;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "check",
            "Hold the tags and HEAD to the policy. Errors exit 1; warnings do not.",
            shared.TextOrJson,
            shared.All
        );
        var tagged = command.Flag("--tagged", "Also demand a version tag on HEAD.");
        var since = command.Value("--since", "REV", "Judge only the tags that are later than this commit.");
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            using var versioner = shared.Open(parsed);
            var options = new CheckOptions { Tagged = parsed.GetValue(tagged), Since = parsed.GetValue(since) };
            if (parsed.GetValue(shared.All))
            {
                return PrintAll(shared.Terminal, versioner.CheckAll(options), wantsJson);
            }

            var result = versioner.Check(options);
            shared.Terminal.Print(wantsJson ? [Json.Write(result.Findings.Select(AsJson))] : AsText(result));
            return result.Passed ? Handler.Done : Handler.No;
        });
    }

    private static int PrintAll(Terminal terminal, List<ProjectAnswer<CheckResult>> projects, bool wantsJson)
    {
        var findings = projects.Select(each => new ProjectAnswer<object>(
            each.Folder,
            each.Answer.Findings.Select(AsJson)
        ));
        var sections = projects.Select(each =>
            string.Join('\n', AsText(each.Answer).Prepend(ProjectsOutput.Name(each.Folder)))
        );
        terminal.Print(wantsJson ? ProjectsOutput.Render(findings, isJson: true) : [string.Join("\n\n", sections)]);
        return projects.TrueForAll(each => each.Answer.Passed) ? Handler.Done : Handler.No;
    }

    private static IEnumerable<string> AsText(CheckResult result)
    {
        var errors = result.Findings.Count(finding => finding.IsError);
        var counts = $"{Spelling.Count(errors, "error")}, {Spelling.Count(result.Findings.Count - errors, "warning")}";
        return result.Findings.Select(AsText).Append($"{Spelling.Count(result.VersionTags, "version tag")}: {counts}.");
    }

    private static string AsText(Finding finding) =>
        $"{Severity(finding)} [{finding.Rule}] {RawText.Printable(finding.Problem)}\n  "
        + $"{RawText.Printable(finding.Fix)}";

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

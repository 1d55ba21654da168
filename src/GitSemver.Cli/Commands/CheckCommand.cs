using GitSemver.Cli.Output;
using GitSemver.Releasing;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("check", "Hold the tags and HEAD to the policy. Errors exit 1; warnings do not.", shared.TextOrJson);
        var tagged = command.Flag("--tagged", "Also demand a version tag on HEAD.");
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            using var versioner = shared.Open(parsed);
            var view = versioner.Project.View();
            var findings = Audit.Run(view, parsed.GetValue(tagged));
            var errors = findings.Count(finding => finding.IsError);
            var summary = $"{Spelling.Count(view.Tags.All.Count, "version tag")}: "
                + $"{Spelling.Count(errors, "error")}, {Spelling.Count(findings.Count - errors, "warning")}.";
            shared.Terminal.Print(wantsJson ? [Json.Write(findings.Select(AsJson))] : findings.Select(AsText).Append(summary));
            return errors > 0 ? Handler.No : Handler.Done;
        });
    }

    private static string AsText(Finding finding) =>
        $"{Severity(finding)} [{finding.Rule}] {RawText.Printable(finding.Problem)}\n  {RawText.Printable(finding.Mend)}";

    private static Json AsJson(Finding finding) =>
        new() { ["Severity"] = Severity(finding), ["Rule"] = finding.Rule, ["Problem"] = finding.Problem, ["Mend"] = finding.Mend };

    private static string Severity(Finding finding) => finding.IsError ? "error" : "warning";
}

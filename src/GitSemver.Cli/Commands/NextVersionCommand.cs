using GitSemver.Cli.Output;
using GitSemver.Releasing;

namespace GitSemver.Cli.Commands;

internal static class NextVersionCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("next-version", "Print the version to release next.", shared.Output, shared.Format);
        command.Aliases.Add("next");
        var bump = command.Optional("major|minor|patch", "The bump; by default what the commit messages ask for.");
        var options = new ReleaseOptions(command);
        return command.Runs(parsed =>
        {
            var (output, request) = (VariablesOutput.From(shared, parsed), options.Request(parsed, parsed.GetValue(bump)));
            using var versioner = shared.Open(parsed);
            var releaser = new Releaser(versioner.Project.View());
            if (releaser.Next(request) is not { } release)
            {
                return Handler.No;
            }

            if (release.Existing is null && releaser.Rules.BranchFault is { } fault)
            {
                shared.Terminal.Warn(fault);
            }

            shared.Terminal.Print(ReleaseOptions.Render(release, releaser.View, output, release.Version.ToString()));
            return Handler.Done;
        });
    }
}

using GitSemver.Cli.Output;

namespace GitSemver.Cli.Commands;

internal static class NextVersionCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "next-version",
            "Print the version to release next.",
            shared.Output,
            shared.Format,
            shared.All
        );
        command.Aliases.Add("next");
        var bump = command.Optional("major|minor|patch", "The bump; by default what the commit messages ask for.");
        var flags = new ReleaseFlags(command);
        return command.Runs(parsed =>
        {
            var output = VariablesOutput.From(shared, parsed);
            var options = flags.Read(parsed, parsed.GetValue(bump));
            using var versioner = shared.Open(parsed);
            if (parsed.GetValue(shared.All))
            {
                var form = ProjectsOutput.Form(shared, parsed);
                return ProjectsOutput.Print(
                    shared.Terminal,
                    versioner.GetNextVersionOfAll(options),
                    form,
                    isTagging: false
                );
            }

            return ReleaseOutput.Print(shared.Terminal, versioner.GetNextVersion(options), output, isTagging: false);
        });
    }
}

using GitSemver.Cli.Output;

namespace GitSemver.Cli.Commands;

internal static class PrepareCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "prepare",
            "Commit the next release's changelog and manifests, and print its version.",
            shared.Output,
            shared.Format,
            shared.All
        );
        var what = command.Optional(
            "VERSION|major|minor|patch",
            "The version or the bump; by default what next-version gives."
        );
        var flags = new ReleaseFlags(command);
        var dryRun = command.Flag("--dry-run", "Check everything and print the version, but make nothing.");
        var push = command.Flag("--push", "Make the commit on the remote's branch gitsemver/BRANCH, not here.");
        var remote = command.Value("--remote", "NAME", "Where to push and fetch; by default the branch's remote.");
        var allowDirty = command.Flag("--allow-dirty", "Go on though other files have uncommitted changes.");

        return command.Runs(parsed =>
        {
            var named = ReleaseFlags.VersionIn(parsed.GetValue(what));
            var output = VariablesOutput.From(shared, parsed);
            var asked = flags.Read(parsed, named is null ? parsed.GetValue(what) : null);
            var options = new PrepareOptions
            {
                Version = named,
                Bump = asked.Bump,
                Prerelease = asked.Prerelease,
                Final = asked.Final,
                IfNeeded = asked.IfNeeded,
                DryRun = parsed.GetValue(dryRun),
                Push = parsed.GetValue(push),
                Remote = parsed.GetValue(remote),
                AllowDirty = parsed.GetValue(allowDirty),
            };
            using var versioner = shared.Open(parsed);
            if (parsed.GetValue(shared.All))
            {
                var form = ProjectsOutput.Form(shared, parsed);
                return ProjectsOutput.Print(shared.Terminal, versioner.PrepareAll(options), form, isTagging: false);
            }

            return ReleaseOutput.Print(shared.Terminal, versioner.Prepare(options), output, isTagging: false);
        });
    }
}

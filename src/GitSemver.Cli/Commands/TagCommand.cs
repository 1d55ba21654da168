using GitSemver.Cli.Output;

namespace GitSemver.Cli.Commands;

internal static class TagCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "tag",
            "Tag the next release, and print the tag's name. Safe to repeat.",
            shared.Output,
            shared.Format,
            shared.All
        );
        var what = command.Optional(
            "VERSION|major|minor|patch",
            "The version or the bump; by default what next-version gives."
        );
        var flags = new ReleaseFlags(command);
        var resume = command.Flag("--resume", "With --if-needed: if this commit is released, print its tag, exit 0.");
        var dryRun = command.Flag("--dry-run", "Check everything and print the name, but make nothing.");
        var push = command.Flag("--push", "Push this one tag. If that fails, the new tag is removed again.");
        var remote = command.Value("--remote", "NAME", "Where to push and fetch; by default the branch's remote.");
        var sign = command.Flag("--sign", "Sign the tag through git.");
        var lightweight = command.Flag("--lightweight", "Make a tag with no annotation.");
        var message = command.Value("--message", "TEXT", "The annotation, in place of the release notes.", "-m");
        var allowDirty = command.Flag("--allow-dirty", "Tag even with uncommitted changes.");
        return command.Runs(parsed =>
        {
            var named = ReleaseFlags.VersionIn(parsed.GetValue(what));
            var output = VariablesOutput.From(shared, parsed);
            var asked = flags.Read(parsed, named is null ? parsed.GetValue(what) : null);
            var options = new TagOptions
            {
                Version = named,
                Bump = asked.Bump,
                Prerelease = asked.Prerelease,
                Final = asked.Final,
                IfNeeded = asked.IfNeeded,
                Resume = parsed.GetValue(resume),
                DryRun = parsed.GetValue(dryRun),
                Push = parsed.GetValue(push),
                Remote = parsed.GetValue(remote),
                Sign = parsed.GetValue(sign),
                Lightweight = parsed.GetValue(lightweight),
                Message = parsed.GetValue(message),
                AllowDirty = parsed.GetValue(allowDirty),
            };
            using var versioner = shared.Open(parsed);
            if (parsed.GetValue(shared.All))
            {
                var form = ProjectsOutput.Form(shared, parsed);
                return ProjectsOutput.Print(shared.Terminal, versioner.TagAll(options), form, isTagging: true);
            }

            return ReleaseOutput.Print(shared.Terminal, versioner.Tag(options), output, isTagging: true);
        });
    }
}

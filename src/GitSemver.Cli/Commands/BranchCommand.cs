using GitSemver.Releasing;

namespace GitSemver.Cli.Commands;

internal static class BranchCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("branch", "Cut the next release branch at HEAD, and print its name.");
        var bump = command.Optional("major|minor", "The bump; by default what the commit messages ask for.");
        var dryRun = command.Flag("--dry-run", "Check everything and print the name, but make nothing.");
        var push = command.Flag("--push", "Push the branch. If that fails, it is removed again.");
        var remote = command.Value("--remote", "NAME", "Where to push; by default the branch's remote, or origin.");
        return command.Runs(parsed =>
        {
            VersionLevel? level = parsed.GetValue(bump) is { } word ? Declare.Level(word, "major", "minor") : null;
            using var versioner = shared.Open(parsed);
            var options = new TagOptions(parsed.GetValue(dryRun), parsed.GetValue(push), parsed.GetValue(remote));
            shared.Terminal.Print(BranchCutter.Cut(new Releaser(versioner.Project.View()), level, options));
            return Handler.Done;
        });
    }
}

using GitSemver.Application;
using GitSemver.Text;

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
            var options = new TagOptions
            {
                Bump = parsed.GetValue(bump) is { } word ? Choices.Level(word, "major", "minor") : null,
                DryRun = parsed.GetValue(dryRun),
                Push = parsed.GetValue(push),
                Remote = parsed.GetValue(remote),
            };
            using var versioner = shared.Open(parsed);
            shared.Terminal.Print(new BranchUseCase(versioner.Working).Cut(options));
            return Handler.Done;
        });
    }
}

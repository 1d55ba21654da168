namespace GitSemver.Cli.Commands;

internal static class CiCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "ci",
            "Hand the variables to the CI system, and set its build number.",
            shared.Override,
            shared.Metadata
        );
        var provider = command.Value(
            "--provider",
            "github|gitlab|azure|teamcity|jenkins|bitbucket|circleci|buildkite|appveyor",
            "The system; detected by default."
        );
        return command.Runs(parsed =>
        {
            using var versioner = shared.Open(parsed, parsed.GetValue(provider));
            shared.Terminal.Print(versioner.HandToCi(shared.Terminal.Print));
            return Handler.Done;
        });
    }
}

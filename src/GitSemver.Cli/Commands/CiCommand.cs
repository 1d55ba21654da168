using GitSemver.Application;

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
        var release = command.Flag("--release", "Tag and push a release first, if this commit needs one.");
        var remote = command.Value("--remote", "NAME", "Where to push it; by default the branch's remote, or origin.");
        return command.Runs(parsed =>
        {
            if (parsed.GetValue(remote) is not null && !parsed.GetValue(release))
            {
                throw GitSemverException.Usage("--remote says where to push. Add --release, or leave it out.");
            }

            using var versioner = shared.Open(parsed, parsed.GetValue(provider));
            var ci = new CiUseCase(versioner.Working, shared.Terminal.PrintCiCommand);
            shared.Terminal.Print(parsed.GetValue(release) ? ci.Release(parsed.GetValue(remote)) : ci.HandOver());
            return Handler.Done;
        });
    }
}

using GitSemver.Ci;

namespace GitSemver.Cli.Commands;

internal static class CiCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("ci", "Hand the variables to the CI system, and set its build number.", shared.Override);
        var provider = command.Value(
            "--provider", "github|gitlab|azure|teamcity|jenkins|bitbucket|circleci|buildkite|appveyor", "The system; detected by default.");
        return command.Runs(parsed =>
        {
            var surroundings = shared.Terminal.Surroundings;
            var system = parsed.GetValue(provider) is { } word ? Named(word) : CiSystem.Detect(surroundings) ?? throw GitSemverException.Usage(
                "No CI system was detected. Name one with --provider, or use `git semver --output env` to get the variables in a shell.");
            using var versioner = shared.Open(parsed, system);
            var job = new CiJob(versioner.GetVariables(revision: null).ToList(), surroundings, versioner.Folder, shared.Terminal.Print);
            system.Publish(job);
            shared.Terminal.Print(job.Version);
            return Handler.Done;
        });
    }

    /// <summary>By its short name, or by its title with hyphens, as in <c>github-actions</c>.</summary>
    private static CiSystem Named(string word) =>
        CiSystem.All.FirstOrDefault(system => system.Title.Replace(' ', '-').Equals(word, StringComparison.OrdinalIgnoreCase))
        ?? CiSystem.All.First(system => system.Name == Declare.OneOf(word, "--provider", [.. CiSystem.All.Select(each => each.Name)]));
}

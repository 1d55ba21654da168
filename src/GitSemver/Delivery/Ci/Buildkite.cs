using GitSemver.Hosting;
using GitSemver.Names;

namespace GitSemver.Delivery.Ci;

internal sealed class Buildkite()
    : CiSystem(
        "buildkite",
        "Buildkite",
        "BUILDKITE",
        "take --depth out of BUILDKITE_GIT_CLONE_FLAGS and BUILDKITE_GIT_FETCH_FLAGS, and add --tags to the latter"
    )
{
    public override string BranchesFix => "run `git fetch origin` before this step";

    public override Branch? ReadBranch(EnvironmentVariables environment)
    {
        var (branch, number) = (environment["BUILDKITE_BRANCH"], environment["BUILDKITE_PULL_REQUEST"]);
        if (environment["BUILDKITE_MERGE_QUEUE_BASE_BRANCH"] is { } target)
        {
            return Branch.Named(branch ?? "merge-queue", $"a merge queue in {Title}", target);
        }

        return PullRequest(number == "false" ? null : number, branch, environment["BUILDKITE_PULL_REQUEST_BASE_BRANCH"])
            ?? (environment["BUILDKITE_TAG"] is null ? OnBranch(branch) : null);
    }

    public override void Publish(CiJob job)
    {
        // The agent refuses an empty value, and reads from standard input one that it could mistake for an option.
        foreach (var (name, value) in job.Exports.Where(export => export.Value.Length > 0))
        {
            var isOptionLike = value.StartsWith('-');
            job.RunAgent(
                "buildkite-agent",
                isOptionLike ? ["meta-data", "set", name] : ["meta-data", "set", name, value],
                isOptionLike ? value : ""
            );
        }
    }
}

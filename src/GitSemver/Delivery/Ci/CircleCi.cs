using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Delivery.Ci;

internal sealed class CircleCi()
    : CiSystem(
        "circleci",
        "CircleCI",
        "CIRCLECI",
        "give the checkout step `method: blobless` or `method: full`, and no depth"
    )
{
    // It does not name a pull request's target, so the branch keeps its own rules.
    public override Branch? ReadBranch(EnvironmentVariables environment) =>
        PullRequest(environment["CIRCLE_PULL_REQUEST"]?.Split('/')[^1], environment["CIRCLE_BRANCH"], target: null)
        ?? OnBranch(environment["CIRCLE_BRANCH"]);

    public override void Publish(CiJob job) =>
        CiJob.Append(
            job.FileNamedBy("BASH_ENV"),
            job.Exports.Select(export => $"export {export.Name}={Wording.QuoteForShell(export.Value)}")
        );
}

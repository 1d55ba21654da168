using GitSemver.Hosting;
using GitSemver.Names;

namespace GitSemver.Delivery.Ci;

internal sealed class AppVeyor()
    : CiSystem("appveyor", "AppVeyor", "APPVEYOR", "remove `clone_depth` and `shallow_clone` from appveyor.yml")
{
    public override Branch? ReadBranch(EnvironmentVariables environment) =>
        PullRequest(
            environment["APPVEYOR_PULL_REQUEST_NUMBER"],
            environment["APPVEYOR_PULL_REQUEST_HEAD_REPO_BRANCH"],
            environment["APPVEYOR_REPO_BRANCH"]
        ) ?? (environment["APPVEYOR_REPO_TAG_NAME"] is null ? OnBranch(environment["APPVEYOR_REPO_BRANCH"]) : null);

    public override void Publish(CiJob job)
    {
        foreach (var (name, value) in job.Exports)
        {
            job.RunAgent("appveyor", ["SetVariable", "-Name", name, "-Value", value]);
        }

        // It refuses a version that the project has had, as a second run of one commit would give.
        var run = job.Host.Environment["APPVEYOR_BUILD_NUMBER"] is { } number
            ? $"{(job.Version.Contains('+', StringComparison.Ordinal) ? '.' : '+')}build.{number}"
            : "";
        job.RunAgent("appveyor", ["UpdateBuild", "-Version", job.Version + run]);
    }
}

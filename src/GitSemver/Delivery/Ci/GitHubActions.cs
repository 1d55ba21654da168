using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Delivery.Ci;

internal sealed class GitHubActions()
    : CiSystem("github", "GitHub Actions", "GITHUB_ACTIONS", "give actions/checkout `fetch-depth: 0`")
{
    public override Branch? ReadBranch(EnvironmentVariables environment) =>
        PullRequest(
            environment["GITHUB_REF"]?.Split('/') is ["refs", "pull", var number, _] ? number : null,
            environment["GITHUB_HEAD_REF"],
            environment["GITHUB_BASE_REF"]
        ) ?? OnBranch(environment["GITHUB_REF"]);

    // Under this event the ref is the target's, though the job may check out the pull request.
    public override bool BuildsPullRequest(EnvironmentVariables environment) =>
        environment["GITHUB_EVENT_NAME"] == "pull_request_target" || base.BuildsPullRequest(environment);

    public override void Summarize(string markdown, EnvironmentVariables environment)
    {
        if (environment["GITHUB_STEP_SUMMARY"] is { } summary)
        {
            CiJob.Append(summary, [markdown, ""]);
        }
    }

    public override void Publish(CiJob job)
    {
        var (output, env) = (job.Host.Environment["GITHUB_OUTPUT"], job.Host.Environment["GITHUB_ENV"]);
        if (output is not null || env is null)
        {
            CiJob.Append(job.FileNamedBy("GITHUB_OUTPUT"), job.Values.Select(pair => $"{pair.Key}={pair.Value}"));
        }

        if (env is not null)
        {
            CiJob.Append(env, job.Exports.Select(export => $"{export.Name}={export.Value}"));
        }

        string[] table =
        [
            $"### Version {job.Version}",
            "",
            "| Variable | Value |",
            "|---|---|",
            .. job.Values.Select(pair => $"| {pair.Key} | {Markdown.Escape(pair.Value)} |"),
        ];
        Summarize(string.Join('\n', table), job.Host.Environment);
    }
}

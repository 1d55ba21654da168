using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Ci;

internal sealed class GitLab() : CiSystem("gitlab", "GitLab CI", "GITLAB_CI", "set the variable `GIT_DEPTH: 0`")
{
    private const int LargestReport = 5 * 1024;

    public override Branch? ReadBranch(EnvironmentVariables environment) =>
        PullRequest(
            environment["CI_MERGE_REQUEST_IID"],
            environment["CI_MERGE_REQUEST_SOURCE_BRANCH_NAME"],
            environment["CI_MERGE_REQUEST_TARGET_BRANCH_NAME"]
        )
        ?? PullRequest(
            environment["CI_EXTERNAL_PULL_REQUEST_IID"],
            environment["CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME"],
            environment["CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME"]
        )
        ?? OnBranch(environment["CI_COMMIT_BRANCH"]);

    public override void Publish(CiJob job)
    {
        var lines = job.Exports.Select(export => $"{export.Name}={RawText.ToUnicode(export.Value)}").ToList();
        job.Write(
            "gitsemver.env",
            lines.Sum(line => RawText.Encode(line).Length + 1) <= LargestReport
                ? lines
                : throw GitSemverException.Usage(
                    "The variables are over the 5 KB that GitLab takes in a dotenv report. "
                        + "Shorten the branch's name or the metadata."
                )
        );
    }
}

using GitSemver.Hosting;
using GitSemver.Names;

namespace GitSemver.Delivery.Ci;

internal sealed class Jenkins()
    : CiSystem(
        "jenkins",
        "Jenkins",
        "JENKINS_URL",
        "set `shallow: false` and `noTags: false` in the checkout's cloneOption"
    )
{
    public override string BranchesFix => "give the checkout the refspec `+refs/heads/*:refs/remotes/origin/*`";

    public override Branch? ReadBranch(EnvironmentVariables environment)
    {
        var branch = environment["BRANCH_NAME"]
            ?? environment["GIT_LOCAL_BRANCH"]
            ?? WithoutRemote(environment["GIT_BRANCH"]);

        Branch? Request(string number, string source, string target) =>
            PullRequest(environment[number], environment[source], environment[target]);

        // The GitLab plug-in also names the request in the job that its merge starts.
        var isMerged = environment["gitlabMergeRequestState"] == "merged";

        // Multibranch pipelines come first, and then the GitHub Pull Request Builder and GitLab plug-ins.
        return Request("CHANGE_ID", "CHANGE_BRANCH", "CHANGE_TARGET")
            ?? Request("ghprbPullId", "ghprbSourceBranch", "ghprbTargetBranch")
            ?? (isMerged ? null : Request("gitlabMergeRequestIid", "gitlabSourceBranch", "gitlabTargetBranch"))
            ?? (environment["TAG_NAME"] is null ? OnBranch(branch) : null);
    }

    public override void Publish(CiJob job) =>
        job.Write("gitsemver.properties", job.Exports.Select(export => $"{export.Name}={Escape(export.Value)}"));

    private static string? WithoutRemote(string? branch) =>
        branch?.Split('/', 2) is ["origin", var rest] ? rest : branch;

    // Java reads a properties file as Latin-1, so all but ASCII is spelled out.
    private static string Escape(string value) =>
        string.Concat(
            value.Select(c =>
                c switch
                {
                    '\\' => @"\\",
                    <= ' ' or > '~' => $"\\u{(int)c:x4}",
                    _ => c.ToString(),
                }
            )
        );
}

using GitSemver.Git;
using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Delivery.Ci;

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

    // Only what is in the project's folder can be an artifact, and a later job may have that folder elsewhere.
    public override string KeepNotes(string notes, string folder, EnvironmentVariables environment)
    {
        var file = CiJob.WriteNotes(Path.Combine(folder, NotesName), notes);
        var project = environment["CI_PROJECT_DIR"] is { } named && Directory.Exists(named) ? named : folder;
        return Path.GetRelativePath(RepositoryLayout.RealPath(project), file);
    }

    public override void Publish(CiJob job)
    {
        // A report takes twenty variables, so these two make room for a release's.
        string[] dropped = job.Releases ? [nameof(Variable.CommitDate), nameof(Variable.IsDirty)] : [];
        var kept = job with { Values = [.. job.Values.Where(pair => !dropped.Contains(pair.Key))] };
        var lines = kept.Exports.Select(export => $"{export.Name}={RawText.ToUnicode(export.Value)}").ToList();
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

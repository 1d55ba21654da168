using GitSemver.Hosting;
using GitSemver.Names;

namespace GitSemver.Delivery.Ci;

internal sealed class Bitbucket()
    : CiSystem("bitbucket", "Bitbucket Pipelines", "BITBUCKET_BUILD_NUMBER", "set `depth: full` under `clone:`")
{
    public override Branch? ReadBranch(EnvironmentVariables environment) =>
        PullRequest(
            environment["BITBUCKET_PR_ID"],
            environment["BITBUCKET_BRANCH"],
            environment["BITBUCKET_PR_DESTINATION_BRANCH"]
        ) ?? OnBranch(environment["BITBUCKET_BRANCH"]);

    // Each step has a container of its own, and gets only artifacts from the clone's folder.
    public override string KeepNotes(string notes, string folder, EnvironmentVariables environment) =>
        CiJob.WriteNotes(Path.Combine(folder, NotesName), notes);

    public override void Publish(CiJob job) =>
        CiJob.Append(
            job.FileNamedBy("BITBUCKET_PIPELINES_VARIABLES_PATH"),
            job.Exports.Select(export => $"{export.Name}={export.Value}")
        );
}

using GitSemver.Hosting;
using GitSemver.Names;

namespace GitSemver.Delivery.Ci;

internal sealed class AzurePipelines()
    : CiSystem("azure", "Azure Pipelines", "TF_BUILD", "give the checkout step `fetchDepth: 0` and `fetchTags: true`")
{
    public override Branch? ReadBranch(EnvironmentVariables environment) =>
        PullRequest(
            environment["SYSTEM_PULLREQUEST_PULLREQUESTNUMBER"] ?? environment["SYSTEM_PULLREQUEST_PULLREQUESTID"],
            environment["SYSTEM_PULLREQUEST_SOURCEBRANCH"],
            environment["SYSTEM_PULLREQUEST_TARGETBRANCH"]
        ) ?? OnBranch(environment["BUILD_SOURCEBRANCH"]);

    public override void Publish(CiJob job)
    {
        foreach (var (name, value) in job.Exports)
        {
            job.Print($"##vso[task.setvariable variable={name}]{Escape(value)}");
            job.Print($"##vso[task.setvariable variable={name};isOutput=true]{Escape(value)}");
        }

        job.Print($"##vso[build.updatebuildnumber]{job.Version}");
    }

    private static string Escape(string value) =>
        string.Concat(
            value.Select(c =>
                c switch
                {
                    '%' => "%AZP25",
                    '\r' => "%0D",
                    '\n' => "%0A",
                    _ => c.ToString(),
                }
            )
        );
}

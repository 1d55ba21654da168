using GitSemver.Hosting;
using GitSemver.Names;

namespace GitSemver.Delivery.Ci;

internal sealed class TeamCity()
    : CiSystem(
        "teamcity",
        "TeamCity",
        "TEAMCITY_VERSION",
        "set the VCS root's checkout policy to \"Use mirrors\", not \"Shallow clone\""
    )
{
    public override string BranchesFix => "set the parameter `teamcity.git.fetchAllHeads=true`";

    // It has no variable for the branch; users pass %teamcity.build.branch% to --branch.
    public override Branch? ReadBranch(EnvironmentVariables environment) => null;

    public override void Publish(CiJob job)
    {
        foreach (var (name, value) in job.Exports)
        {
            job.Print($"##teamcity[setParameter name='env.{name}' value='{Escape(value)}']");
        }

        job.Print($"##teamcity[buildNumber '{job.Version}']");
    }

    private static string Escape(string value) =>
        string.Concat(
            value.Select(c =>
                c switch
                {
                    '|' or '\'' or '[' or ']' => $"|{c}",
                    '\r' => "|r",
                    '\n' => "|n",
                    _ => c.ToString(),
                }
            )
        );
}

using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Delivery.Variables;

internal static class BuildVariables
{
    /// <summary>All the variables of a commit, but for uncommitted changes.</summary>
    public static VariableSet Of(BuildFacts facts, Calculation calculation, SharedHistory history) =>
        VariableSet.Of(calculation, facts.Settings) with
        {
            Branch = () => facts.Branch.Name,
            Describe = () => history.Describe(facts.Commit),
        };

    /// <summary>The variables that a project has once its planned release is tagged.</summary>
    public static VariableSet OfRelease(ProjectPlan project, SharedHistory history)
    {
        var release = project.Release!;
        var tagged = new Calculation(
            project.Commit,
            new LastTags([], []),
            Target: null,
            HeightOrigin.Start,
            Height: 0,
            release.Version
        );
        return Of(project.Build, tagged, history) with
        {
            Tag = release.TagName,
            Rerelease = release.Existing?.Reading.Rerelease ?? "",
        };
    }
}

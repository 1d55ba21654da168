using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Delivery.Variables;

internal static class BuildVariables
{
    /// <summary>All the variables of a commit, but for uncommitted changes.</summary>
    public static VariableSet Of(BuildFacts facts, Calculation calculation, Func<Commit, string> describe) =>
        VariableSet.Of(calculation, facts.Settings) with
        {
            Branch = () => facts.Branch.Name,
            Describe = () => describe(facts.Commit),
        };
}

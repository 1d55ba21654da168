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
            IsHighestRelease = () => IsHighestRelease(facts, calculation.Base?.Version ?? calculation.Version),
            BuildNumber = () => history.CountCommits(facts.Commit),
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

    /// <summary>Among all the project's releases, on any branch.</summary>
    private static bool IsHighestRelease(BuildFacts facts, SemanticVersion version)
    {
        bool IsHigher(VersionTag tag) =>
            !tag.Version.IsPrerelease
            && SemanticVersion.TotalComparer.Compare(tag.Version, version) > 0
            && tag.IsOnCommit;
        if (facts.Tags.WithoutAliases.Any(IsHigher))
        {
            return false;
        }

        var clone = facts.Clone;
        if (clone.Graph.IsShallow)
        {
            throw clone.Graph.TooShallow("it may lack a higher release, which {IsLatest} depends on");
        }

        if (clone.Refs.Remotes.Count > 0 && (clone.FetchesOneBranch || clone.FetchesNoTags))
        {
            var part = clone.FetchesOneBranch ? "only one branch" : "no tags";
            throw GitSemverException.Repository(
                $"This clone fetches {part}, so it may lack a higher release, which {{IsLatest}} depends on. "
                    + "Run again with --fetch."
            );
        }

        return true;
    }
}

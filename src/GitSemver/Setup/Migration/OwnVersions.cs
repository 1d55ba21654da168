using GitSemver.Setup.Trials;

namespace GitSemver.Setup.Migration;

/// <summary>Finds the projects whose version is not the repository's, and which keep it through the switch.</summary>
internal static class OwnVersions
{
    /// <param name="build">The MSBuild files.</param>
    /// <param name="tool">What versions the repository.</param>
    /// <param name="first">Our first version; null where it is not known.</param>
    /// <param name="trial">Knows the tags.</param>
    public static List<BuildProject> Under(BuildFiles build, PreviousTool tool, SemanticVersion? first, StepTrial trial)
    {
        if (build.ReferencesTo(tool.Packages).Count > 0)
        {
            return build.Projects.FindAll(project =>
                project.IsProduct && project.HasWrittenVersion && !project.IsVersionedBy(tool)
            );
        }

        // A tool that only a pipeline runs sets the floor, so nothing else keeps a higher version from falling.
        var ceiling = tool == PreviousTool.FixedVersion ? null : first?.Truncate(VersionLevel.Patch);
        var higher = build.Projects.Where(project =>
            project.IsProduct && ceiling is not null && project.WrittenNumbers > ceiling
        );
        return [.. ByHand(build, trial).Union(higher)];
    }

    /// <summary>The repository's version is the one in a shared file, or else the highest that fits its tags.</summary>
    public static List<BuildProject> ByHand(BuildFiles build, StepTrial trial)
    {
        bool IsPlaceholder(BuildProject project) =>
            trial.IsPlaceholder(new WrittenVersion(project.WrittenNumbers!, project.File.Path, project.File.Path));
        var versioned = build.Projects.FindAll(project => project.IsProduct && project.WrittenNumbers is not null);
        var common = versioned
            .OrderByDescending(project => project.SharesWrittenVersion)
            .ThenByDescending(project => trial.IsLast(project.WrittenNumbers!))
            .ThenBy(IsPlaceholder)
            .ThenByDescending(project => project.WrittenNumbers)
            .FirstOrDefault();
        return versioned.FindAll(project => project.WrittenNumbers != common!.WrittenNumbers);
    }

    /// <summary>Whether a file is read by some of these projects, and by no other product.</summary>
    public static bool AreAloneIn(this List<BuildProject> keeping, string path, BuildFiles build) =>
        keeping.Exists(project => project.Imports(path))
        && !build.Projects.Except(keeping).Any(project => project.IsProduct && project.Imports(path));
}

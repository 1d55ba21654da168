using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems.Go;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Checks;

/// <summary>Go takes a version only from a module whose path has its major.</summary>
internal static class GoPathCheck
{
    public static IEnumerable<Message> Check(PlannedRelease release, ProjectDraft draft) =>
        In(release, draft.Facts.Build) is { } found ? [found.ToString()] : [];

    /// <summary>A team whose last release did not fit either releases a program, or has chosen so.</summary>
    public static Finding? In(PlannedRelease release, BuildFacts build)
    {
        GoModule? ModuleOf(string tag, Commit commit) => GoModule.Of(tag, file => build.Paths.Files.Read(commit, file));
        if (ModuleOf(release.TagName, build.Commit) is not { } module || module.Fits(release.Version))
        {
            return null;
        }

        var last = LastRelease.Before(build).Tag;
        if (last is null || ModuleOf(last.Name, last.Commit)?.Fits(last.Version) != true)
        {
            return null;
        }

        var otherwise = release.Version.Major == last.Version.Major
            ? "If the new path is meant, mark a commit as breaking."
            : "If no new major is meant, name the version, as with a Release-As footer.";
        return Finding.Error(
            "go-module",
            $"Go would not take {release.TagName}, since {module.File} names the module {module.Path}.",
            $"Change that to {module.PathFor(release.Version.Major)}, and its imports too. {otherwise}"
        );
    }
}

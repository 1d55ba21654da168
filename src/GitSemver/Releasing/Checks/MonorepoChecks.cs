using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Checks;

/// <summary>Finds the projects that a tag concerns, and that the request does not release.</summary>
internal static class MonorepoChecks
{
    public static IEnumerable<Message> FirstReleaseOfWhole(PlannedRelease release, ProjectDraft draft)
    {
        var isFirstOfWhole = draft.Facts.Calculation.Base is null && draft.Facts.Build.Settings.ProjectFolder is null;
        if (draft.Request.Action != ReleaseAction.Show && isFirstOfWhole && HasProjects(draft))
        {
            var fix = draft.Request.IsUnattended
                ? "Release those with `git semver tag --all --push --if-needed --resume`. If the whole needs a version "
                    + $"too, make the first by hand: `git semver tag {release.Version}`."
                : "To release those, pass --all; do not give the root one of their prefixes.";
            yield return $"{release.TagName} would be the first release of the whole repository, but its projects have "
                + $"versions of their own. {fix}";
        }
    }

    /// <summary>One project's tag cannot take the others along.</summary>
    public static IEnumerable<Diagnostic> OtherProjectsAffected(TagContext context)
    {
        if (context.Plans is not [{ MakesNewTag: true, Build.Settings.ProjectFolder: not null } alone])
        {
            return [];
        }

        try
        {
            var affected = AffectedBy(alone, context.Snapshot.Projects.Neighbours(alone.Build.Commit));
            return affected
                .GroupBy(other => other.Settings.SharedPrefix == alone.Prefix, other => other.Name)
                .Select(names => Diagnostic.Warning(Affected(alone.Release!.TagName, names, sharesTags: names.Key)));
        }
        catch (GitSemverException failure)
        {
            return [Diagnostic.Warning(ReleaseReasons.Unknown(failure))];
        }
    }

    /// <summary>A package with the repository's version is in no project, so no project's tag takes it along.</summary>
    public static IEnumerable<Diagnostic> DependencyOutsideProjects(TagContext context)
    {
        var byFolder = context.Plans.ToLookup(plan => plan.Build.Settings.ProjectFolder, plan => plan.Build);
        var users = context.NewTags.Select(plan => plan.Build).Where(build => build.Settings.ProjectFolder is not null);
        return from user in users
               from folder in DependencyClosure.PackagesOutsideProjects(user, byFolder)
               where HasUntaggedRepositoryVersion(folder, user.Commit, context.Snapshot)
               select Diagnostic.Warning(
                   $"{user.Name} needs a release of {folder}, which has the repository's version, or it will depend on "
                       + "a build that nobody publishes. Run "
                       + Message.Command("tag", context.Snapshot.Files.Shown(folder))
                       + " too."
               );
    }

    private static List<BuildFacts> AffectedBy(ProjectPlan plan, List<BuildFacts> all)
    {
        if (all.Count < 2)
        {
            return [];
        }

        var own = plan.Build;
        var isStable = !plan.Release!.Version.IsPrerelease;
        bool IsUnfit(BuildFacts used, BuildFacts _) =>
            DependencyClosure.IsUnfit(VersionCalculator.VersionOf(used.Commit, used), isStable && used.Channel is null);

        var others = all.Where(other => other.Settings.ProjectFolder != own.Settings.ProjectFolder);
        return [.. DependencyClosure.Around([own], [own, .. others], IsUnfit).Keys];
    }

    private static string Affected(string tag, IEnumerable<string> projects, bool sharesTags)
    {
        var names = projects.Order(StringComparer.Ordinal).ToList();
        return sharesTags
            ? $"{tag} also gives a new version to {Wording.List(names)}, which must be published too. "
                + "`git semver tag --all --if-needed` weighs their changes as well, and lists them."
            : $"{tag} needs a release of {string.Join(", ", names)}, or it will depend on a build that nobody "
                + "publishes. Tag there too, or use `git semver tag --all --if-needed` in place of this.";
    }

    private static bool HasProjects(ProjectDraft draft)
    {
        try
        {
            return draft.Facts.Snapshot.Projects.Neighbours(draft.Facts.Build.Commit).Count > 0;
        }
        catch (GitSemverException) when (!draft.Request.IsUnattended)
        {
            // A fault in another folder is no reason to refuse what a person asks for.
            return false;
        }
    }

    private static bool HasUntaggedRepositoryVersion(string folder, Commit commit, RepositorySnapshot snapshot)
    {
        var tree = snapshot.History.Manifests.At(commit);
        var packages = tree.Shape.Within(folder).Select(path => Package.Of(tree.Find(path)!, tree));
        var inFolder = packages.Where(package => package?.Folder == folder);
        if (!inFolder.Any(package => package is { InheritsVersion: true, IsPrivate: false }))
        {
            return false;
        }

        try
        {
            var facts = snapshot.Projects.With(snapshot.Files.SettingsFilesOf(commit).Found(folder), commit);
            return facts.Settings.ProjectFolder is null
                && facts.Tags.ReadByName.Count > 0
                && !VersionCalculator.VersionOf(commit, facts).IsTagged;
        }
        catch (GitSemverException)
        {
            // A fault in a neighbour is no reason to refuse this release.
            return false;
        }
    }
}

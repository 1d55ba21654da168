using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>The projects that must be released with some others, so that what is released installs.</summary>
internal static class DependencyClosure
{
    /// <param name="due">The projects that are released for their own sake.</param>
    /// <param name="all">Those, and all the others.</param>
    /// <param name="isUnfit">Whether a project's version will not do for the second project, which uses it.</param>
    public static Dictionary<BuildFacts, ReleaseReason> Around(
        List<BuildFacts> due,
        List<BuildFacts> all,
        Func<BuildFacts, BuildFacts, bool> isUnfit
    )
    {
        Dictionary<BuildFacts, ReleaseReason> taken = [];
        var byPrefix = all.ToLookup(project => project.Settings.SharedPrefix);
        var byFolder = all.ToLookup(project => project.Settings.ProjectFolder);
        var members = due.ToHashSet();
        var pending = new Queue<BuildFacts>(due);
        HashSet<string> prefixes = [];
        void Take(IEnumerable<BuildFacts> projects, BuildFacts by, bool sharesTags)
        {
            foreach (var project in projects.Where(members.Add))
            {
                taken[project] = new ReleaseReason(by.Name, sharesTags);
                pending.Enqueue(project);
                TakeSharers(project);
            }
        }

        void TakeSharers(BuildFacts project)
        {
            var prefix = project.Settings.SharedPrefix;
            Take(prefixes.Add(prefix) ? byPrefix[prefix] : [], project, sharesTags: true);
        }

        due.ForEach(TakeSharers);
        while (members.Count < all.Count && pending.TryDequeue(out var next))
        {
            var referenced = next.Paths.PackagesUsedAt(next.Commit).SelectMany(folder => OwnerOf(folder, byFolder));
            var unfit = referenced.Where(project => !members.Contains(project) && isUnfit(project, next));
            Take(unfit, next, sharesTags: false);
        }

        return taken;
    }

    /// <summary>Nobody publishes a build, and a release must not rest on a prerelease that can follow it.</summary>
    public static bool IsUnfit(Calculation used, bool areBothStable) =>
        !used.IsTagged || (areBothStable && used.Version.IsPrerelease);

    /// <summary>The packages that a project uses and that are in no project, so that none takes them along.</summary>
    public static IEnumerable<string> PackagesOutsideProjects(
        BuildFacts project,
        ILookup<string?, BuildFacts> byFolder
    ) =>
        project.Paths.PackagesUsedAt(project.Commit).Where(folder => !OwnerOf(folder, byFolder).Any());

    /// <summary>The project that gives a package its version: the nearest above it, if there is one.</summary>
    public static IEnumerable<BuildFacts> OwnerOf(string package, ILookup<string?, BuildFacts> byFolder) =>
        RepoPath.SelfAndParents(package).SelectMany(folder => byFolder[folder]).Take(1);
}

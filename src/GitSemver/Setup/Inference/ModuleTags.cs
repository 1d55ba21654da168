using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>Which series of tags has released which folder, in a language whose manifests are not known.</summary>
internal static class ModuleTags
{
    /// <summary>The folder for each prefix. None unless several folders have one, since a whole has but one.</summary>
    /// <param name="folder">The working folder. Its neighbours are weighed, or in the root the upper folders.</param>
    /// <param name="paths">The work tree's files.</param>
    /// <param name="clone">The tags.</param>
    /// <param name="files">What the commits changed.</param>
    public static Dictionary<string, string> OwnersAround(
        string folder,
        IEnumerable<string> paths,
        CloneFacts clone,
        FileHistory files
    )
    {
        var series = TagFamily
            .Unread(clone.Refs.Tags, VersionSettings.Default, clone.Graph)
            .FindAll(family => !family.IsNeutral);
        if (series.Count < 2 || clone.Graph.IsShallow)
        {
            return [];
        }

        // A project that was renamed has several series too, so in the root a name must bear each out.
        bool IsWeighed(string other) =>
            folder.Length > 0
                ? RepoPath.Parent(other) == RepoPath.Parent(folder)
                : other.Count(c => c == '/') < 2
                    && !Manifest.IsForDevelopment(other)
                    && series.Count(family => SeriesOwners.Likeness(family.Prefix, RepoPath.Name(other)) > 0) == 1;
        var modules = paths
            .Select(RepoPath.Parent)
            .Distinct()
            .SelectMany(RepoPath.SelfAndParents)
            .Distinct()
            .Where(other => other.Length > 0 && IsWeighed(other))
            .Select(other => new Module(other, RepoPath.Name(other)))
            .ToList();
        var owners = new SeriesOwners(modules, files, (_, _) => false).Of(series, [], isAlone: folder.Length == 0);
        return owners.Values.Distinct().Count() > 1 ? owners : [];
    }
}

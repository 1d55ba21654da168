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
    /// <summary>How deep a folder is looked for by its name.</summary>
    private const int NamedDepth = 2;

    /// <summary>The folder for each prefix. None where the tags may as well be those of the whole.</summary>
    /// <param name="folder">The working folder, from the repository's root.</param>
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
        if (series.Count == 0 || clone.Graph.IsShallow || (series.Count == 1 && folder.Length == 0))
        {
            return [];
        }

        Dictionary<string, string> OwnersAmong(IEnumerable<string> folders, bool isAlone)
        {
            var modules = folders.Select(other => new Module(other, RepoPath.Name(other))).ToList();
            return new SeriesOwners(modules, files, (_, _) => false).Of(series, [], isAlone);
        }

        var all = paths.Select(RepoPath.Parent).Distinct().SelectMany(RepoPath.SelfAndParents).Distinct();
        var weighed = all.Where(other => IsWeighed(other, folder, series));
        var owners = OwnersAmong(weighed, isAlone: folder.Length == 0 || series.Count == 1);
        if (owners.Values.Distinct().Count() > 1)
        {
            return owners;
        }

        // One folder's tags may be the whole's, unless they have released nothing of the working folder.
        return folder.Length > 0 && OwnersAmong([folder], isAlone: false).Count == 0 ? owners : [];
    }

    /// <summary>The working folder, those beside it, and the upper ones that a prefix names.</summary>
    private static bool IsWeighed(string other, string folder, List<TagFamily> series)
    {
        if (RepoPath.IsWithin(folder, other) || (folder.Length > 0 && RepoPath.IsWithin(other, folder)))
        {
            return other == folder && folder.Length > 0;
        }

        // A project that was renamed has several series too, so further off a name must bear each out.
        var isBeside = folder.Length > 0 && RepoPath.Parent(other) == RepoPath.Parent(folder);
        var isNamed =
            DepthOf(other) <= Math.Max(NamedDepth, DepthOf(folder))
            && !Manifest.IsForDevelopment(other)
            && IsNamedBy(series, other);
        return isBeside || isNamed;
    }

    private static bool IsNamedBy(List<TagFamily> series, string folder) =>
        series.Exists(family => SeriesOwners.Spells(family.Prefix, folder))
        || series.Count(family => SeriesOwners.Likeness(family.Prefix, RepoPath.Name(folder)) > 0) == 1;

    private static int DepthOf(string folder) => folder.Split('/').Length;
}

using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Monorepo.Projects;

namespace GitSemver.Releasing.Changes;

/// <summary>A revert that leaves some of its target's files changed.</summary>
/// <param name="Revert">The revert.</param>
/// <param name="Target">The commit that it names.</param>
/// <param name="File">One of the files that are left.</param>
internal sealed record PartialRevert(Commit Revert, Commit Target, string File)
{
    /// <summary>Null where the revert takes back all that the target did to the project.</summary>
    public static PartialRevert? Of(Commit revert, Commit target, ProjectFilter project)
    {
        var files = project.Files;
        var made = files.Of(target, [target, revert])[0].AsEnumerable();
        var undone = files.Of(revert, [revert])[0].ToDictionary(change => change.Path);
        if (project.IsActive)
        {
            var isOwn = project.FilesAt(target);
            made = made.Where(change => isOwn(change.Path));
        }

        var doubtful = made.Where(change => undone.GetValueOrDefault(change.Path)?.After != change.Before).ToList();
        if (doubtful.Count == 0 || revert.FirstParent is not { } before)
        {
            return null;
        }

        var meanwhile = new Renames(files.Between(target, before), files);
        var left = doubtful.Select(change => LeftOf(change, meanwhile, undone)).OfType<string>().FirstOrDefault();
        return left is null ? null : new PartialRevert(revert, target, left);
    }

    /// <summary>The file's present name, if the revert leaves it changed.</summary>
    private static string? LeftOf(FileChange made, Renames meanwhile, Dictionary<string, FileChange> undone)
    {
        var later = meanwhile.Follow(made.Path);
        var path = later?.Path ?? made.Path;
        var found = later?.After ?? made.After;
        if (undone.TryGetValue(path, out var undoing))
        {
            // Where other commits have edited the file too, nobody can say what it should be.
            return found == made.After && undoing.After != made.Before ? path : null;
        }

        var isGone = made.After != default && found == default;
        var isBackElsewhere = made.After == default && undone.Values.Any(change => change.After == made.Before);
        return found == made.Before || isGone || isBackElsewhere ? null : path;
    }
}

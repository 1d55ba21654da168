using Native = LibGit2Sharp;

namespace GitSemver.Git.InProcess;

/// <summary>Lists of files, as libgit2 gives them.</summary>
internal static class TreeFiles
{
    private static readonly Native.CompareOptions NoRenames = new() { Similarity = Native.SimilarityOptions.None };

    public static FileChange[] Between(Native.Repository repository, Native.Tree? before, Native.Tree after)
    {
        using var changes = repository.Diff.Compare<Native.TreeChanges>(before, after, NoRenames);
        return
        [
            .. changes.Select(change => new FileChange(
                change.Path,
                StateOf(change.OldMode, change.OldOid),
                StateOf(change.Mode, change.Oid)
            )),
        ];
    }

    public static List<string> InWorkTree(Native.Repository repository)
    {
        var options = new Native.StatusOptions
        {
            IncludeIgnored = false,
            RecurseUntrackedDirs = true,
            DetectRenamesInIndex = false,
            ExcludeSubmodules = true,
        };
        var untracked = repository.RetrieveStatus(options).Untracked.Select(entry => entry.FilePath);
        return [.. repository.Index.Select(entry => entry.Path).Union(untracked)];
    }

    private static FileState StateOf(Native.Mode mode, Native.ObjectId id) =>
        FileState.Of((int)mode, new ObjectId(id.RawId));
}

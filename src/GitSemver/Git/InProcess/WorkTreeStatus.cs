using Native = LibGit2Sharp;

namespace GitSemver.Git.InProcess;

/// <summary>Uncommitted changes as libgit2 sees them, refused where git would see them otherwise.</summary>
internal sealed class WorkTreeStatus(
    Native.Repository repository,
    RepositoryLayout layout,
    Func<string> globalAttributesFile
)
{
    public bool IsDirty(IReadOnlyList<string> paths, Func<string, bool> counts)
    {
        var options = new Native.StatusOptions
        {
            IncludeUntracked = false,
            IncludeIgnored = false,
            DetectRenamesInIndex = false,
            DisablePathSpecMatch = true,
            PathSpec = paths.Count == 0 || paths.Contains("") ? null : [.. paths],
        };
        try
        {
            var changes = repository
                .RetrieveStatus(options)
                .Where(entry => counts(entry.FilePath) && !HasOnlyUntrackedFiles(entry))
                .ToList();
            if (changes.Count > 0 && changes.All(MayBeFalse))
            {
                throw GitErrors.NeedsGit(
                    "it cannot tell uncommitted changes in a sparse checkout, in skip-worktree files, or under a "
                        + "filter such as LFS or working-tree-encoding"
                );
            }

            return changes.Count > 0;
        }
        catch (Native.LibGit2SharpException exception)
        {
            throw GitErrors.NeedsGit($"it cannot read the index ({exception.Message})");
        }
    }

    private bool HasOnlyUntrackedFiles(Native.StatusEntry entry)
    {
        const Native.SubmoduleStatus Changed =
            Native.SubmoduleStatus.WorkDirModified
            | Native.SubmoduleStatus.WorkDirFilesIndexDirty
            | Native.SubmoduleStatus.WorkDirFilesModified;
        return entry.State == Native.FileStatus.ModifiedInWorkdir
            && repository.Index[entry.FilePath]?.Mode == Native.Mode.GitLink
            && repository.Submodules[entry.FilePath] is { } submodule
            && (submodule.RetrieveStatus() & Changed) == 0;
    }

    private bool MayBeFalse(Native.StatusEntry entry) =>
        entry.State switch
        {
            Native.FileStatus.DeletedFromWorkdir => MaySkipFiles()
                || repository.Index[entry.FilePath]?.AssumeUnchanged == true,
            Native.FileStatus.ModifiedInWorkdir => IsConverted(entry.FilePath),
            _ => false,
        };

    /// <summary>
    /// Only an index of version 3 or later can mark a file skip-worktree, as a sparse checkout also does.
    /// </summary>
    private bool MaySkipFiles() =>
        SharedFile.ReadIfPresent(Path.Combine(layout.GitFolder, "index")) is [_, _, _, _, _, _, _, > 2, ..];

    private bool IsConverted(string path)
    {
        List<string> files = [Path.Combine(layout.CommonFolder, "info", "attributes"), globalAttributesFile()];
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            files.Add(Path.Combine(layout.Root, folder, ".gitattributes"));
        }

        return files
            .SelectMany(SharedFile.Lines)
            .Any(line =>
                line.Contains("filter=", StringComparison.Ordinal)
                || line.Contains("working-tree-encoding=", StringComparison.Ordinal)
            );
    }
}

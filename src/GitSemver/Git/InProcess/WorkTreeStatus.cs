using Native = LibGit2Sharp;

namespace GitSemver.Git.InProcess;

/// <summary>Uncommitted changes as libgit2 sees them, refused where git would see them otherwise.</summary>
internal static class WorkTreeStatus
{
    public static bool IsDirty(Native.Repository repository, IReadOnlyList<string> paths)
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
                .Where(entry => !OnlyHoldsUntrackedFiles(repository, entry))
                .ToList();
            if (changes.Count > 0 && changes.All(entry => MayBeFalse(repository, entry)))
            {
                throw Faults.NeedsGit(
                    "it cannot tell uncommitted changes in a sparse checkout or under a filter such as LFS"
                );
            }

            return changes.Count > 0;
        }
        catch (Native.LibGit2SharpException exception)
        {
            throw Faults.NeedsGit($"it cannot read the index ({exception.Message})");
        }
    }

    private static bool OnlyHoldsUntrackedFiles(Native.Repository repository, Native.StatusEntry entry)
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

    private static bool MayBeFalse(Native.Repository repository, Native.StatusEntry entry) =>
        entry.State switch
        {
            Native.FileStatus.DeletedFromWorkdir => File.Exists(
                Path.Combine(repository.Info.Path, "info", "sparse-checkout")
            ),
            Native.FileStatus.ModifiedInWorkdir => NamesFilter(repository, entry.FilePath),
            _ => false,
        };

    private static bool NamesFilter(Native.Repository repository, string path)
    {
        List<string> files = [Path.Combine(repository.Info.Path, "info", "attributes")];
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            files.Add(Path.Combine(repository.Info.WorkingDirectory, folder, ".gitattributes"));
        }

        return files.Any(file =>
            File.Exists(file) && File.ReadAllText(file).Contains("filter=", StringComparison.Ordinal)
        );
    }
}

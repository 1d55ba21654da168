using GitSemver.Hosting;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Git;

/// <summary>
/// Finds the repository that contains a folder. LibGit2Sharp's own search finds nothing under Native AOT.
/// </summary>
internal static class RepositorySearch
{
    private const string GitDir = "GIT_DIR",
        GitWorkTree = "GIT_WORK_TREE";

    /// <summary>Null where there is none.</summary>
    public static RepositoryLayout? Find(string start, EnvironmentVariables environment)
    {
        if (environment[GitDir] is not { } named)
        {
            var found = SearchUpwards(start, environment);
            return found is not null && environment[GitWorkTree] is { } tree
                ? Pinned(found, Resolve(start, tree))
                : found;
        }

        // A hook's relative GIT_DIR is meant from the folder that the hook runs in, not from the one that -C names.
        var layout = At(start, Follow(Resolve(start, named)), null)
            ?? At(start, Follow(RepositoryLayout.RealPath(named)), null)
            ?? throw GitSemverException.Repository(
                $"GIT_DIR names {Resolve(start, named)}, which is not a git repository. Correct it or unset it."
            );
        var own = OwnWorkTree(layout);
        var containsStart = own is not null && (layout with { WorkTree = own }).FromRoot(start) is not null;
        if (environment[GitWorkTree] is { } given && !(given == "." && containsStart))
        {
            return Pinned(layout, Resolve(start, given));
        }

        // Git sets GIT_DIR for a hook or an alias, which may then ask about a submodule.
        if (containsStart && Nested(start, own!) is { } nested)
        {
            return nested with
            {
                GitVariables = new Dictionary<string, string?>
                {
                    [GitDir] = null,
                    [GitWorkTree] = null,
                    ["GIT_INDEX_FILE"] = null,
                },
            };
        }

        return Pinned(layout, own ?? (IsBare(layout) ? null : start));
    }

    private static RepositoryLayout? SearchUpwards(string start, EnvironmentVariables environment)
    {
        var ceilings = environment["GIT_CEILING_DIRECTORIES"]
            ?.Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(RepositoryLayout.RealPath)
            .ToList()
            ?? [];
        for (
            var folder = start;
            folder is not null && (folder == start || !ceilings.Contains(folder));
            folder = Path.GetDirectoryName(folder)
        )
        {
            var dotGit = Path.Combine(folder, ".git");
            if (At(start, Follow(dotGit), folder) is { } layout)
            {
                return IsBare(layout) ? layout with { WorkTree = null } : layout;
            }

            if (At(start, folder, null) is { } bare)
            {
                return bare;
            }

            // Going on up would give the version of some outer repository.
            if (File.Exists(dotGit) || Directory.Exists(Path.Combine(dotGit, "objects")))
            {
                throw GitSemverException.Repository(
                    $"{dotGit} does not lead to a whole git repository. Restore it (`git worktree repair`, `git "
                        + $"submodule update`). {Vocabulary.OverrideAdvice}"
                );
            }
        }

        return null;
    }

    /// <summary>The work tree that belongs to a git folder, where that can be told.</summary>
    private static string? OwnWorkTree(RepositoryLayout layout)
    {
        if (
            FoldersUpFrom(layout.Start)
                .FirstOrDefault(folder => Follow(Path.Combine(folder, ".git")) == layout.GitFolder) is
            { } pointing
        )
        {
            return IsBare(layout) ? null : pointing;
        }

        // A linked worktree's git folder points back at it, and a submodule's names it in a setting.
        if (SharedFile.Lines(Path.Combine(layout.GitFolder, "gitdir")) is [var dotGit, ..])
        {
            return Path.GetDirectoryName(Resolve(layout.GitFolder, dotGit));
        }

        if (layout.CoreSetting("worktree") is { } configured)
        {
            return Resolve(layout.GitFolder, configured);
        }

        return Path.GetFileName(layout.GitFolder) == ".git" && !IsBare(layout)
            ? Path.GetDirectoryName(layout.GitFolder)
            : null;
    }

    private static RepositoryLayout? Nested(string start, string outerTree) =>
        FoldersUpFrom(start)
            .TakeWhile(folder => folder != outerTree)
            .Select(folder => At(start, Follow(Path.Combine(folder, ".git")), folder))
            .FirstOrDefault(layout => layout is not null);

    /// <summary>Under GIT_DIR alone, git would take the folder that it starts in for the root.</summary>
    private static RepositoryLayout Pinned(RepositoryLayout layout, string? workTree) =>
        layout with
        {
            WorkTree = workTree,
            GitVariables = new Dictionary<string, string?> { [GitDir] = layout.GitFolder, [GitWorkTree] = workTree },
        };

    private static RepositoryLayout? At(string start, string gitFolder, string? workTree)
    {
        if (!File.Exists(Path.Combine(gitFolder, "HEAD")))
        {
            return null;
        }

        var common = SharedFile.Lines(Path.Combine(gitFolder, "commondir")) is [var pointer, ..]
            ? Resolve(gitFolder, pointer.Trim())
            : gitFolder;
        var isWhole =
            Directory.Exists(Path.Combine(common, "objects")) && Directory.Exists(Path.Combine(common, "refs"));
        return isWhole ? new RepositoryLayout(start, gitFolder, common, workTree) : null;
    }

    /// <summary>Worktrees and submodules have a file that points at their git folder.</summary>
    private static string Follow(string dotGit) =>
        SharedFile.Lines(dotGit) is [var line, ..]
        && line.Trim().Split(": ", 2) is ["gitdir", var target]
        && !target.Contains('\0', StringComparison.Ordinal)
            ? Resolve(Path.GetDirectoryName(dotGit)!, target)
            : dotGit;

    // A linked worktree of a bare repository has files all the same.
    private static bool IsBare(RepositoryLayout layout) =>
        layout.GitFolder == layout.CommonFolder && ConfigFile.IsTrue(layout.CoreSetting("bare"));

    private static string Resolve(string folder, string path) => RepositoryLayout.RealPath(Path.Combine(folder, path));

    private static IEnumerable<string> FoldersUpFrom(string start)
    {
        for (var folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }
    }
}

using GitSemver.Hosting;

namespace GitSemver.Git;

/// <summary>Where a repository's parts are on disk.</summary>
/// <param name="Start">The folder that the search began in, with links resolved.</param>
/// <param name="GitFolder">Holds HEAD and the index.</param>
/// <param name="CommonFolder">
/// Holds objects and refs; differs from <paramref name="GitFolder"/> in a linked worktree.
/// </param>
/// <param name="WorkTree">Null for a bare repository.</param>
internal sealed record RepositoryLayout(string Start, string GitFolder, string CommonFolder, string? WorkTree)
{
    public string Root => WorkTree ?? GitFolder;

    public string ObjectsFolder => Path.Combine(CommonFolder, "objects");

    /// <summary>
    /// Finds the repository as git does, or null. LibGit2Sharp's own search finds nothing under Native AOT.
    /// </summary>
    public static RepositoryLayout? Find(string start, EnvironmentVariables environment)
    {
        var workTree = environment["GIT_WORK_TREE"] is { } named ? RealPath(Path.Combine(start, named)) : null;
        if (environment["GIT_DIR"] is { } gitDir)
        {
            var folder = Follow(RealPath(Path.Combine(start, gitDir)));
            workTree ??= WorkTreeOf(folder, start);
            return At(start, folder, workTree)
                ?? throw GitSemverException.Repository(
                    $"GIT_DIR names {folder}, which is not a git repository. Correct it or unset it."
                );
        }

        var ceilings = environment["GIT_CEILING_DIRECTORIES"]
            ?.Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(RealPath)
            .ToList()
            ?? [];
        for (
            var folder = start;
            folder is not null && (folder == start || !ceilings.Contains(folder));
            folder = Path.GetDirectoryName(folder)
        )
        {
            var dotGit = Path.Combine(folder, ".git");
            if ((At(start, Follow(dotGit), workTree ?? folder) ?? At(start, folder, workTree)) is { } layout)
            {
                return layout.WorkTree == folder && SaysBare(layout.GitFolder)
                    ? layout with
                    {
                        WorkTree = null,
                    }
                    : layout;
            }

            // Going on up would give the version of some outer repository.
            if (File.Exists(dotGit) || Directory.Exists(Path.Combine(dotGit, "objects")))
            {
                throw GitSemverException.Repository(
                    $"{dotGit} does not lead to a whole git repository. "
                        + "Restore it (`git worktree repair`, `git submodule update`), or pass --override VERSION."
                );
            }
        }

        return null;
    }

    /// <summary>The full path with every link resolved, as a process that stands in it would see it.</summary>
    public static string RealPath(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = new DirectoryInfo(Path.Combine(RealPath(parent), Path.GetFileName(path)));
        return folder.LinkTarget is not null && folder.Exists
            ? RealPath(folder.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
            : folder.FullName;
    }

    /// <summary>The lines of a file in the common folder; none where it is absent.</summary>
    public string[] ReadLines(string name) => LinesOf(Path.Combine(CommonFolder, name));

    /// <summary>The commits at which a shallow clone ends; none in a full one.</summary>
    public HashSet<string> ShallowCommits() => [.. ReadLines("shallow")];

    private static RepositoryLayout? At(string start, string gitFolder, string? workTree)
    {
        if (!File.Exists(Path.Combine(gitFolder, "HEAD")))
        {
            return null;
        }

        var pointer = Path.Combine(gitFolder, "commondir");
        var common = File.Exists(pointer)
            ? RealPath(Path.Combine(gitFolder, File.ReadAllText(pointer).Trim()))
            : gitFolder;
        return Directory.Exists(Path.Combine(common, "objects")) && Directory.Exists(Path.Combine(common, "refs"))
            ? new RepositoryLayout(start, gitFolder, common, workTree)
            : null;
    }

    /// <summary>Worktrees and submodules have a file that points at their git folder.</summary>
    private static string Follow(string dotGit) =>
        File.Exists(dotGit)
        && File.ReadAllText(dotGit).Trim().Split(": ", 2) is ["gitdir", var target]
        && !target.Contains('\0', StringComparison.Ordinal)
            ? RealPath(Path.Combine(Path.GetDirectoryName(dotGit)!, target))
            : dotGit;

    private static string? WorkTreeOf(string gitFolder, string start)
    {
        if (Path.GetFileName(gitFolder) == ".git")
        {
            return Path.GetDirectoryName(gitFolder);
        }

        return SaysBare(gitFolder) ? null : start;
    }

    private static bool SaysBare(string gitFolder) =>
        Array.Exists(LinesOf(Path.Combine(gitFolder, "config")), line =>
            line.Split('=', StringSplitOptions.TrimEntries) is ["bare", "true"]
        );

    private static string[] LinesOf(string file) => File.Exists(file) ? File.ReadAllLines(file) : [];
}

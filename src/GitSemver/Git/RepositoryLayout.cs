using GitSemver.Text;

namespace GitSemver.Git;

/// <summary>Where a repository's parts are on disk.</summary>
/// <param name="Start">The folder that the search began in, with links resolved.</param>
/// <param name="GitFolder">Contains HEAD and the index.</param>
/// <param name="CommonFolder">
/// Contains objects and refs; differs from <paramref name="GitFolder"/> in a linked worktree.
/// </param>
/// <param name="WorkTree">Null for a bare repository.</param>
internal sealed record RepositoryLayout(string Start, string GitFolder, string CommonFolder, string? WorkTree)
{
    private static readonly string[] OldExtensions = ["partialclone", "worktreeconfig", "preciousobjects", "noop"];

    public string Root => WorkTree ?? GitFolder;

    public string ObjectsFolder => Path.Combine(CommonFolder, "objects");

    /// <summary>
    /// What a git that we start must be told to see the same repository; a null value unsets the variable.
    /// </summary>
    public IReadOnlyDictionary<string, string?> GitVariables { get; init; } = new Dictionary<string, string?>();

    public bool IsNamedByEnvironment => GitVariables.GetValueOrDefault("GIT_DIR") is not null;

    /// <summary>The repository's own settings files, the one that overrides last.</summary>
    public string[] ConfigFiles => [Path.Combine(CommonFolder, "config"), Path.Combine(GitFolder, "config.worktree")];

    public bool IsPartial =>
        OwnConfig()
            .Any(entry =>
                entry is { Section: "extensions", Name: "partialclone" } or { Section: "remote", Name: "promisor" }
            );

    public bool IsSparse =>
        File.Exists(Path.Combine(GitFolder, "info", "sparse-checkout"))
        && ConfigFile.IsTrue(CoreSetting("sparsecheckout"));

    public bool IgnoresCase { get; } = FileCase.IsIgnored(GitFolder, "HEAD");

    /// <summary>Whether the format is one that not every git reads.</summary>
    public bool HasNewerFormat =>
        CoreSetting("repositoryformatversion") is not (null or "0" or "1")
        || OwnConfig().Any(entry => entry.Section == "extensions" && !OldExtensions.Contains(entry.Name));

    /// <summary>The full path with every link resolved, and each name in its real letter case.</summary>
    public static string RealPath(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        parent = RealPath(parent);
        var folder = new DirectoryInfo(Path.Combine(parent, FileCase.RealName(parent, Path.GetFileName(path))));
        return folder.LinkTarget is not null && folder.Exists
            ? RealPath(folder.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
            : folder.FullName;
    }

    /// <summary>A path from the work tree's root, with forward slashes; null for one outside it.</summary>
    public string? FromRoot(string path) => RepoPath.Of(path, Root);

    /// <summary>The lines of a file in the common folder; none where it is absent.</summary>
    public string[] ReadLines(string name) => SharedFile.Lines(Path.Combine(CommonFolder, name));

    /// <summary>The commits at which a shallow clone ends; none in a full one.</summary>
    public HashSet<string> ShallowCommits() => [.. ReadLines("shallow")];

    /// <summary>A setting of the section <c>core</c>, named in lower case, from the repository's own files.</summary>
    public string? CoreSetting(string name) =>
        OwnConfig().LastOrDefault(entry => entry.Section == "core" && entry.Name == name)?.Value;

    private IEnumerable<ConfigEntry> OwnConfig() => ConfigFiles.SelectMany(ConfigFile.Read);
}

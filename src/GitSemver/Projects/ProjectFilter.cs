using GitSemver.Ecosystems;
using GitSemver.Git;
using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Projects;

/// <summary>What the projects of one repository share, so that its history is read once.</summary>
/// <param name="Manifests">Each commit's manifests and changed files.</param>
/// <param name="IgnoredIn">The <c>ignore-paths</c> in force in a folder.</param>
/// <param name="HasOthers">Whether other projects will ask about the same commits.</param>
internal sealed record ProjectContext(
    ManifestHistory Manifests,
    Func<string, IgnorePatterns> IgnoredIn,
    bool HasOthers
);

/// <summary>How a commit changes a project, compared with its first parent.</summary>
/// <param name="Counts">Whether it differs there from all its parents, and so adds to the height.</param>
/// <param name="Route">The reference by which it does; null where it changes the project's own files.</param>
internal sealed record Touch(bool Counts, Route? Route)
{
    public static Touch Own { get; } = new(Counts: true, Route: null);
}

/// <summary>Picks the commits that count for a project, each by the references that it had itself.</summary>
internal sealed class ProjectFilter(VersionSettings settings, ProjectContext context)
{
    private readonly Dictionary<ManifestTree, Sources> sources = [];

    /// <summary>The commits that were found to change the project, and under plain paths the others too.</summary>
    private readonly Dictionary<Commit, Touch?> touches = [];

    public bool IsActive => settings.PicksFiles;

    public bool FollowsReferences => settings.FollowReferences && settings.Paths.Count > 0;

    /// <summary>
    /// Whether git can compare just the paths, which is quicker than listing every file that changed.
    /// </summary>
    public bool IsPlain => !FollowsReferences && settings.IgnorePaths.Texts.Count == 0 && !context.HasOthers;

    public FileHistory Files => context.Manifests.Files;

    private HashSet<PathKey> OwnPaths =>
        field ??= [.. settings.Paths.DefaultIfEmpty("").Select(path => new PathKey(path))];

    /// <summary>The paths that none of these commits holds.</summary>
    public List<string> Unmatched(IEnumerable<Commit> commits) =>
        [.. settings.Paths.Where(path => path.Length > 0 && !commits.Any(commit => Files.Holds(commit, path)))];

    /// <summary>Null unless references are followed.</summary>
    public Sources? SourcesAt(Commit commit) => FollowsReferences ? SourcesIn(context.Manifests.At(commit)) : null;

    /// <summary>The commits that count. It is quickest with children first.</summary>
    public List<Commit> Keep(List<Commit> commits) =>
        IsActive ? KeepWithMerges(commits).FindAll(commit => touches[commit]!.Counts) : commits;

    /// <summary>Those, and the merges that bring such commits in.</summary>
    public List<Commit> KeepWithMerges(List<Commit> commits)
    {
        if (!IsActive)
        {
            return commits;
        }

        return IsPlain ? KeepByPaths(commits) : KeepByFiles(commits);
    }

    /// <summary>
    /// The reference by which a commit that was kept changes the project; null where it does so itself.
    /// </summary>
    public Route? RouteOf(Commit commit) => touches.GetValueOrDefault(commit)?.Route;

    /// <summary>Tells which files are the project's at a commit.</summary>
    public Func<string, bool> FilesAt(Commit commit)
    {
        var current = SourcesAt(commit);
        return path => Compare([new FileChange(path, default, default)], current) is not null;
    }

    private List<Commit> KeepByPaths(List<Commit> commits)
    {
        var unknown = commits.FindAll(commit => !touches.ContainsKey(commit));
        foreach (var (commit, differs) in unknown.Zip(Files.Differ(unknown, settings.Paths)))
        {
            touches[commit] = differs[0] ? new Touch(Counts: !differs.Contains(false), Route: null) : null;
        }

        return commits.FindAll(commit => touches[commit] is not null);
    }

    private List<Commit> KeepByFiles(List<Commit> commits)
    {
        List<Commit> kept = [];
        (ManifestTree? Tree, Sources? Sources) last = default;
        foreach (var commit in commits)
        {
            var files = FollowsReferences ? context.Manifests.Of(commit, commits) : null;
            if (files is not null && files.Manifests != last.Tree)
            {
                last = (files.Manifests, SourcesIn(files.Manifests));
            }

            if (Compare(files?.Changes ?? Files.Of(commit, commits), last.Sources) is { } touch)
            {
                touches[commit] = touch;
                kept.Add(commit);
            }
        }

        return kept;
    }

    private Sources SourcesIn(ManifestTree tree)
    {
        if (!sources.TryGetValue(tree, out var known))
        {
            var earlier = tree.Origin is null ? null : sources.GetValueOrDefault(tree.Origin);
            sources[tree] = known =
                earlier?.HoldIn(tree) == true ? earlier : new Sources(settings.Paths, tree, context.Manifests);
        }

        return known;
    }

    private Touch? Compare(FileChange[][] fromEachParent, Sources? current)
    {
        var touch = Compare(fromEachParent[0], current);
        for (var i = 1; touch is not null && i < fromEachParent.Length; i++)
        {
            if (Compare(fromEachParent[i], current) is null)
            {
                return touch with { Counts = false };
            }
        }

        return touch;
    }

    /// <summary>Null where none of the files is the project's.</summary>
    private Touch? Compare(FileChange[] changes, Sources? current)
    {
        Route? first = null;
        foreach (var change in changes)
        {
            var isOwn = IsOwn(change);
            var route = isOwn || first is not null ? null : current?.RouteTo(change.Lineage);
            if ((!isOwn && route is null) || settings.IgnorePaths.Matches(change.Path))
            {
                continue;
            }

            if (isOwn)
            {
                return Touch.Own;
            }

            // What a referenced project ignores is no part of it.
            var isIgnored =
                route!.Reference is PackageReference package && context.IgnoredIn(package.Folder).Matches(change.Path);
            first = isIgnored ? null : route;
        }

        return first?.Touch;
    }

    private bool IsOwn(FileChange change)
    {
        foreach (var path in change.Lineage)
        {
            if (OwnPaths.Contains(path))
            {
                return true;
            }
        }

        return false;
    }
}

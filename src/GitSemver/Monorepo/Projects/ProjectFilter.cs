using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Monorepo.Projects;

/// <summary>What the projects of one repository share, so that its history is read once.</summary>
/// <param name="Manifests">Each commit's manifests and changed files.</param>
/// <param name="Settings">The settings of every folder; null where one named file is all that counts.</param>
/// <param name="HasOthers">Whether other projects will ask about the same commits.</param>
internal sealed record ProjectContext(
    ManifestHistory Manifests,
    SettingsFiles? Settings,
    bool HasOthers
);

/// <summary>How a commit changes a project, compared with its first parent.</summary>
/// <param name="Counts">Whether it differs there from all its parents, and so adds to the height.</param>
/// <param name="Route">The reference by which it does; null where it changes the project's own files.</param>
internal sealed record Touch(bool Counts, ReferenceRoute? Route)
{
    public static Touch Own { get; } = new(Counts: true, Route: null);
}

/// <summary>Picks the commits that count for a project, each by the references that it had itself.</summary>
internal sealed class ProjectFilter(VersionSettings settings, ProjectContext context)
{
    private Dictionary<ManifestTree, ProjectSources> sources = [];

    /// <summary>The commits that were found to change the project, and under plain paths the others too.</summary>
    private readonly Dictionary<Commit, Touch?> touches = [];

    private readonly Dictionary<string, ProjectFilter> beforeMoves = [];

    public bool IsActive => settings.PicksFiles;

    public bool FollowsReferences => settings.FollowReferences && settings.Paths.Count > 0;

    /// <summary>
    /// Whether git can compare just the paths, which is quicker than listing every file that changed.
    /// </summary>
    public bool IsPlain => !FollowsReferences && settings.IgnorePaths.Texts.Count == 0 && !context.HasOthers;

    public FileHistory Files => context.Manifests.Files;

    public ManifestHistory Manifests => context.Manifests;

    private PathMap<Touch> OwnPaths => field ??= MapOf(settings.Paths.DefaultIfEmpty(""));

    private FormerFolders Homes => field ??= new FormerFolders(settings, context);

    /// <summary>The paths that none of these commits contains.</summary>
    public List<string> Unmatched(IEnumerable<Commit> commits) =>
        [.. settings.Paths.Where(path => path.Length > 0 && !commits.Any(commit => Files.HasPath(commit, path)))];

    /// <summary>Null unless references are followed.</summary>
    public ProjectSources? SourcesAt(Commit commit) =>
        FollowsReferences ? SourcesIn(context.Manifests.At(commit)) : null;

    /// <summary>The folders of the packages that it depends on, whether or not it moves with them.</summary>
    public IEnumerable<string> PackagesUsedAt(Commit commit) => SourcesIn(context.Manifests.At(commit)).Required;

    /// <summary>Where it was at the start of a range that has been kept; null unless it has moved since.</summary>
    public string? FormerFolderAt(Commit commit) =>
        settings.ProjectFolder is null ? null : Homes.At(commit)?.ProjectFolder;

    /// <summary>The commits that count. It is quickest with children first.</summary>
    public List<Commit> Keep(List<Commit> commits) =>
        IsActive ? KeepWithMerges(commits).FindAll(commit => touches[commit]!.Counts) : commits;

    /// <summary>Those, and the merges that bring such commits in.</summary>
    public List<Commit> KeepWithMerges(List<Commit> commits)
    {
        if (!IsActive || commits.Count == 0)
        {
            return commits;
        }

        if (context.Manifests.LastAnswer is var last && last.Filter == this && IsSame(last.Range, commits))
        {
            return [.. last.Kept];
        }

        var kept = KeepInPlace(commits);
        var canMove = settings.ProjectFolder is not null && context.Settings is not null;
        if (canMove && Homes.AreAmong(commits, Changing(Homes.File, kept)))
        {
            kept = KeepAcrossMoves(commits);
        }

        context.Manifests.LastAnswer = (this, [.. commits], kept);
        return [.. kept];
    }

    /// <summary>
    /// The reference by which a commit that was kept changes the project; null where it does so itself.
    /// </summary>
    public ReferenceRoute? RouteOf(Commit commit) => touches.GetValueOrDefault(commit)?.Route;

    /// <summary>Tells which files are the project's at a commit.</summary>
    public Func<string, bool> FilesAt(Commit commit)
    {
        var current = SourcesAt(commit);
        return path => Compare([Manifests.PathOf(path)], current) is not null;
    }

    /// <summary>The settings of whichever project holds a folder.</summary>
    public VersionSettings SettingsIn(string folder) => context.Settings?.Found(folder) ?? settings;

    /// <summary>Whether a folder belongs to a project within this one that has tags of its own.</summary>
    public bool IsInnerProject(string inner) =>
        context.Settings?.Found(inner) is { ProjectFolder: { } folder } other
        && folder != settings.ProjectFolder
        && RepoPath.IsWithin(folder, settings.ProjectFolder ?? "")
        && other.SharedPrefix != settings.SharedPrefix;

    private static bool IsSame(List<Commit> left, List<Commit> right)
    {
        var isSame = left.Count == right.Count;
        for (var i = 0; isSame && i < left.Count; i++)
        {
            isSame = left[i] == right[i];
        }

        return isSame;
    }

    private static PathMap<Touch> MapOf(IEnumerable<string> paths)
    {
        PathMap<Touch> map = new();
        foreach (var path in paths)
        {
            map.Add(path, Touch.Own);
        }

        return map;
    }

    private List<Commit> KeepInPlace(List<Commit> commits) => IsPlain ? KeepByPaths(commits) : KeepByFiles(commits);

    /// <summary>Each commit is judged by the paths that the project had then.</summary>
    private List<Commit> KeepAcrossMoves(List<Commit> commits)
    {
        foreach (var stay in commits.Where(commit => Homes.At(commit) is not null).GroupBy(Homes.At))
        {
            var folder = stay.Key!.ProjectFolder!;
            beforeMoves.TryAdd(folder, new ProjectFilter(stay.Key, context));
            beforeMoves[folder].KeepInPlace([.. stay]);
            foreach (var commit in stay)
            {
                touches[commit] = beforeMoves[folder].touches.GetValueOrDefault(commit);
            }
        }

        return commits.FindAll(commit => touches.GetValueOrDefault(commit) is not null);
    }

    /// <summary>Those of the commits that were kept which change one of the project's own files.</summary>
    private IEnumerable<Commit> Changing(string file, List<Commit> kept)
    {
        if (IsPlain)
        {
            return kept.Zip(Files.Differ(kept, [file])).Where(pair => pair.Second[0]).Select(pair => pair.First);
        }

        return kept.Where(commit =>
            RouteOf(commit) is null && Array.Exists(Files.Of(commit, kept)[0], change => change.Path == file)
        );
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
        var (history, followsReferences) = (context.Manifests, FollowsReferences);
        (ManifestTree? Tree, ProjectSources? Sources) last = default;
        var sieve = new PathSieve();
        sieve.Add(OwnPaths.Marks);
        foreach (var commit in commits)
        {
            var files = history.Of(commit, commits, withManifests: followsReferences);
            if (followsReferences && files.Manifests != last.Tree)
            {
                var current = SourcesIn(files.Manifests!);
                if (current != last.Sources)
                {
                    current.AddTo(sieve);
                }

                last = (files.Manifests, current);
            }

            var mayCount = sieve.MayHold(files.Marks) || (files.ChangesManifests && last.Sources?.HasEntries == true);
            if (mayCount && Compare(commit, files, last.Sources) is { } touch)
            {
                touches[commit] = touch;
                kept.Add(commit);
            }
        }

        // A thousand projects cannot each keep what they were built from at every commit.
        if (context.HasOthers)
        {
            sources = [];
        }

        return kept;
    }

    private ProjectSources SourcesIn(ManifestTree tree)
    {
        if (!sources.TryGetValue(tree, out var known))
        {
            var earlier = tree.Origin is null ? null : sources.GetValueOrDefault(tree.Origin);
            sources[tree] = known =
                earlier?.HoldIn(tree) == true
                    ? earlier
                    : new ProjectSources(settings.Paths, tree, context.Manifests, settings.IgnorePaths);
        }

        return known;
    }

    private Touch? Compare(Commit commit, CommitFiles files, ProjectSources? current)
    {
        Touch? FromParent(int index) =>
            Compare(files.Changes[index], current) ?? CompareEntries(commit, index, files, current);

        var touch = FromParent(0);
        for (var i = 1; touch is not null && i < files.Changes.Length; i++)
        {
            if (FromParent(i) is null)
            {
                return touch with { Counts = false };
            }
        }

        return touch;
    }

    private Touch? CompareEntries(Commit commit, int parent, CommitFiles files, ProjectSources? current)
    {
        if (current?.HasEntries != true || commit.Parents.Length == 0)
        {
            return null;
        }

        var history = context.Manifests;
        var before = history.At(commit.Parents[parent]);
        return current.RouteToChangedEntries(before, files.Manifests!, history.Lists)?.Touch;
    }

    /// <summary>Null where none of the files is the project's.</summary>
    private Touch? Compare(ChangedPath[] changes, ProjectSources? current)
    {
        ReferenceRoute? first = null;
        foreach (var change in changes)
        {
            var isOwn = OwnPaths.Nearest(change) is not null;
            var route = isOwn || first is not null ? null : current?.RouteTo(change);
            if ((!isOwn && route is null) || settings.IgnorePaths.Matches(change.Text))
            {
                continue;
            }

            if (isOwn && InnerProjectRoute(change, current) is { } inner)
            {
                first ??= inner;
            }
            else if (isOwn)
            {
                return Touch.Own;
            }
            else if (!IsIgnoredThere(route!, change))
            {
                first = route;
            }
        }

        return first?.Touch;
    }

    /// <summary>What a referenced project ignores is no part of it.</summary>
    private bool IsIgnoredThere(ReferenceRoute route, ChangedPath change) =>
        route.Reference is PackageReference package
        && context.Settings?.Found(package.Folder).IgnorePaths.Matches(change.Text) == true;

    /// <summary>A referenced project with tags of its own is that, even where it lies within this one.</summary>
    private ReferenceRoute? InnerProjectRoute(ChangedPath change, ProjectSources? current) =>
        current?.InnerRouteTo(change) is { Reference: PackageReference package } route
        && IsInnerProject(package.Folder)
            ? route
            : null;
}

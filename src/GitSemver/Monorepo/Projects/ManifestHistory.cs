using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Monorepo.Projects;

/// <summary>What a commit changes from each of its parents, and its manifests if they were asked for.</summary>
internal sealed record CommitFiles(ChangedPath[][] Changes, ManifestTree? Manifests)
{
    /// <summary>Of what it changes from its first parent, for a <see cref="PathSieve"/>.</summary>
    public short[] Marks { get; } = PathSieve.MarksOf(Changes[0]);

    /// <summary>Whether it changes, from that parent, a file that a shared list may be read from.</summary>
    public bool ChangesManifests { get; } =
        Manifests is not null && Array.Exists(Changes[0], file => file.IsNeeded);
}

/// <summary>
/// Each commit's manifests. One commit's files are listed, and its ancestors' follow from what changed.
/// </summary>
internal sealed class ManifestHistory(FileHistory files)
{
    private readonly Dictionary<Commit, ManifestTree> trees = [];
    private readonly CommitTable<CommitFiles> commits = new();
    private readonly Dictionary<(string Path, ObjectId Content), Manifest> versions = [];
    private readonly Dictionary<string, List<DirectReferences>> references = [];
    private readonly Dictionary<(Manifest File, ManifestTree Tree), DirectReferences> asked = [];
    private readonly Dictionary<Commit, List<string>> settingsFolders = [];
    private readonly Dictionary<string, ChangedPath> paths = [];

    public FileHistory Files => files;

    public SharedListHistory Lists { get; } = new();

    /// <summary>Keeps what follows from a file's content, for all the projects and commits.</summary>
    public Memo Memo { get; } = new();

    /// <summary>A release asks about one project's range twice in a row: for its build, and for its changes.</summary>
    public (ProjectFilter? Filter, List<Commit> Range, List<Commit> Kept) LastAnswer { get; set; } = (null, [], []);

    public ManifestTree At(Commit commit)
    {
        if (!trees.TryGetValue(commit, out var tree))
        {
            trees[commit] = tree = ManifestTree.Of(
                List(commit).Select(file => ManifestOf(file.Path, file.After)).OfType<Manifest>()
            );
        }

        return tree;
    }

    public ChangedPath PathOf(string path)
    {
        if (!paths.TryGetValue(path, out var known))
        {
            paths[path] = known = new ChangedPath(path, path.Length == 0 ? null : PathOf(RepoPath.Parent(path)));
        }

        return known;
    }

    /// <summary>The folders in which a commit has a settings file.</summary>
    public List<string> SettingsFoldersAt(Commit commit)
    {
        if (!settingsFolders.ContainsKey(commit))
        {
            List(commit);
        }

        return settingsFolders[commit];
    }

    /// <summary>It is quickest with children first, as each hands its manifests on to its parents.</summary>
    public CommitFiles Of(Commit commit, List<Commit> batch, bool withManifests) =>
        commits[commit] is { } known && (known.Manifests is not null || !withManifests)
            ? known
            : commits[commit] = Read(commit, batch, withManifests);

    public DirectReferences ReferencesOf(Manifest manifest, ManifestTree tree) =>
        asked.TryGetValue((manifest, tree), out var known) ? known : asked[(manifest, tree)] = Read(manifest, tree);

    private DirectReferences Read(Manifest manifest, ManifestTree tree)
    {
        // A reading of another version may do, so they are kept by path. The last one used is tried first.
        if (!references.TryGetValue(manifest.Path, out var readings))
        {
            references[manifest.Path] = readings = [];
        }

        var index = readings.FindLastIndex(reading => reading.Inputs.AreSameIn(tree));
        var found = index < 0 ? DirectReferences.Of(manifest, tree) : readings[index];
        if (index >= 0)
        {
            readings.RemoveAt(index);
        }

        readings.Add(found);
        return found;
    }

    private CommitFiles Read(Commit commit, List<Commit> batch, bool withManifests)
    {
        var changes = files.Of(commit, batch);
        var changed = Array.ConvertAll(changes, fromParent => Array.ConvertAll(fromParent, file => PathOf(file.Path)));
        var read = new CommitFiles(changed, withManifests ? At(commit) : null);
        for (var i = 0; read.Manifests is not null && i < commit.Parents.Length; i++)
        {
            if (!trees.ContainsKey(commit.Parents[i]))
            {
                trees[commit.Parents[i]] = Before(changes[i], read.Manifests);
            }
        }

        return read;
    }

    private static bool Matters(FileState state, bool isNeeded) =>
        state.Kind == FileKind.Submodule || (state.Kind == FileKind.File && isNeeded);

    private IReadOnlyList<FileChange> List(Commit commit)
    {
        var all = files.FilesOf(commit);
        settingsFolders[commit] =
        [
            .. all.Where(file => SettingsFiles.IsSettingsName(RepoPath.Name(file.Path)))
                .Select(file => RepoPath.Parent(file.Path)),
        ];
        return all;
    }

    /// <summary>The manifests of the commit that these changes start from.</summary>
    public ManifestTree Before(FileChange[] changes, ManifestTree after)
    {
        bool Counts(FileChange change)
        {
            var isNeeded = PathOf(change.Path).IsNeeded;
            return Matters(change.Before, isNeeded) || Matters(change.After, isNeeded);
        }

        var changed = Array.FindAll(changes, Counts);
        return changed.Length == 0
            ? after
            : after.With([.. changed.Select(change => (change.Path, ManifestOf(change.Path, change.Before)))]);
    }

    private Manifest? ManifestOf(string path, FileState state)
    {
        if (!Matters(state, Manifest.IsNeeded(path)))
        {
            return null;
        }

        if (!versions.TryGetValue((path, state.Id), out var manifest))
        {
            versions[(path, state.Id)] = manifest = new Manifest(
                path,
                state.Kind == FileKind.Submodule ? null : () => files.Read(state.Id)
            );
        }

        return manifest;
    }
}

using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Hosting;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Snapshots;

/// <summary>
/// The settings files and manifests of the work tree, or of the commit where they are not checked out.
/// </summary>
internal sealed class CheckedOutFiles(RepositoryLayout layout, IRepository repository, CloneFacts clone)
{
    private readonly Dictionary<ObjectId, SettingsFiles> byCommit = [];

    /// <summary>A link may lead out of the repository, so none is followed.</summary>
    public ManifestTree WorkTreeManifests =>
        field ??= ManifestTree.Of(
            WorkTreePaths
                .Where(path => Manifest.IsNeeded(path) && IsPlainFile(path))
                .Select(path => new Manifest(path, () => Read(path)))
        );

    public IReadOnlyList<string> WorkTreePaths => field ??= repository.WorkTreeFiles();

    // With no index, nothing was ever checked out.
    private bool IsCheckedOut => !clone.IsBare && File.Exists(Path.Combine(layout.GitFolder, "index"));

    /// <summary>A folder as HEAD spells it. After a rename of its case, such a disk keeps the old spelling.</summary>
    public string AsCommitted(string folder)
    {
        if (!layout.IgnoresCase || folder.Length == 0 || clone.Head is not { } head)
        {
            return folder;
        }

        var (parent, name) = (AsCommitted(RepoPath.Parent(folder)), RepoPath.Name(folder));
        var alike = repository
            .NamesIn(head.Id, parent)
            .Where(committed => committed.Equals(name, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return RepoPath.Join(parent, alike is [var only] ? only : name);
    }

    public bool IsPlainFile(string path) =>
        new FileInfo(Path.Combine(layout.Root, path)) is { Exists: true, LinkTarget: null };

    public byte[] Read(string path) => DiskFile.Read(Path.Combine(layout.Root, path), Shown(path));

    /// <summary>For a search of many files, which passes over links and huge files. Null for those.</summary>
    public byte[]? ReadIfOrdinary(string path) =>
        IsPlainFile(path) && new FileInfo(Path.Combine(layout.Root, path)).Length <= Limits.LargestFile
            ? Read(path)
            : null;

    /// <summary>A file's path as a message gives it, from the working folder.</summary>
    public string Shown(string path) =>
        clone.IsBare ? path : Path.GetRelativePath(layout.Start, Path.Combine(layout.Root, path));

    public VersionSettings SettingsOf(string folder, Commit? commit) => SettingsFilesOf(commit).For(folder);

    public VersionSettings SettingsIn(string file) => SettingsFilesOf(null).FromFile(file);

    /// <summary>The project's settings files that are in the work tree, but not in its commit.</summary>
    public IEnumerable<string> UncommittedSettingsOf(BuildFacts project) =>
        project.Settings.Files.Where(file =>
            !clone.IsBare
            && layout.FromRoot(Path.GetFullPath(file, layout.Start)) is { } path
            && !repository.HasPath(project.Commit.Id, path)
        );

    /// <summary>The folders whose own file sets <c>paths</c>.</summary>
    public List<VersionSettings> Projects(Commit commit)
    {
        var committed = IsCheckedOut ? [] : repository.Files(commit.Id).Select(file => file.Path);
        return
        [
            .. committed
                .Concat(clone.IsBare ? [] : WorkTreePaths)
                .Where(path => SettingsFiles.IsSettingsName(RepoPath.Name(path)))
                .Select(RepoPath.Parent)
                .Distinct()
                .Where(folder => SettingsFilesOf(commit).Found(folder).ProjectFolder == folder)
                .Select(folder => SettingsOf(folder, commit)),
        ];
    }

    public SettingsFiles SettingsFilesOf(Commit? commit)
    {
        var key = commit?.Id ?? default;
        if (!byCommit.TryGetValue(key, out var files))
        {
            // A sparse checkout is one of HEAD, whatever revision is asked about.
            if (IsCheckedOut)
            {
                commit = layout.IsSparse ? clone.Head : null;
            }

            byCommit[key] = files = new SettingsFiles(
                layout.Root,
                layout.Start,
                readsDisk: !clone.IsBare,
                commit is null
                    ? null
                    : new CommittedFiles(
                        folder => repository.NamesIn(commit.Id, folder),
                        path => repository.ReadFile(commit.Id, path)
                    )
            );
        }

        return files;
    }
}

using GitSemver.Git;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Application;

/// <summary>The folder that a <see cref="Versioner"/> is for, and its repository, opened on first use.</summary>
internal sealed class WorkingFolder : IDisposable
{
    private readonly Lazy<RepositoryLayout?> layout;
    private readonly SharedSnapshots shared;
    private readonly bool ownsShared;
    private OpenRepository? repository;

    public WorkingFolder(string path, Invocation invocation)
        : this(path, invocation, shared: null) { }

    private WorkingFolder(string path, Invocation invocation, SharedSnapshots? shared)
    {
        Path = Directory.Exists(path)
            ? RepositoryLayout.RealPath(path)
            : throw GitSemverException.Usage($"There is no folder '{path}'. Name a folder inside the repository.");
        Invocation = invocation;
        ownsShared = shared is null;
        this.shared = shared ?? new SharedSnapshots();
        layout = new(() => RepositorySearch.Find(Path, invocation.Host.Environment));
    }

    public string Path { get; }

    public Invocation Invocation { get; }

    public Host Host => Invocation.Host;

    public bool IsInRepository => layout.Value is not null;

    public RepositoryLayout Layout =>
        layout.Value
        ?? throw GitSemverException.Repository(
            $"There is no git repository at or above {Path}. {Vocabulary.FolderAdvice} "
                + Vocabulary.OverrideAdvice
        );

    public OpenRepository Open => repository ??= new OpenRepository(Layout, Invocation);

    /// <summary>Null where the repository cannot answer, for work that can do without it.</summary>
    public static T? IfReadable<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (GitSemverException exception) when (exception.Kind == FailureKind.Repository)
        {
            return null;
        }
    }

    /// <summary>Another folder. All such folders in one repository see it as the first one did.</summary>
    public WorkingFolder Other(string path) => new(path, Invocation, shared);

    public RepositorySnapshot TakeSnapshot() => ownsShared ? Open.TakeSnapshot() : shared.For(Layout, Invocation);

    /// <summary>Under --fetch, it fetches from the remote that the request names.</summary>
    public RepositorySnapshot TakeSnapshot(ReleaseRequest request)
    {
        request.EnsureConsistent(Invocation.Fetches);
        repository?.FetchFor(request);
        repository ??= new OpenRepository(Layout, Invocation, request);
        return TakeSnapshot();
    }

    /// <summary>The settings in force here, with or without a repository.</summary>
    public VersionSettings ReadSettings()
    {
        if (!IsInRepository)
        {
            return ReadSettingsBelow(SourceArchive.FindRoot(Path) ?? Path);
        }

        var snapshot = TakeSnapshot();
        return snapshot.Projects.SettingsAt(snapshot.Clone.Head);
    }

    /// <summary>The settings in force here where a plain folder, not a repository, is the root.</summary>
    public VersionSettings ReadSettingsBelow(string root)
    {
        var files = new SettingsFiles(root, Path);
        return Invocation.ConfigFile is { } file ? files.FromFile(file) : files.For(RepoPath.Of(Path, root) ?? "");
    }

    public void Dispose()
    {
        repository?.Dispose();
        if (ownsShared)
        {
            shared.Dispose();
        }
    }
}

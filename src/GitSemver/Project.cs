using GitSemver.Ci;
using GitSemver.Git;
using GitSemver.Git.Program;
using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver;

/// <summary>A folder in an open repository. This is where engines, settings and walks are put together.</summary>
internal sealed class Project : IDisposable
{
    private readonly VersionerOptions options;

    private Project(RepositoryLayout layout, VersionerOptions options, Surroundings surroundings)
    {
        (Layout, this.options, Surroundings) = (layout, options, surroundings);
        GivenBranch = options.GivenBranch(surroundings);
        Git = new GitProgram(layout.Start, surroundings, mayFetchObjects: options.Fetch);
        if (options.Fetch)
        {
            Fetch();
        }

        Repository = Engines.Open(layout, options.ChosenEngine(surroundings), Git, surroundings);
        Graph = new CommitGraph(Repository, layout.ShallowCommits().Count > 0, ShallowMend, surroundings);
    }

    public RepositoryLayout Layout { get; }

    public Surroundings Surroundings { get; }

    public GitProgram Git { get; }

    public IRepository Repository { get; }

    public CommitGraph Graph { get; }

    public Branch? GivenBranch { get; }

    public bool HasFetched => options.Fetch;

    /// <summary>Null before the first commit.</summary>
    public Commit? Head => Repository.Resolve("HEAD") is { } id ? Graph[id] : null;

    private CiSystem? CiSystem => options.ChosenCiSystem(Surroundings);

    /// <summary>Null where the folder is in no repository.</summary>
    public static Project? TryOpen(string start, VersionerOptions options, Surroundings surroundings) =>
        RepositoryLayout.Find(start, surroundings) is { } layout ? new Project(layout, options, surroundings) : null;

    public Commit Resolve(string? revision)
    {
        if (revision is null or "HEAD")
        {
            return Head ?? throw WhyNoHead();
        }

        if (!revision.Contains('\0', StringComparison.Ordinal) && Repository.Resolve(revision) is { } id)
        {
            return Graph[id];
        }

        var hint = Graph.IsShallow ? "; it is shallow, so --fetch may help" : "";
        throw GitSemverException.Usage(
            $"The revision {Spelling.Quote(revision)} names no commit. Give a branch, a tag or a commit id that this clone has{hint}.");
    }

    public Viewpoint View(string? revision = null)
    {
        var commit = Resolve(revision);
        return new Viewpoint(this, commit, revision, SettingsFor(commit));
    }

    /// <summary>From the files in the work tree, or from the commit where none are checked out.</summary>
    public VersionSettings SettingsFor(Commit? commit)
    {
        if (options.ConfigFile is { } file)
        {
            return SettingsFiles.FromFile(file, Layout.Start, Layout.Root);
        }

        var settings = Layout.WorkTree is null ? VersionSettings.Default : SettingsFiles.FromFolders(Layout.Start, Layout.WorkTree);
        var hasCheckout = Layout.WorkTree is not null && (settings.Files.Count > 0 || File.Exists(Path.Combine(Layout.GitFolder, "index")));
        return hasCheckout || commit is null ? settings : SettingsFiles.FromCommit(Repository, commit.Id);
    }

    /// <summary>The branch checked out, else the CI system's. A job may check out another branch than its variables name.</summary>
    public Branch? CurrentBranch()
    {
        var checkedOut = Repository.HeadBranch();
        var building = CiSystem?.ReadBranch(Surroundings);
        return checkedOut is null || building?.IsPullRequestFrom(checkedOut) == true ? building : new Branch(checkedOut, "checked out");
    }

    public bool IsDirty(IReadOnlyList<string> paths) => Layout.WorkTree is not null && Repository.IsDirty(paths);

    public void Dispose() => Repository.Dispose();

    private GitSemverException WhyNoHead() => Repository.Refs(Ref.Heads).FirstOrDefault(branch => branch.Peeled is null) is { } broken
        ? Faults.BrokenRef(Ref.Heads + broken.Name)
        : GitSemverException.Repository(
            $"There is no commit on {Repository.HeadBranch() ?? "HEAD"} yet. Make the first commit, or pass --override VERSION.");

    private string ShallowMend() =>
        CiSystem is { } system
            ? $"In {system.Title}, {system.ShallowMend}; or run again with --fetch."
            : "Run again with --fetch, or run `git fetch --unshallow --tags`.";

    private void Fetch()
    {
        using var repository = GitProgramRepository.Open(Layout, Git);
        if (Remote.DefaultName(repository) is { } name)
        {
            new Remote(Git, name).FetchAll(Layout.ShallowCommits().Count > 0, Surroundings.Warn);
        }
        else
        {
            Surroundings.Warn("There is no remote to fetch from. Add one with `git remote add origin URL`.");
        }
    }
}

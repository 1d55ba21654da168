using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Snapshots;

/// <summary>A repository at one moment, seen from one folder. HEAD and the refs are read once, on first use.</summary>
internal sealed class RepositorySnapshot
{
    public RepositorySnapshot(IRepository repository, RepositoryLayout layout, CommitGraph graph, JobFacts job)
        : this(
            repository,
            layout,
            new CloneFacts(
                graph,
                new CommitMessages(repository),
                new RefSnapshot(repository, layout),
                job,
                IsBare: layout.WorkTree is null
            ),
            history: null
        )
    { }

    private RepositorySnapshot(
        IRepository repository,
        RepositoryLayout layout,
        CloneFacts clone,
        SharedHistory? history
    )
    {
        Repository = repository;
        Layout = layout;
        Clone = clone;
        History = history ?? new SharedHistory(repository, clone);
        Files = new CheckedOutFiles(layout, repository, clone);
    }

    public IRepository Repository { get; }

    public RepositoryLayout Layout { get; }

    public CloneFacts Clone { get; }

    public RefSnapshot Refs => Clone.Refs;

    public SharedHistory History { get; }

    public CheckedOutFiles Files { get; }

    /// <summary>Keeps what several projects would each work out from these refs.</summary>
    public Memo Memo => field ??= new();

    public ProjectFinder Projects => new(this, ServesSeveralProjects);

    /// <summary>The working folder, from the repository's root.</summary>
    public string Folder => field ??= Clone.IsBare ? "" : Files.AsCommitted(Layout.FromRoot(Layout.Start) ?? "");

    /// <summary>What the branch that is checked out, or that CI builds, follows.</summary>
    public Upstream? Upstream =>
        field ??= (Refs.HeadBranch ?? (Clone.GivenBranch ?? Clone.Job.CiBranch)?.Name) is { } branch
            ? Upstream.Of(branch, Repository, Refs)
            : null;

    private bool ServesSeveralProjects { get; init; }

    /// <summary>The same moment, seen from another folder of the repository.</summary>
    public RepositorySnapshot From(string folder) =>
        new(Repository, Layout with { Start = folder }, Clone, History) { ServesSeveralProjects = true };

    /// <summary>The same, as if the clone had these refs.</summary>
    public RepositorySnapshot With(RefSnapshot refs) => new(Repository, Layout, Clone with { Refs = refs }, History);

    /// <param name="revision">Null for HEAD.</param>
    public Commit Resolve(string? revision)
    {
        if (revision is null or "HEAD")
        {
            return Clone.Head ?? throw WhyNoHead();
        }

        if (Find(revision) is { } id)
        {
            return Clone.Graph[id];
        }

        var hint = Clone.Graph.IsShallow ? "; it is shallow, so --fetch may help" : "";
        throw GitSemverException.Usage(
            $"The revision {Wording.Quote(revision)} names no commit. "
                + $"Give a branch, a tag or a commit id that this clone has{hint}."
        );
    }

    public ObjectId? Find(string revision) =>
        revision.Contains('\0', StringComparison.Ordinal) ? null : Repository.Resolve(revision);

    /// <summary>Whether the project's files have uncommitted changes.</summary>
    public bool IsDirty(BuildFacts project) =>
        project.Paths.IsPlain
            ? IsDirty(project.Settings.Paths)
            : !Clone.IsBare && Repository.IsDirty([], project.Paths.FilesAt(project.Commit));

    /// <param name="paths">Where to look; everywhere if there are none.</param>
    public bool IsDirty(IReadOnlyList<string> paths) => !Clone.IsBare && Repository.IsDirty(paths);

    private GitSemverException WhyNoHead()
    {
        if (Refs.LocalBranches.FirstOrDefault(branch => branch.Peeled is null) is { } broken)
        {
            return GitErrors.BrokenRef(Ref.Heads + broken.Name);
        }

        return GitSemverException.Repository(
            $"There is no commit on {Refs.HeadBranch ?? "HEAD"} yet. Make the first commit. "
                + Vocabulary.OverrideAdvice
        );
    }
}

using GitSemver.Application;
using GitSemver.Delivery.Variables;
using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Hosting;
using GitSemver.Monorepo.Projects;
using GitSemver.Names;
using GitSemver.Releasing.Publishing;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Snapshots;

/// <summary>One question to a repository. It gathers the facts, reading HEAD and the refs once.</summary>
internal sealed partial class RepositorySnapshot
{
    private readonly OpenRepository open;
    private readonly Invocation invocation;
    private readonly SharedReads shared;

    public RepositorySnapshot(OpenRepository open, Invocation invocation)
        : this(open, invocation, open.Layout, new RefSnapshot(open.Repository, open.Layout), shared: null) { }

    private RepositorySnapshot(
        OpenRepository open,
        Invocation invocation,
        RepositoryLayout layout,
        RefSnapshot refs,
        SharedReads? shared
    )
    {
        (this.open, this.invocation, Layout, Refs) = (open, invocation, layout, refs);
        this.shared = shared ?? new SharedReads(open.Repository, refs);
        Clone = new CloneFacts
        {
            Graph = open.Graph,
            Refs = Refs,
            IsBare = layout.WorkTree is null,
            GivenBranch = invocation.GivenBranch,
            CurrentBranch = CurrentBranch,
            BuildsPullRequest = () => invocation.CiSystem?.BuildsPullRequest(invocation.Host.Environment) == true,
            FetchesOneBranch = FetchesOneBranch,
        };
        Files = new CheckedOutFiles(layout, open.Repository, Clone);
    }

    public RepositoryLayout Layout { get; }

    public CheckedOutFiles Files { get; }

    public IRepository Repository => open.Repository;

    public GitCommand Git => open.Git;

    /// <summary>The branch that is checked out, or that CI builds.</summary>
    public string? OwnBranch => Refs.HeadBranch ?? (invocation.GivenBranch ?? invocation.CiBranch)?.Name;

    /// <summary>The working folder, from the repository's root.</summary>
    public string Folder => field ??= Clone.IsBare ? "" : Files.AsCommitted(Layout.FromRoot(Layout.Start) ?? "");

    public RefSnapshot Refs { get; }

    public IReadOnlyList<Ref> RemoteBranchesBeforeFetch => open.RemoteBranchesBeforeFetch ?? Refs.RemoteBranches;

    public CloneFacts Clone { get; }

    public CommitMessages Messages => shared.Messages;

    public Host Host => invocation.Host;

    public string? RunMetadata => invocation.Metadata;

    public CloneWarnings Warnings => new(Layout, invocation);

    /// <summary>The same question, as if the clone had these refs.</summary>
    public RepositorySnapshot With(RefSnapshot refs) => new(open, invocation, Layout, refs, shared) { HasOthers = HasOthers };

    /// <summary>Fails where there is no remote or no git, so call it before anything is made.</summary>
    public PushTarget DestinationOf(TagOptions options) => new(Git, Repository, options.Remote ?? Refs.DefaultRemote);

    public ParsedMessages MessagesFor(VersionSettings settings) => shared.ParsedWith(settings.ReleasingTypes);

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

    public BuildFacts FactsOf(string? revision = null)
    {
        var commit = Resolve(revision);
        var facts = FactsOf(commit, SettingsFor(commit), revision);
        EnsureReadableManifests(facts);
        return facts;
    }

    public BuildFacts FactsOf(Commit commit, VersionSettings settings, string? revision = null)
    {
        var files = Files.SettingsFilesOf(commit);
        var context = new ProjectContext(Manifests, invocation.ConfigFile is null ? files.Found : null, HasOthers);
        var filter = new ProjectFilter(settings, context);

        return new BuildFacts(Clone, settings, filter, commit, revision);
    }

    /// <summary>Null before the first commit.</summary>
    public BuildFacts? FactsOfHead(VersionSettings settings) => Clone.Head is { } head ? FactsOf(head, settings) : null;

    public VersionSettings SettingsFor(Commit? commit) =>
        invocation.ConfigFile is { } file ? Files.SettingsIn(file) : Files.SettingsOf(Folder, commit);

    /// <summary>Calculates the version, and passes its warnings on.</summary>
    public Calculation Calculate(BuildFacts facts, bool expectsTag = true)
    {
        var calculation = VersionCalculator.Calculate(facts, expectsTag);
        invocation.Warn(calculation.Warnings);
        Warnings.OfMiscasedTags(facts);
        return calculation;
    }

    /// <summary>The variables for a build of the commit, with the <c>dirty</c> setting applied.</summary>
    public VariableSet VariablesOf(BuildFacts facts, Calculation calculation)
    {
        var settings = facts.Settings;
        var isDirty = settings.Dirty != DirtyMode.Ignore && facts.Commit == Clone.Head && IsDirty(facts);
        if (isDirty && settings.Dirty == DirtyMode.Fail)
        {
            throw GitSemverException.Repository(
                $"There are uncommitted changes, and {settings.Sources["dirty"]} says `dirty: fail`. "
                    + "Commit or stash them; `git status` lists them."
            );
        }

        return BuildVariables.Of(facts, calculation, Describe) with
        {
            IsDirty = isDirty,
            RunMetadata = RunMetadata,
        };
    }

    /// <summary>Empty where git would find no tag.</summary>
    public string Describe(Commit commit) => shared.Describe(commit);

    public bool IsDirty(BuildFacts facts) =>
        facts.Paths.IsPlain
            ? IsDirty(facts.Settings.Paths)
            : !Clone.IsBare && Repository.IsDirty([], facts.Paths.FilesAt(facts.Commit));

    public bool IsDirty(IReadOnlyList<string> paths) => Layout.WorkTree is not null && Repository.IsDirty(paths);

    /// <summary>A job may check out another branch than its variables name, and then that one counts.</summary>
    private Branch? CurrentBranch()
    {
        var building = invocation.CiBranch;
        if (Refs.HeadBranch is not { } checkedOut || building?.IsPullRequestFrom(checkedOut) == true)
        {
            return building;
        }

        return new Branch(checkedOut, "checked out", Branch.QueueTargetOf(checkedOut));
    }

    private bool FetchesOneBranch() =>
        !invocation.Fetches
        && Repository.Config($"remote.{Refs.Remotes[0]}.fetch") is { } refspec
        && !refspec.Contains('*', StringComparison.Ordinal);

    private GitSemverException WhyNoHead()
    {
        if (Refs.LocalBranches.FirstOrDefault(branch => branch.Peeled is null) is { } broken)
        {
            return GitErrors.BrokenRef(Ref.Heads + broken.Name);
        }

        return GitSemverException.Repository(
            $"There is no commit on {Refs.HeadBranch ?? "HEAD"} yet. Make the first commit. "
                + VersionerOptions.OverrideAdvice
        );
    }

    /// <summary>What has been read for this question, whichever project or folder asked.</summary>
    private sealed class SharedReads(IRepository repository, RefSnapshot refs)
    {
        private readonly Dictionary<Commit, string> descriptions = [];
        private readonly Dictionary<string, ParsedMessages> parsedByTypes = [];

        public CommitMessages Messages => field ??= new CommitMessages(repository);

        public ManifestHistory Manifests => field ??= new ManifestHistory(new FileHistory(repository));

        private Describer Describer => field ??= new Describer(repository, refs.Tags, new DescribeOptions());

        public ParsedMessages ParsedWith(string[] ownTypes)
        {
            var key = string.Join(' ', ownTypes);
            if (!parsedByTypes.TryGetValue(key, out var parsed))
            {
                parsedByTypes[key] = parsed = new ParsedMessages(Messages, ownTypes);
            }

            return parsed;
        }

        public string Describe(Commit commit) =>
            descriptions.TryGetValue(commit, out var known)
                ? known
                : descriptions[commit] = Describer.TryDescribe(commit) ?? "";
    }
}

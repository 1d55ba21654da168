using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.History;
using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Projects;
using GitSemver.Releasing;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Variables;
using GitSemver.Versioning;

namespace GitSemver.Front;

/// <summary>One question to a repository. It gathers the facts, reading HEAD and the refs once.</summary>
internal sealed class Question
{
    private readonly OpenRepository open;
    private readonly Invocation invocation;
    private readonly Shared shared;

    public Question(OpenRepository open, Invocation invocation)
        : this(open, invocation, open.Layout, new RefSnapshot(open.Repository, open.Layout), shared: null) { }

    private Question(
        OpenRepository open,
        Invocation invocation,
        RepositoryLayout layout,
        RefSnapshot refs,
        Shared? shared
    )
    {
        (this.open, this.invocation, Layout, Refs) = (open, invocation, layout, refs);
        this.shared = shared ?? new Shared(open.Repository, refs);
        Clone = new CloneFacts
        {
            Graph = open.Graph,
            Refs = Refs,
            IsBare = layout.WorkTree is null,
            GivenBranch = invocation.GivenBranch,
            CurrentBranch = CurrentBranch,
            FetchesOneBranch = FetchesOneBranch,
        };
        Files = new CheckedOutFiles(layout, open.Repository, Clone);
    }

    public RepositoryLayout Layout { get; }

    public CheckedOutFiles Files { get; }

    public IRepository Repository => open.Repository;

    /// <summary>The working folder, from the repository's root.</summary>
    public string Folder => field ??= Clone.IsBare ? "" : Files.AsCommitted(Layout.FromRoot(Layout.Start) ?? "");

    public RefSnapshot Refs { get; }

    public CloneFacts Clone { get; }

    public Messages Messages => shared.Messages;

    public Host Host => invocation.Host;

    public string? RunMetadata => invocation.Metadata;

    /// <summary>Whether several projects are asked about, which then share one reading of the history.</summary>
    private bool HasOthers { get; set; }

    public Commit Resolve(string? revision)
    {
        if (revision is null or "HEAD")
        {
            return Clone.Head ?? throw WhyNoHead();
        }

        if (!revision.Contains('\0', StringComparison.Ordinal) && Repository.Resolve(revision) is { } id)
        {
            return Clone.Graph[id];
        }

        var hint = Clone.Graph.IsShallow ? "; it is shallow, so --fetch may help" : "";
        throw GitSemverException.Usage(
            $"The revision {Spelling.Quote(revision)} names no commit. "
                + $"Give a branch, a tag or a commit id that this clone has{hint}."
        );
    }

    public BuildFacts FactsOf(string? revision = null)
    {
        var commit = Resolve(revision);
        var facts = FactsOf(commit, SettingsFor(commit), revision);
        DemandWholeManifests(facts);
        return facts;
    }

    public BuildFacts FactsOf(Commit commit, VersionSettings settings, string? revision = null)
    {
        var files = Files.SettingsFilesOf(commit);
        IgnorePatterns IgnoredIn(string folder) =>
            invocation.ConfigFile is null ? files.For(folder).IgnorePaths : IgnorePatterns.None;
        var filter = new ProjectFilter(settings, new ProjectContext(shared.Manifests, IgnoredIn, HasOthers));

        return new BuildFacts(Clone, settings, filter, commit, revision);
    }

    /// <summary>Null before the first commit.</summary>
    public BuildFacts? FactsOfHead(VersionSettings settings) => Clone.Head is { } head ? FactsOf(head, settings) : null;

    /// <summary>The facts of every project, from the shortest history to the longest.</summary>
    public List<BuildFacts> FactsOfAll(string? revision = null)
    {
        if (invocation.ConfigFile is not null)
        {
            throw GitSemverException.Usage(
                $"--all reads each project's own {SettingsFiles.Name}, so it cannot go with --config. Leave out one of "
                    + "the two."
            );
        }

        var commit = Resolve(revision);
        var projects = Files.Projects(commit);
        if (projects.Count == 0)
        {
            throw GitSemverException.Usage(
                $"There are no projects: no {SettingsFiles.Name} sets `paths`. Run `git semver init --all`, or leave "
                    + "out --all."
            );
        }

        HasOthers = projects.Count > 1;
        var facts = ReadAheadFor(projects.ConvertAll(settings => FactsOf(commit, settings, revision)));
        facts.ForEach(DemandWholeManifests);
        return facts;
    }

    public VersionSettings SettingsFor(Commit? commit) =>
        invocation.ConfigFile is { } file ? Files.SettingsIn(file) : Files.SettingsOf(Folder, commit);

    /// <summary>Does one project's work. Among several, its warnings and errors begin with its folder.</summary>
    public T About<T>(BuildFacts facts, Func<T> work) =>
        HasOthers && facts.Settings.ProjectFolder is { } folder
            ? invocation.About(RepoPath.Shown(folder), work)
            : work();

    public void About(BuildFacts facts, Action work) => About(facts, () =>
        {
            work();
            return true;
        });

    /// <summary>Calculates the version, and passes its warnings on.</summary>
    public Calculation Calculate(BuildFacts facts, bool expectsTag = true)
    {
        var calculation = Calculator.Calculate(facts, expectsTag);
        invocation.Warn(calculation.Warnings);
        WarnOfMiscasedTags(facts.Settings.TagPrefix);
        return calculation;
    }

    public Releaser ReleaserFor(BuildFacts facts, bool expectsTag, bool warns)
    {
        var calculation = warns ? Calculate(facts, expectsTag) : Calculator.Calculate(facts, expectsTag);
        if (warns)
        {
            WarnOfStrayBase(facts, calculation);
            WarnOfLoneBranch(facts, calculation);
        }

        return new Releaser(facts, calculation, Messages, FindUpstream);
    }

    /// <summary>Builds are spared this warning, since it would fail those that treat warnings as errors.</summary>
    public void WarnOfStrayBase(BuildFacts facts, Calculation calculation)
    {
        if (StrayBase.Find(facts, calculation) is { } stray)
        {
            invocation.Host.Warn($"{stray.Problem} {stray.Fix}");
        }
    }

    /// <summary>A CI system may set a clone up to fetch every branch, and then fetch one alone.</summary>
    public void WarnOfLoneBranch(BuildFacts facts, Calculation calculation)
    {
        var matters = facts.Rules.UsesReleaseBranches && !calculation.IsTagged && !invocation.Fetches;
        if (matters && invocation.CiSystem is { } system && VersionWarnings.MayLackBranches(facts, calculation))
        {
            invocation.Host.Warn(
                "This clone shows one branch, but release-branches needs them all. If there are others: in "
                    + $"{system.Title}, {system.BranchesFix}; or run again with --fetch."
            );
        }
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

    /// <summary>The same question, as if the clone had these refs.</summary>
    public Question With(RefSnapshot refs) => new(open, invocation, Layout, refs, shared) { HasOthers = HasOthers };

    /// <summary>The same question, from another folder of the repository.</summary>
    public Question From(string folder) =>
        new(open, invocation, Layout with { Start = folder }, Refs, shared) { HasOthers = true };

    /// <summary>The upstream of the branch that is checked out, or that CI builds.</summary>
    public Upstream? FindUpstream() =>
        (Refs.HeadBranch ?? (invocation.GivenBranch ?? invocation.CiBranch)?.Name) is { } branch
            ? Upstream.Of(branch, Repository, Refs)
            : null;

    /// <summary>Null, with a warning, where the remote is of no known forge.</summary>
    public Forge? FindForge()
    {
        var url = Remote.DefaultName(Repository, Refs) is { } remote ? Repository.Config($"remote.{remote}.url") : null;
        var forge = url is null ? null : Forge.Of(url);
        if (forge is null)
        {
            Host.Warn(
                "The notes have no links, since the remote's URL is not one of GitHub, GitLab, Bitbucket or Azure "
                    + "DevOps."
            );
        }

        return forge;
    }

    public bool IsDirty(BuildFacts facts) =>
        facts.Paths.IsPlain
            ? IsDirty(facts.Settings.Paths)
            : !Clone.IsBare && Repository.IsDirty([], facts.Paths.FilesAt(facts.Commit));

    public bool IsDirty(IReadOnlyList<string> paths) => Layout.WorkTree is not null && Repository.IsDirty(paths);

    /// <summary>Fails where there is no remote or no git, so call it before anything is made.</summary>
    public Publisher PublisherTo(string? remote) =>
        new(open.Git, Repository, remote ?? Remote.DefaultName(Repository, Refs));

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

    /// <summary>A lightweight tag's real spelling is lost once it lies in a folder of another case.</summary>
    private void WarnOfMiscasedTags(string? prefix)
    {
        if (!Layout.IgnoresCase || prefix is null)
        {
            return;
        }

        var loose = new LooseRefCase(Layout);
        bool IsMiscased(Ref tag) =>
            tag.Name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            && !tag.Name.StartsWith(prefix, StringComparison.Ordinal);
        if (
            Refs.Tags.FirstOrDefault(tag => IsMiscased(tag) && !tag.IsAnnotated && loose.IsInDoubt(tag)) is { } doubtful
        )
        {
            Host.Warn(
                $"{doubtful.Name} is not read under the prefix {prefix}, but this file system may have changed its "
                    + "letter case. Run `git pack-refs --all`, and then fetch the tags again."
            );
        }
    }

    /// <summary>An old commit cannot be fixed, so only HEAD's must be.</summary>
    private void DemandWholeManifests(BuildFacts facts)
    {
        if (
            facts.Paths.FollowsReferences
            && facts.Commit == Clone.Head
            && facts.Paths.SourcesAt(facts.Commit)!.Broken is { } broken
        )
        {
            throw broken.Fault!.In(Files.Shown(broken.Path));
        }
    }

    /// <summary>
    /// Has git compare the commits that the projects will need, and orders the projects so that none waits for it. Only
    /// the time depends on this guess.
    /// </summary>
    private List<BuildFacts> ReadAheadFor(List<BuildFacts> projects)
    {
        if (!HasOthers || Clone.Graph.IsShallow)
        {
            return projects;
        }

        static Commit? LastTagged(BuildFacts facts) =>
            facts
                .Tags.AsNamed.OrderByDescending(tag => tag.Version)
                .FirstOrDefault(tag => tag.Commit.TryLoad())
                ?.Commit;
        var ordered = projects.OrderByDescending(facts => LastTagged(facts)?.Time ?? 0).ToList();
        shared.Manifests.Files.ReadAhead(RangeWalk.Since(ordered[^1].Commit, LastTagged(ordered[^1])));
        return ordered;
    }

    private bool FetchesOneBranch() =>
        !invocation.Fetches
        && Repository.Config($"remote.{Refs.Remotes[0]}.fetch") is { } refspec
        && !refspec.Contains('*', StringComparison.Ordinal);

    private GitSemverException WhyNoHead()
    {
        if (Refs.LocalBranches.FirstOrDefault(branch => branch.Peeled is null) is { } broken)
        {
            return Faults.BrokenRef(Ref.Heads + broken.Name);
        }

        return GitSemverException.Repository(
            $"There is no commit on {Refs.HeadBranch ?? "HEAD"} yet. Make the first commit, or pass --override VERSION."
        );
    }

    /// <summary>What has been read for this question, whichever project or folder asked.</summary>
    private sealed class Shared(IRepository repository, RefSnapshot refs)
    {
        private readonly Dictionary<Commit, string> descriptions = [];

        public Messages Messages => field ??= new Messages(repository);

        public ManifestHistory Manifests => field ??= new ManifestHistory(new FileHistory(repository));

        private Describer Describer => field ??= new Describer(repository, refs.Tags, new DescribeOptions());

        public string Describe(Commit commit) =>
            descriptions.TryGetValue(commit, out var known)
                ? known
                : descriptions[commit] = Describer.TryDescribe(commit) ?? "";
    }
}

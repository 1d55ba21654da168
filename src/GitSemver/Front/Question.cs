using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.History;
using GitSemver.Hosting;
using GitSemver.Names;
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

    public Question(OpenRepository open, Invocation invocation, RefSnapshot? refs = null)
    {
        this.open = open;
        this.invocation = invocation;
        Refs = refs ?? new RefSnapshot(open.Repository);
        Messages = new Messages(open.Repository);
        Clone = new CloneFacts
        {
            Graph = open.Graph,
            Refs = Refs,
            IsBare = open.Layout.WorkTree is null,
            GivenBranch = invocation.GivenBranch,
            CurrentBranch = CurrentBranch,
            FetchesOneBranch = FetchesOneBranch,
        };
    }

    public RepositoryLayout Layout => open.Layout;

    public IRepository Repository => open.Repository;

    /// <summary>The working folder, from the repository's root.</summary>
    public string Folder => Clone.IsBare ? "" : Layout.FromRoot(Layout.Start) ?? "";

    public RefSnapshot Refs { get; }

    public CloneFacts Clone { get; }

    public Messages Messages { get; private init; }

    public Host Host => invocation.Host;

    private Describer Describer => field ??= new Describer(Repository, Refs.Tags, new DescribeOptions());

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
        return FactsOf(commit, SettingsFor(commit), revision);
    }

    public BuildFacts FactsOf(Commit commit, VersionSettings settings, string? revision = null) =>
        new(Clone, settings, new PathFilter(Repository, settings.Paths), commit, revision);

    /// <summary>From the files in the work tree, or from the commit where they are not checked out.</summary>
    public VersionSettings SettingsFor(Commit? commit)
    {
        var files = FilesFor(commit);
        return invocation.ConfigFile is { } file ? files.FromFile(file) : files.For(Folder);
    }

    /// <summary>Calculates the version, and passes its warnings on.</summary>
    public Calculation Calculate(BuildFacts facts, bool expectsTag = true)
    {
        var calculation = Calculator.Calculate(facts, expectsTag);
        invocation.Warn(calculation.Warnings);
        return calculation;
    }

    public Releaser ReleaserFor(BuildFacts facts, bool expectsTag, bool warns)
    {
        var calculation = Calculator.Calculate(facts, expectsTag);
        if (warns)
        {
            invocation.Warn(calculation.Warnings);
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
        };
    }

    /// <summary>Empty where git would find no tag.</summary>
    public string Describe(Commit commit) => Describer.TryDescribe(commit) ?? "";

    /// <summary>The same question, as if the clone had these refs.</summary>
    public Question With(RefSnapshot refs) => new(open, invocation, refs) { Messages = Messages };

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

    public bool IsDirty(BuildFacts facts) => IsDirty(facts.Settings.Paths);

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

    private SettingsFiles FilesFor(Commit? commit)
    {
        // With no index, nothing was ever checked out. A sparse checkout is one of HEAD, whatever revision is asked
        // about.
        var isWhole = !Clone.IsBare && File.Exists(Path.Combine(Layout.GitFolder, "index"));
        if (isWhole)
        {
            commit = Layout.IsSparse ? Clone.Head : null;
        }

        return new SettingsFiles(
            Layout.Root,
            Layout.Start,
            readsDisk: !Clone.IsBare,
            commit is null ? null : path => Repository.ReadFile(commit.Id, path)
        );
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
}

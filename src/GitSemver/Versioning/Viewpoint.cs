using GitSemver.Git;
using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Versioning;

/// <summary>One commit, seen from one branch under one set of settings. Each fact is read only when it is first needed.</summary>
internal sealed class Viewpoint
{
    private readonly Func<Branch> findBranch;

    public Viewpoint(Project project, Commit commit, string? revision, VersionSettings settings)
    {
        (Project, Commit, Settings) = (project, commit, settings);
        Tags = new VersionTags(project.Repository.Refs(Ref.Tags), settings, project.Graph);
        Branches = new BranchTips(project.Repository, settings, project.Graph);
        Lines = new ReleaseLines(Tags, Branches);
        Paths = new PathFilter(project.Repository, settings.Paths);
        Calculator = new Calculator(settings, Tags, Lines, Paths);
        findBranch = () => BranchSearch.Find(this, revision);
    }

    private Viewpoint(Viewpoint other, Branch branch, Commit commit) =>
        (Project, Commit, Settings, Tags, Branches, Lines, Paths, Calculator, findBranch) =
        (other.Project, commit, other.Settings, other.Tags, other.Branches, other.Lines, other.Paths, other.Calculator, () => branch);

    public Project Project { get; }

    public Commit Commit { get; }

    public VersionSettings Settings { get; }

    public VersionTags Tags { get; }

    public BranchTips Branches { get; }

    public ReleaseLines Lines { get; }

    public PathFilter Paths { get; }

    public Calculator Calculator { get; }

    public bool HasGivenBranch => Project.GivenBranch is not null;

    public Branch Branch => field ??= findBranch();

    public Rules Rules => field ??= Settings.HasBranchRules ? BranchRules() : Rules.For(Settings, isOther: false, null);

    private Describer Describer => field ??= new Describer(Project.Repository, Tags.Refs, new DescribeOptions());

    public Viewpoint From(Branch branch, Commit commit) => new(this, branch, commit);

    /// <summary>Any commit's version as this branch sees it, with no checks on the work tree and no warnings.</summary>
    public Derivation Derive(Commit commit) =>
        Calculator.Derive(commit, Rules, Settings.BranchNames && Branch.IsTopic(Settings) ? Branch.Slug : null);

    /// <summary>The commit's own version, refused or warned of where the clone may lack something.</summary>
    /// <param name="expectsTag">False where the user is naming a version to tag, which may be the first.</param>
    public Derivation Derive(bool expectsTag = true)
    {
        var derivation = Derive(Commit);
        Doubts.Raise(this, derivation, expectsTag);
        return derivation;
    }

    /// <summary>The variables for a build of the commit, with the <c>dirty</c> setting applied.</summary>
    public Variables VariablesOfBuild(Derivation derivation)
    {
        var isDirty = Settings.Dirty != DirtyMode.Ignore && Commit == Project.Head && Project.IsDirty(Settings.Paths);
        return isDirty && Settings.Dirty == DirtyMode.Fail
            ? throw GitSemverException.Repository(
                $"There are uncommitted changes, and {Settings.Sources["dirty"]} says `dirty: fail`. Commit or stash them; `git status` lists them.")
            : VariablesOf(derivation) with { IsDirty = isDirty };
    }

    public Variables VariablesOf(Derivation derivation) => new(derivation.Version)
    {
        Metadata = derivation.IsTagged ? "" : Settings.Metadata,
        Tag = derivation.Base?.Name ?? "",
        Height = derivation.Height,
        IsTagged = derivation.IsTagged,
        Sha = () => derivation.Commit.Id,
        Time = () => derivation.Commit.Time,
        Branch = () => Branch.Name,
        Describe = () => Describer.TryDescribe(Commit) ?? "",
    };

    /// <summary>The first line of a commit's message, safe to print.</summary>
    public string Subject(Commit commit) => RawText.Printable(Releasing.Change.SubjectOf(Project.Repository.ReadText(commit.Id).Message));

    private Rules BranchRules()
    {
        var isOther = Branch.IsOther(Settings);
        try
        {
            // Judged at the branch's tip, so that all its commits follow the same branch.
            var followed = isOther && Settings.Has(Policies.ReleaseBranches)
                ? Branches.LineFollowedBy(Branches.Named(Branch.Governing)?.Commit ?? Commit)
                : null;
            return Rules.For(Settings, isOther, Branch.ReleaseLine(Settings) ?? followed);
        }
        catch (TooShallowException) when (Tags.On(Commit).Count > 0)
        {
            return Rules.For(Settings, isOther, null);
        }
    }
}

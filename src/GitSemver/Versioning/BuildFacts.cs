using GitSemver.Git.History;
using GitSemver.Monorepo.Projects;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>All that a version depends on: one commit, seen from one branch under one set of settings.</summary>
internal sealed class BuildFacts
{
    private readonly Func<Branch> findBranch;

    /// <param name="clone">The tags and branches.</param>
    /// <param name="settings">The settings in force.</param>
    /// <param name="paths">Picks the commits that count.</param>
    /// <param name="commit">The commit asked about.</param>
    /// <param name="revision">What the user called it, which may name a branch.</param>
    public BuildFacts(CloneFacts clone, VersionSettings settings, ProjectFilter paths, Commit commit, string? revision)
    {
        (Clone, Settings, Paths, Commit) = (clone, settings, paths, commit);
        Tags = new VersionTags(clone.Refs, settings, clone.Graph);
        Branches = new BranchTips(clone.Refs, settings, clone.Graph);
        Lines = new ReleaseLines(Tags, Branches, settings.ReleaseBranch);
        SideBranches = new SideBranches(Branches, settings, clone);
        findBranch = () => BranchSearch.Find(this, revision);
    }

    private BuildFacts(BuildFacts other, Func<Branch> findBranch, Commit commit)
    {
        (Clone, Settings, Paths, Commit) = (other.Clone, other.Settings, other.Paths, commit);
        (Tags, Branches, Lines, SideBranches) = (other.Tags, other.Branches, other.Lines, other.SideBranches);
        Location = other.Location;
        this.findBranch = findBranch;
    }

    public CloneFacts Clone { get; }

    public VersionSettings Settings { get; }

    public ProjectFilter Paths { get; }

    public Commit Commit { get; }

    /// <summary>What diagnostics say to name the project; null unless several are asked about.</summary>
    public ProjectLocation? Location { get; init; }

    /// <summary>The project's folder from the repository's root, or a dot.</summary>
    public string Name => RepoPath.Shown(Settings.ProjectFolder ?? "");

    public VersionTags Tags { get; }

    public BranchTips Branches { get; }

    public ReleaseLines Lines { get; }

    public SideBranches SideBranches { get; }

    public Branch Branch => field ??= findBranch();

    public BranchDescription BranchDescription => field ??= new(Branch, Settings);

    public BranchRules Rules =>
        field ??= Settings.HasBranchRules ? RulesOfBranch() : BranchRules.For(Settings, isOther: false, null);

    /// <summary>The label of the branch's channel. Without channels the branch is not even looked for.</summary>
    public string? Channel => Settings.Channels.Count == 0 ? null : BranchDescription.Channel;

    /// <summary>The stable releases that count on this branch, whether or not the commit contains them.</summary>
    public IEnumerable<VersionTag> Releases => Tags.All.Where(tag => Rules.IsRelease(tag));

    public BuildFacts SeenFrom(Branch branch, Commit commit) => new(this, () => branch, commit);

    /// <summary>Another commit, seen from the same branch.</summary>
    public BuildFacts At(Commit commit) => new(this, () => Branch, commit);

    private BranchRules RulesOfBranch()
    {
        var isOther = !BranchDescription.IsMainOrRelease;
        if (!isOther || !Settings.Has(Policies.ReleaseBranches))
        {
            return BranchRules.For(Settings, isOther, BranchDescription.Line);
        }

        try
        {
            // Judged at the branch's tip, so that all its commits follow the same branch.
            var tip = Branches.Named(Branch.EffectiveName)?.Commit ?? Commit;
            return BranchRules.For(Settings, isOther, Branches.LineFollowedBy(tip));
        }
        catch (TooShallowException) when (Tags.On(Commit).Count > 0)
        {
            return BranchRules.For(Settings, isOther, null);
        }
    }
}

using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>One project's decision, and the facts that it rests on.</summary>
internal sealed record ProjectPlan(ReleaseFacts Facts, Decision Decision)
{
    public BuildFacts Build => Facts.Build;

    public bool IsWanted => Decision.Release is not null;

    /// <summary>Only where it <see cref="IsWanted"/>.</summary>
    public PlannedRelease Release => Decision.Release!;

    public Commit Commit => Decision.Release?.Existing?.Commit ?? Build.Commit;

    public string Prefix => Build.Settings.SharedPrefix;

    /// <summary>Whether the branch's role lets no pipeline release it from here.</summary>
    public bool IsClosed { get; init; }

    /// <summary>Why it is released, where that is for another project's sake.</summary>
    public ReleaseReason? Company { get; init; }

    /// <summary>What was asked of it then, in place of the command's options.</summary>
    public ReleaseOptions? Request { get; init; }

    /// <summary>Whether its next tag, wanted or not, would be no prerelease.</summary>
    public bool LeadsToRelease(ReleaseOptions options) =>
        IsWanted
            ? !Release.Version.IsPrerelease
            : !IsClosed && new VersionSteps(Facts).LabelFor(Facts.Calculation.Version.NextPatch(), options) is null;
}

/// <summary>Gathers the facts of each project's release from one view of the refs, and has it decided.</summary>
/// <param name="snapshot">The view.</param>
/// <param name="warns">False for a second opinion, whose warnings would repeat the first one's.</param>
internal sealed class Planner(RepositorySnapshot snapshot, bool warns)
{
    private readonly Upstream? upstream = snapshot.OwnBranch is { } branch
        ? Upstream.Of(branch, snapshot.Repository, snapshot.Refs)
        : null;

    /// <summary>Where the tags are to be pushed; null without --push.</summary>
    public PushTarget? Destination { get; init; }

    /// <summary>The projects that the branch does not release, each with the reason.</summary>
    public IReadOnlyDictionary<BuildFacts, string> Closed { get; init; } = new Dictionary<BuildFacts, string>();

    /// <summary>One plan for each project, in the same order.</summary>
    public List<ProjectPlan> Plan(IEnumerable<BuildFacts> projects, ReleaseOptions options)
    {
        ProjectPlan Own(ReleaseFacts facts) =>
            Closed.TryGetValue(facts.Build, out var reason)
                ? new ProjectPlan(facts, Decision.Nothing(reason)) { IsClosed = true }
                : Plan(facts, options);
        var own = projects.Select(build =>
            snapshot.About(build, () => Own(FactsOf(build, ExpectsTag(build, options))))
        );
        var closed = DependencyReleases.TakeAlong([.. own], options, (facts, request) =>
            snapshot.About(facts.Build, () => Plan(facts, request))
        );
        return WithSharedTags(closed);
    }

    public ReleaseFacts FactsOf(BuildFacts facts, bool expectsTag = true)
    {
        var calculation = warns ? snapshot.Calculate(facts, expectsTag) : VersionCalculator.Calculate(facts, expectsTag);
        if (warns)
        {
            snapshot.Warnings.OfStrayBase(facts, calculation);
            snapshot.Warnings.OfLoneBranch(facts, calculation);
        }

        var reader = new ChangeReader(facts, snapshot.MessagesFor(facts.Settings));

        // The plans of all projects are held at once, and no later step needs the walk.
        calculation = calculation with { Last = calculation.Last with { Walked = [] } };
        return new ReleaseFacts(facts, calculation, reader, upstream) { Destination = Destination };
    }

    /// <summary>Projects that share a prefix get one tag: the highest that any asks for.</summary>
    private static List<ProjectPlan> WithSharedTags(List<ProjectPlan> plans)
    {
        var highest = plans
            .Where(plan => plan.IsWanted)
            .GroupBy(plan => plan.Prefix)
            .ToDictionary(sharing => sharing.Key, sharing => sharing.MaxBy(plan => plan.Release.Version)!.Decision);
        return plans.ConvertAll(plan => plan with { Decision = highest.GetValueOrDefault(plan.Prefix, plan.Decision) });
    }

    /// <summary>The first tag needs no warning that there is none, unless an unasked remote may have one.</summary>
    private bool ExpectsTag(BuildFacts facts, ReleaseOptions options) =>
        options switch
        {
            TagOptions { Version: not null } => false,
            TagOptions tagging when facts.Tags.Refs.Count == 0 && !facts.Settings.RequireTag => !tagging.Push
                && snapshot.Refs.Remotes.Count > 0,
            _ => true,
        };

    private ProjectPlan Plan(ReleaseFacts facts, ReleaseOptions options)
    {
        var decision = Releaser.Decide(options, facts);
        foreach (var warning in warns ? decision.Warnings.Concat(decision.Release?.Warnings ?? []) : [])
        {
            snapshot.Host.Warn(warning);
        }

        return new ProjectPlan(facts, decision);
    }
}

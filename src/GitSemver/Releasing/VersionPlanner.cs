using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Gives each project its version: its own, one that a dependent needs, or one that it shares.</summary>
/// <param name="snapshot">The repository.</param>
/// <param name="remote">Where the tags are to be pushed; null without --push.</param>
/// <param name="diagnostics">Takes the warnings, which must outlast a refusal.</param>
internal sealed class VersionPlanner(RepositorySnapshot snapshot, RemoteState? remote, List<Diagnostic> diagnostics)
{
    /// <summary>One plan for each project, in the same order.</summary>
    /// <param name="projects">Those that are asked about.</param>
    /// <param name="closed">Those that the branch does not release, each with the reason.</param>
    /// <param name="request">What is asked for.</param>
    public List<ProjectPlan> Plan(
        List<BuildFacts> projects,
        Dictionary<BuildFacts, Message> closed,
        ReleaseRequest request
    )
    {
        var own = projects.ConvertAll(project =>
            Diagnostic.About(project.Location, () => PlanOwn(project, closed.GetValueOrDefault(project), request))
        );
        var all = WithPromotions(WithDependencies(own, request), request);
        return WithSharedTags(request is { IsTagging: true, IsUnattended: true } ? WholeOrNone(all) : all);
    }

    /// <summary>One proposal serves all projects, so a pipeline tags none of it if a part no longer fits.</summary>
    private static List<ProjectPlan> WholeOrNone(List<ProjectPlan> plans)
    {
        var unapproved = plans.Find(plan =>
            plan is { Reason.SharesTags: false, Release.Version.IsPrerelease: false, IsApproved: false }
            && plan.Build.Settings.ReleasePullRequest
        );
        var overtaken = plans.Find(plan => plan.IsOvertaken);
        if ((overtaken ?? unapproved) is not { } unfit)
        {
            return plans;
        }

        var why = $"It waits for a new proposal for {unfit.Build.Name}. Run `git semver prepare --all`.";
        return plans.ConvertAll(plan => plan.MakesNewTag ? plan with { Release = null, WhyNot = why } : plan);
    }

    /// <summary>Projects that share a prefix get one tag: the highest that any asks for.</summary>
    private static List<ProjectPlan> WithSharedTags(List<ProjectPlan> plans)
    {
        var highest = plans
            .Where(plan => plan.Release is not null)
            .GroupBy(plan => plan.Prefix)
            .ToDictionary(sharing => sharing.Key, sharing => sharing.MaxBy(plan => plan.Release!.Version)!);
        return plans.ConvertAll(plan =>
            highest.TryGetValue(plan.Prefix, out var deciding)
                ? plan with { Release = deciding.Release, Blocker = deciding.Blocker }
                : plan
        );
    }

    /// <summary>Whether a project's next tag, due or not, would be no prerelease.</summary>
    private static bool LeadsToStable(ProjectPlan plan)
    {
        if (plan.Release is { } release)
        {
            return !release.Version.IsPrerelease;
        }

        var next = plan.Facts.Calculation.Version.NextPatch();
        return !plan.IsClosed && new VersionSteps(plan.Facts).LabelFor(next, plan.Request) is null;
    }

    private static bool IsChangedByCommit(ProjectPlan plan) => plan.Request.ChangedByCommit.Contains(plan.Build.Name);

    private static bool IsTakenAsStable(ProjectPlan plan) =>
        LeadsToStable(plan) && (plan.Release is not null || plan.Facts.LabelToKeep(plan.Request) is null);

    private ProjectPlan PlanOwn(BuildFacts project, Message? whyClosed, ReleaseRequest request)
    {
        var facts = ReleaseFacts.Of(snapshot, project, MissingTagFor(project, request));
        diagnostics.AddRange(facts.Warnings.Select(warning => Diagnostic.Warning(warning, project.Location)));
        return whyClosed is null
            ? PlanChecked(facts, request)
            : new ProjectPlan(facts, request) { WhyNot = whyClosed, IsClosed = true };
    }

    /// <summary>The draft holds the project's history, so it is checked at once and then let go.</summary>
    private ProjectPlan PlanChecked(ReleaseFacts facts, ReleaseRequest request)
    {
        var draft = ProjectDraft.Of(facts, request, remote);
        var report = ReleaseChecks.CheckVersion(draft);
        diagnostics.AddRange(report.Warnings.Select(warning => Diagnostic.Warning(warning, facts.Build.Location)));
        return new ProjectPlan(facts, request with { KeptLabel = draft.Request.KeptLabel })
        {
            Release = draft.Release,
            WhyNot = draft.WhyNot,
            Blocker = report.Blocker,
            Content = request.WritesNotes || request.IsPreparing ? draft.Content : null,
            IsApproved = draft.Proposal is { OvertakenBy: null },
            IsOvertaken = draft.Proposal is { OvertakenBy: not null },
            NeedsFooter = draft.NeedsFooter,
        };
    }

    /// <summary>Adds the releases without which the others would not install.</summary>
    private List<ProjectPlan> WithDependencies(List<ProjectPlan> plans, ReleaseRequest request)
    {
        var byProject = plans.ToDictionary(plan => plan.Build);
        bool IsUnfit(BuildFacts used, BuildFacts user) =>
            IsChangedByCommit(byProject[used])
            || DependencyClosure.IsUnfit(
                byProject[used].Facts.Calculation,
                areBothStable: LeadsToStable(byProject[used]) && IsTakenAsStable(byProject[user])
            );

        var due = plans.FindAll(plan => plan.MakesNewTag || (plan.Release is not null && !IsChangedByCommit(plan)));
        var reasons = DependencyClosure.Around([.. due.Select(plan => plan.Build)], [.. byProject.Keys], IsUnfit);

        // On another project's channel, a project that has none there is released as a prerelease too.
        var channel = due.FirstOrDefault()?.Facts.LabelFor(request);
        return plans.ConvertAll(plan =>
            reasons.TryGetValue(plan.Build, out var reason)
                ? TakenAlong(plan, reason, channel, plan.Facts.LabelToKeep(request))
                : plan
        );
    }

    /// <summary>A prerelease that would stay one is promoted after all where a release depends on it.</summary>
    private List<ProjectPlan> WithPromotions(List<ProjectPlan> plans, ReleaseRequest request)
    {
        var kept = plans.Where(plan => plan.Request.KeptLabel is not null).Select(plan => plan.Build).ToHashSet();
        if (kept.Count == 0)
        {
            return plans;
        }

        var stable = plans.Where(plan => plan.Release is { Version.IsPrerelease: false }).Select(plan => plan.Build);
        var all = plans.ConvertAll(plan => plan.Build);
        var reasons = DependencyClosure.Around([.. stable], all, isUnfit: (used, _) => kept.Contains(used));
        bool IsNeeded(ProjectPlan plan) => reasons.GetValueOrDefault(plan.Build) is { SharesTags: false };
        if (!plans.Exists(IsNeeded))
        {
            return plans;
        }

        var promoted = plans.ConvertAll(plan =>
            IsNeeded(plan) ? TakenAlong(plan, reasons[plan.Build], channel: null, keptLabel: null) : plan
        );
        return WithPromotions(WithDependencies(promoted, request), request);
    }

    private ProjectPlan TakenAlong(ProjectPlan plan, ReleaseReason reason, string? channel, string? keptLabel)
    {
        if (reason.SharesTags)
        {
            return plan with { Reason = reason };
        }

        var label = plan.IsClosed ? channel : plan.Request.Prerelease;
        var anyRelease = new ReleaseRequest
        {
            Prerelease = label,
            KeptLabel = keptLabel,
            Final = plan.Request.Final,
            NeedsNewTag = IsChangedByCommit(plan),
        };
        var released = Diagnostic.About(plan.Build.Location, () => PlanChecked(plan.Facts, anyRelease));
        return released with { Reason = reason };
    }

    /// <summary>The first tag needs no warning that there is none, unless the clone was made without them.</summary>
    private MissingTag MissingTagFor(BuildFacts project, ReleaseRequest request)
    {
        if (request.Version is not null)
        {
            return MissingTag.IsExpected;
        }

        if (request.Action == ReleaseAction.Show)
        {
            return MissingTag.NeedsAdvice;
        }

        var hasNoTag = project.Tags.Refs.Count == 0 && !project.Settings.RequireTag;
        return hasNoTag && (request.Push || !CloneWarnings.MayLackTags(snapshot))
            ? MissingTag.IsExpected
            : MissingTag.IsAboutToBeMade;
    }
}

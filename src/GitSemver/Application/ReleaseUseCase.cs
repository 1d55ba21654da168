using GitSemver.Delivery.Variables;
using GitSemver.Releasing;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;

namespace GitSemver.Application;

/// <summary>What <c>next-version</c>, <c>prepare</c> or <c>tag</c> came to.</summary>
/// <param name="Releases">By folder; a project that needs none is left out.</param>
/// <param name="WhyNothing">Where there are none, the reason.</param>
internal sealed record ReleaseOutcome(List<ProjectAnswer<Release>> Releases, string WhyNothing)
{
    /// <summary>For a request about one project.</summary>
    public Release? Only => Releases.SingleOrDefault()?.Answer;
}

/// <summary>A plan with, under --push, where it goes and what was there.</summary>
internal sealed record PlannedRun(ReleasePlan Plan, PushTarget? Target, RemoteState? Remote);

/// <summary><c>next-version</c> and <c>tag</c>: plans a release once, and then carries the plan out.</summary>
internal sealed class ReleaseUseCase(WorkingFolder working)
{
    public ReleaseOutcome Run(ReleaseRequest request)
    {
        var snapshot = working.TakeSnapshot(request);
        var (plan, target, _) = Plan(snapshot, request);
        var result = request.WritesTags
            ? new Tagger(snapshot.Repository, working.Host, request.Style).Tag(plan.Tags, target)
            : PublishResult.None;
        foreach (var tag in plan.Tags)
        {
            working.Host.Tell(Receipts.Of(tag, result, request, target?.Remote.Name ?? snapshot.Refs.DefaultRemote));
        }

        return OutcomeOf(plan, result, snapshot);
    }

    /// <summary>Reads the remote under --push, plans, and reports. It returns only a plan that may go on.</summary>
    public PlannedRun Plan(RepositorySnapshot snapshot, ReleaseRequest request)
    {
        var projects = request.IsForAll ? snapshot.Projects.All() : [snapshot.Projects.Current()];
        var target = request.Push ? working.Open.FindPushTarget(snapshot, request) : null;
        var remote = target?.Read(snapshot, projects, request);

        var plan = Planner.Plan(snapshot, projects, remote, request);
        Report(plan);

        // With no remote to ask, a run that needs no release still ends quietly.
        if (request.Push && target is null && plan.Releases.Any())
        {
            throw PushTarget.WhyNone(snapshot, request);
        }

        return new PlannedRun(plan, target, remote);
    }

    public ReleaseOutcome OutcomeOf(ReleasePlan plan, PublishResult result, RepositorySnapshot snapshot)
    {
        var releases = plan.Releases.Select(project => AnswerFor(project, result, snapshot));
        return new ReleaseOutcome(ProjectAnswers.Sorted(releases), plan.WhyNothing);
    }

    /// <summary>Shows the plan's notes and warnings, and throws its refusal.</summary>
    public void Report(ReleasePlan plan)
    {
        foreach (var diagnostic in plan.Diagnostics)
        {
            working.Host.Report(diagnostic);
        }

        if (plan.Refusal is { } refusal)
        {
            throw refusal;
        }
    }

    private ProjectAnswer<Release> AnswerFor(ProjectPlan project, PublishResult result, RepositorySnapshot snapshot)
    {
        var release = project.Release!;
        var variables = BuildVariables.OfRelease(project, snapshot.History);
        variables = variables with { RunMetadata = working.Invocation.Metadata };
        return new(project.Build.Name, new Release(release, variables, result) { ReleaseReason = project.Reason });
    }
}

using GitSemver.Delivery.Stamping;
using GitSemver.Delivery.Variables;
using GitSemver.Git.External;
using GitSemver.Git.History;
using GitSemver.Releasing;
using GitSemver.Releasing.Notes;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary><c>prepare</c>: carries a release's plan out as a commit, in place of a tag.</summary>
internal sealed class PrepareUseCase(WorkingFolder working, ReleaseRequest request)
{
    private const string IsPrepared = "This release is prepared already.";

    private readonly RepositorySnapshot snapshot = working.TakeSnapshot(request);

    private ReleaseUseCase Releases => new(working);

    public ReleaseOutcome Run()
    {
        if (snapshot.Clone.IsBare && !request.Push)
        {
            throw GitSemverException.Usage("A bare repository has no files to prepare. Use a clone, or pass --push.");
        }

        var (plan, target, remote) = Releases.Plan(snapshot, request);
        if (!plan.Projects.Any(project => project.MakesNewTag))
        {
            return Releases.OutcomeOf(plan, PublishResult.None, snapshot);
        }

        plan = request.IsForAll ? WithChangedDependencies(plan, remote) : plan;
        using var writer = new CommitWriter(snapshot.Layout, working.Host);
        var proposer = new Proposer(snapshot.Repository, writer, working.Host);
        if (target is not null && remote is not null)
        {
            return Propose(plan, OpenProposal.For(plan.Projects[0].Build, remote), writer, proposer, target);
        }

        var commit = PlanCommit(plan, edited: null);
        var writes = commit.Files.Count > 0 && !request.DryRun;
        if (writes)
        {
            proposer.CommitHere(commit);
        }

        working.Host.Tell(commit.Files.Count > 0 ? Receipts.Of(commit, request, "this branch") : IsPrepared);
        return Outcome(plan, isMade: writes);
    }

    /// <summary>
    /// A dependency whose manifest the commit changes is then at a build, and <c>tag</c> would take it along. So it is
    /// prepared too, or its tag would be above its manifest.
    /// </summary>
    private ReleasePlan WithChangedDependencies(ReleasePlan plan, RemoteState? remote)
    {
        var projects = plan.Projects.Select(project => project.Build).ToList();
        List<string> changed = [];
        while (OthersChangedBy(plan).Except(changed).ToList() is [_, ..] more)
        {
            changed = [.. changed, .. more];
            var wider = Planner.Plan(snapshot, projects, remote, request with { ChangedByCommit = changed });
            var known = plan.Diagnostics.Select(diagnostic => diagnostic.Text);
            Releases.Report(wider with { Diagnostics = [.. wider.Diagnostics.ExceptBy(known, news => news.Text)] });
            plan = wider;
        }

        return plan;
    }

    /// <summary>The names of the projects that a plan does not release, but whose files its stamps change.</summary>
    private List<string> OthersChangedBy(ReleasePlan plan)
    {
        var head = plan.Projects[0].Build.Commit;
        using var stamper = new CommitStamper(snapshot, warn: _ => { });
        var files = stamper.Stamp(head, [.. plan.Projects.Select(Stamped)]).Keys;
        var others = plan.Projects.Where(project => !project.MakesNewTag).Select(project => project.Build);
        return [.. others.Where(other => files.Any(other.Paths.FilesAt(head))).Select(other => other.Name)];
    }

    private ReleaseOutcome Propose(
        ReleasePlan plan,
        OpenProposal open,
        CommitWriter writer,
        Proposer proposer,
        PushTarget target
    )
    {
        var isPersons =
            open.Tip is { } tip
            && !RangeWalk.Reaches(plan.Projects[0].Build.Commit, tip)
            && open.IsPersons(writer.TreeOf(tip.Id), snapshot.History.Messages);
        var unmerged = isPersons ? open.Unmerged(plan.Projects) : [];
        if (isPersons && request.IfNeeded && (unmerged.Count > 0 || open.HasLostItsMark(plan.Projects)))
        {
            return LeaveAlone(plan, open, unmerged);
        }

        if (!isPersons && open.IsNewerThan(plan.Projects[0].Build.Commit))
        {
            return Nothing($"{open.Branch} has a proposal for a later commit, which stays.");
        }

        var commit = PlanCommit(plan, edited: unmerged.Count > 0 ? open.Tip : null);
        if (commit.Files.Count == 0)
        {
            return request.IfNeeded ? Nothing(IsPrepared) : Outcome(plan, isMade: false);
        }

        var isPushed = !request.DryRun && proposer.Push(commit, open, target.Remote);
        if (isPushed && unmerged.Count > 0)
        {
            working.Host.Warn(
                $"{open.Branch} was at {open.Tip!.Id}, a person's proposal. Only its changelog's lines are kept."
            );
        }

        var branch = $"{open.Branch} of {target.Remote.Name}";
        var isNews = isPushed || request.DryRun;
        working.Host.Tell(isNews ? Receipts.Of(commit, request, branch) : $"{branch} stays as it is.");
        return Outcome(plan, isPushed);
    }

    /// <summary>The answer is then what that proposal names, so that a pull request's title stays true.</summary>
    private ReleaseOutcome LeaveAlone(
        ReleasePlan plan,
        OpenProposal open,
        Dictionary<ProjectPlan, PreparedSection> sections
    )
    {
        working.Host.Warn(
            $"{open.Branch} is left as it is, since a person has committed on it or named its version. Merge it, or "
                + "delete it to get a new proposal."
        );
        var proposed = sections.Select(pair =>
            pair.Key with { Release = PreparedRelease.Untagged(pair.Value, pair.Key.Facts) }
        );
        return Outcome(plan with { Projects = [.. proposed] }, isMade: false);
    }

    private PlannedCommit PlanCommit(ReleasePlan plan, Commit? edited)
    {
        var head = plan.Projects[0].Build.Commit;
        var released = plan.Projects.Where(project => project.MakesNewTag).ToList();
        var neighbours = request.IsForAll ? [] : NeighboursOf(released[0].Build);
        using var stamper = new CommitStamper(snapshot, working.Host.Warn);
        var files = stamper.Stamp(
            head,
            [.. plan.Projects.Select(Stamped), .. neighbours.Select(other => new StampedProject(other.Settings, null))]
        );

        var changelogs = released.ConvertAll(project => CommitPlanner.ChangelogOf(project, request, edited));
        foreach (var changelog in changelogs.Where(changelog => changelog.Content is not null))
        {
            files[changelog.Path] = changelog.Content!;
        }

        var others = plan.Projects.Except(released).Select(project => project.Build).Concat(neighbours);
        var changesOthers = others.Any(other => files.Keys.Any(other.Paths.FilesAt(head)));
        var isNamed = changelogs.Exists(changelog => changelog.IsNamed);
        return new PlannedCommit(head, files, CommitPlanner.MessageOf(released, isNamed, changesOthers), isNamed);
    }

    private List<BuildFacts> NeighboursOf(BuildFacts own) =>
        snapshot
            .Projects.Neighbours(own.Commit)
            .FindAll(other => other.Settings.ProjectFolder != own.Settings.ProjectFolder);

    /// <summary>A project that is not released keeps its last tag's version. No build's version is committed.</summary>
    private StampedProject Stamped(ProjectPlan project)
    {
        var last = project.Facts.Calculation.Base;
        var release = project.Release ?? (last is null ? null : PlannedRelease.Of(last));
        var asTagged = project with { Release = release };
        var variables = release is null ? null : BuildVariables.OfRelease(asTagged, snapshot.History);
        return new StampedProject(project.Build.Settings, variables);
    }

    private ReleaseOutcome Outcome(ReleasePlan plan, bool isMade)
    {
        List<string> names = isMade ? [.. plan.Releases.Select(project => project.Release!.TagName)] : [];
        return Releases.OutcomeOf(plan, new PublishResult(names, request.Push ? names : []), snapshot);
    }

    private ReleaseOutcome Nothing(string reason)
    {
        working.Host.Report(new Diagnostic(Severity.Note, reason));
        return new ReleaseOutcome([], reason);
    }
}

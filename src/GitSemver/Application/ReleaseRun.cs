using GitSemver.Api;
using GitSemver.Delivery.Variables;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Notes;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Application;

/// <summary>One request for the next release of one project or several: the plan, its checks, and the tags.</summary>
internal sealed class ReleaseRun(RepositorySnapshot snapshot, IReadOnlyList<BuildFacts> projects, ReleaseOptions options)
{
    /// <summary>After a run that releases nothing, the reason.</summary>
    public string WhyNothing { get; private set; } = "";

    /// <summary>For each project, its next release, or null where none is needed. It writes nothing.</summary>
    public List<Release?> Suggest()
    {
        var plans = new Planner(snapshot, warns: true).Plan(projects, options);
        foreach (var plan in plans.Where(plan => plan.IsWanted && plan.Release.Existing is null))
        {
            if ((plan.Facts.Rules.BranchFault ?? plan.Release.Obstacle?.Message) is { } fault)
            {
                snapshot.About(plan.Build, () => snapshot.Host.Warn(fault));
            }
        }

        return Report(plans, PublishResult.None);
    }

    /// <summary>Makes all the tags, or none.</summary>
    public List<Release?> Tag()
    {
        var tagging = (TagOptions)options;

        // With no remote to ask, a run that needs no release still ends quietly.
        var hasRemote = tagging.Push && (tagging.Remote ?? snapshot.Refs.DefaultRemote) is not null;
        var destination = hasRemote && snapshot.Git.IsInstalled ? snapshot.DestinationOf(tagging) : null;
        var closed = options.IsUnattended ? new BranchGate(snapshot, projects, destination).Closed() : [];
        if (closed.Count == projects.Count)
        {
            return Nothing(closed);
        }

        var planner = new Planner(snapshot, warns: true) { Destination = destination, Closed = closed };
        var plans = planner.Plan(projects, options);
        var wanted = plans.FindAll(plan => plan.IsWanted);
        foreach (var plan in wanted.Where(plan => plan.Release.Existing is null))
        {
            snapshot.About(plan.Build, () => DemandTaggable(plan, tagging));
        }

        if (plans is [{ IsWanted: true, Release.Existing: null } alone])
        {
            snapshot.Companions.WarnOfOthers(alone);
        }

        snapshot.Companions.WarnOfStrays(wanted.FindAll(plan => plan.Release.Existing is null), projects);

        destination ??= tagging.Push && wanted.Count > 0 ? snapshot.DestinationOf(tagging) : null;
        if (destination is not null)
        {
            new RemoteCheck(snapshot, destination, options).DemandAgrees(plans);
        }

        var orders = wanted.GroupBy(plan => plan.Release.TagName).Select(OrderFor);
        var tagger = new Tagger(snapshot.Repository, snapshot.Host, tagging);
        return Report(plans, tagging.DryRun ? PublishResult.None : tagger.Tag(orders, destination));
    }

    private static TagOrder OrderFor(IEnumerable<ProjectPlan> sharing)
    {
        var first = sharing.First();
        var why = DependencyReleases.NoteFor(sharing.FirstOrDefault(plan => plan.Request is not null)?.Company);
        return new TagOrder(first.Release, first.Build.Commit, () => NotesOf([.. sharing.Select(EvidenceOf)]) + why);
    }

    /// <summary>What the new tag's notes list.</summary>
    private static UnreleasedChanges EvidenceOf(ProjectPlan plan) =>
        UnreleasedChanges.Since(LastRelease.Before(plan.Build, pastOwnRelease: true), plan.Facts.Reader);

    private static string NotesOf(List<UnreleasedChanges> projects)
    {
        var changes = projects
            .SelectMany(evidence => evidence.Changes)
            .OrderBy(change => change.Route is not null)
            .DistinctBy(change => (change.Commit, change.Title));
        return new NotesText().Sections([.. changes], ApiChanges.Sum(projects.ConvertAll(evidence => evidence.Api)));
    }

    /// <summary>Says each reason once, after the projects that it holds for unless that is all of them.</summary>
    private List<Release?> Nothing(Dictionary<BuildFacts, string> reasons)
    {
        var groups = reasons
            .GroupBy(pair => pair.Value, pair => DependencyClosure.NameOf(pair.Key))
            .ToList();
        var said = groups.ConvertAll(folders =>
            groups.Count == 1 ? folders.Key : $"{Wording.List([.. folders])}: {folders.Key}"
        );
        WhyNothing = string.Join('\n', said);
        said.ForEach(line => snapshot.Host.Report(new Diagnostic(Severity.Note, line)));
        return [.. projects.Select(Release? (_) => null)];
    }

    private void DemandTaggable(ProjectPlan plan, TagOptions tagging)
    {
        plan.Facts.Rules.DemandTaggable(isDirty: () => !tagging.AllowDirty && snapshot.IsDirty(plan.Build));
        var isFirstOfWhole = plan.Facts.Calculation.Base is null && plan.Build.Settings.ProjectFolder is null;
        if (isFirstOfWhole && tagging.Version is null && HasProjects(plan))
        {
            var problem =
                $"{plan.Release.TagName} would be the first release of the whole repository, but its projects have "
                + "versions of their own.";
            if (options.IsUnattended)
            {
                throw GitSemverException.Refused(
                    $"{problem} Release those with `git semver tag --all --push --if-needed --resume`. If the whole "
                        + $"needs a version too, make the first by hand: `git semver tag {plan.Release.Version}`."
                );
            }

            snapshot.Host.Warn($"{problem} To release those, pass --all; do not give the root one of their prefixes.");
        }

        if (plan.Release.Obstacle is { } obstacle)
        {
            throw GitSemverException.Refused(obstacle.Message);
        }
    }

    private bool HasProjects(ProjectPlan plan)
    {
        try
        {
            return snapshot.ProjectsAt(plan.Commit).Count > 0;
        }
        catch (GitSemverException) when (!options.IsUnattended)
        {
            // A fault in another folder is no reason to refuse what a person asks for.
            return false;
        }
    }

    private List<Release?> Report(List<ProjectPlan> plans, PublishResult delivery) =>
        plans.Exists(plan => plan.IsWanted)
            ? plans.ConvertAll(plan => plan.IsWanted ? Report(plan, delivery) : null)
            : Nothing(plans.ToDictionary(plan => plan.Build, plan => plan.Decision.WhyNot));

    private Release Report(ProjectPlan plan, PublishResult delivery)
    {
        var tagged = new Calculation(
            plan.Commit,
            new LastTags([], []),
            Target: null,
            HeightOrigin.Start,
            Height: 0,
            plan.Release.Version
        );
        var variables = BuildVariables.Of(plan.Build, tagged, snapshot.Describe) with
        {
            Tag = plan.Release.TagName,
            RunMetadata = snapshot.RunMetadata,
            Rerelease = plan.Release.Existing?.Reading.Rerelease ?? "",
        };
        return new Release(plan.Release, variables, delivery) { Company = plan.Company };
    }
}

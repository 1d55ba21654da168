using GitSemver.Api;
using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Notes;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Plans a release. It writes nothing, and asks no remote.</summary>
internal static class Planner
{
    /// <param name="snapshot">The repository.</param>
    /// <param name="projects">Those that are asked about.</param>
    /// <param name="remote">Where the tags are to be pushed; null without --push.</param>
    /// <param name="request">What is asked for.</param>
    public static ReleasePlan Plan(
        RepositorySnapshot snapshot,
        List<BuildFacts> projects,
        RemoteState? remote,
        ReleaseRequest request
    )
    {
        List<Diagnostic> diagnostics = [];
        try
        {
            var closed = request.IsUnattended ? ClosedProjects(snapshot, projects, remote, diagnostics) : [];
            if (closed.Count == projects.Count)
            {
                return new ReleasePlan([], [.. diagnostics, .. WhyNothing(closed)]);
            }

            var plans = new VersionPlanner(snapshot, remote, diagnostics).Plan(projects, closed, request);
            ApplyBlockers(plans, request, diagnostics);
            if (request.Action != ReleaseAction.Show)
            {
                var otherAnswers = remote is null ? OtherAnswers.None : RemoteComparison.Of(snapshot, plans, remote);
                ReleaseChecks.CheckTags(new TagContext(snapshot, plans, request, remote, otherAnswers), diagnostics);
            }

            if (plans.TrueForAll(plan => plan.Release is null))
            {
                diagnostics.AddRange(WhyNothing(plans.ToDictionary(plan => plan.Build, plan => plan.WhyNot!)));
            }

            return new ReleasePlan(plans, diagnostics) { Tags = request.IsTagging ? TagsOf(plans, request) : [] };
        }
        catch (GitSemverException refusal)
        {
            return new ReleasePlan([], diagnostics) { Refusal = refusal };
        }
    }

    /// <summary>The projects that a pipeline must not release from this branch, each with the reason.</summary>
    private static Dictionary<BuildFacts, Message> ClosedProjects(
        RepositorySnapshot snapshot,
        List<BuildFacts> projects,
        RemoteState? remote,
        List<Diagnostic> diagnostics
    )
    {
        var roles = new PipelineRoles(snapshot, projects, remote);
        Dictionary<BuildFacts, Message> closed = [];
        foreach (var project in projects)
        {
            var role = Diagnostic.About(project.Location, () => roles.Of(project));
            if (role.Refusal is { } refusal)
            {
                throw new GitSemverException(FailureKind.Refused, refusal, project.Location);
            }

            if (role.Warning is { } warning)
            {
                diagnostics.Add(Diagnostic.Warning(warning, project.Location));
            }

            if (role.WhyNoRelease is { } reason)
            {
                closed[project] = reason;
            }
        }

        return closed;
    }

    /// <summary>A blocked release may be shown, with a warning, but not prepared or tagged.</summary>
    private static void ApplyBlockers(List<ProjectPlan> plans, ReleaseRequest request, List<Diagnostic> diagnostics)
    {
        foreach (var plan in plans.Where(plan => plan.Blocker is not null))
        {
            if (request.Action != ReleaseAction.Show)
            {
                throw new GitSemverException(FailureKind.Refused, plan.Blocker!, plan.Build.Location);
            }

            diagnostics.Add(Diagnostic.Warning(plan.Blocker!, plan.Build.Location));
        }
    }

    /// <summary>Says each reason once, after the projects that it is true of unless that is all of them.</summary>
    private static IEnumerable<Diagnostic> WhyNothing(Dictionary<BuildFacts, Message> reasons)
    {
        var groups = reasons.GroupBy(pair => pair.Value.ToString(), pair => pair.Key.Name).ToList();
        return groups
            .Select(projects => groups.Count == 1 ? projects.Key : $"{Wording.List([.. projects])}: {projects.Key}")
            .Select(text => new Diagnostic(Severity.Note, text));
    }

    private static List<PlannedTag> TagsOf(List<ProjectPlan> plans, ReleaseRequest request)
    {
        List<PlannedTag> tags = [];
        foreach (var sharing in plans.Where(plan => plan.Release is not null).GroupBy(plan => plan.Release!.TagName))
        {
            var first = sharing.First();
            var notes = first.MakesNewTag && request.WritesNotes ? NotesOf([.. sharing]) : "";
            tags.Add(new PlannedTag(sharing.Key, first.Commit, Exists: !first.MakesNewTag, notes));
        }

        return request.Push ? DependencyOrder.Of(tags, plans) : tags;
    }

    private static string NotesOf(List<ProjectPlan> sharing)
    {
        var contents = sharing.ConvertAll(plan => plan.ReadContent());
        var prepared = sharing
            .Where((plan, index) => PreparedRelease.MayExist(plan.Build, contents[index].Changes))
            .Select(plan => PreparedRelease.SectionOf(plan.Release!.TagName, plan.Build)?.Body)
            .OfType<string>();
        if (string.Concat(prepared.Distinct()) is { Length: > 0 } sections)
        {
            return sections;
        }

        var changes = contents
            .SelectMany(content => content.Changes)
            .OrderBy(change => change.Route is not null)
            .DistinctBy(change => (change.Commit, change.Title));
        var api = ApiChanges.Sum(contents.ConvertAll(content => content.Api));
        var reason = sharing.Select(plan => plan.Reason).FirstOrDefault(reason => reason is { SharesTags: false });
        return new NotesText().Sections([.. changes], api) + reason?.AsNotesLine;
    }
}

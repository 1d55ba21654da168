using GitSemver.Releasing;
using GitSemver.Text;
using GitSemver.Variables;
using GitSemver.Versioning;

namespace GitSemver.Front;

/// <summary>One request for the next release of one project or several: the plan, its checks, and the tags.</summary>
internal sealed class ReleaseRun(Question question, IReadOnlyList<BuildFacts> projects, ReleaseOptions options)
{
    /// <summary>For each project, its next release, or null where none is needed. It writes nothing.</summary>
    public List<Release?> Suggest()
    {
        var plans = Plan(question, projects, options, warns: true);
        foreach (var plan in plans.OfType<ProjectPlan>().Where(plan => plan.Release.Existing is null))
        {
            if ((plan.Releaser.Rules.BranchFault ?? plan.Release.Obstacle?.Message) is { } fault)
            {
                question.About(plan.Facts, () => question.Host.Warn(fault));
            }
        }

        return Report(plans, created: []);
    }

    /// <summary>Makes all the tags, or none.</summary>
    public List<Release?> Tag()
    {
        var tagging = (TagOptions)options;
        var plans = Plan(question, projects, options, warns: true);
        var wanted = plans.OfType<ProjectPlan>().ToList();
        foreach (var plan in wanted.Where(plan => plan.Release.Existing is null))
        {
            question.About(plan.Facts, () => DemandTaggable(plan, tagging));
        }

        var publisher = tagging.Push && wanted.Count > 0 ? question.PublisherTo(tagging.Remote) : null;
        if (publisher is not null)
        {
            DemandRemoteAgrees(publisher, wanted);
        }

        var orders = wanted.GroupBy(plan => plan.Release.TagName).Select(OrderFor);
        var created = tagging.DryRun
            ? []
            : new Tagger(question.Repository, question.Host, tagging).Tag(orders, publisher);
        return Report(plans, created);
    }

    /// <summary>
    /// Refuses unless the answer stays the same with the version tags and release branches that the remote has.
    /// </summary>
    public static void DemandSameAnswer(Publisher publisher, RemoteRefs remote, string answer, Func<string?> findFault)
    {
        string? fault;
        try
        {
            fault = findFault();
        }
        catch (GitSemverException refusal)
        {
            fault = refusal.Message;
        }

        if (fault is not null)
        {
            throw GitSemverException.Refused(
                $"{publisher.Name} has {Spelling.Some(remote.Missing)}, which this clone lacks, so {answer} would be "
                    + $"wrong. Nothing was changed. Run again with --fetch.\n{fault}"
            );
        }
    }

    private static TagOrder OrderFor(IEnumerable<ProjectPlan> sharing)
    {
        var first = sharing.First();
        return new TagOrder(first.Release, first.Facts.Commit, () =>
            new NotesText().Sections([
                .. sharing
                    .SelectMany(plan => plan.Releaser.Changes())
                    .OrderBy(change => change.Route is not null)
                    .DistinctBy(change => (change.Commit, change.Title)),
            ])
        );
    }

    private static List<ProjectPlan?> Plan(
        Question question,
        IEnumerable<BuildFacts> projects,
        ReleaseOptions options,
        bool warns
    )
    {
        var plans = projects
            .Select(facts => question.About(facts, () => Plan(question, facts, options, warns)))
            .ToList();

        // Projects that share a prefix share their tags, so they get one: the highest that any of them asks for.
        var highest = plans
            .OfType<ProjectPlan>()
            .GroupBy(plan => plan.Prefix)
            .ToDictionary(sharing => sharing.Key, sharing => sharing.MaxBy(plan => plan.Release.Version)!.Release);
        return plans.ConvertAll(plan => plan is null ? null : plan with { Release = highest[plan.Prefix] });
    }

    private static ProjectPlan? Plan(Question question, BuildFacts facts, ReleaseOptions options, bool warns)
    {
        var releaser = question.ReleaserFor(facts, expectsTag: options is not TagOptions { Version: not null }, warns);
        if (releaser.Plan(options) is not { } release)
        {
            return null;
        }

        foreach (var warning in warns ? release.Warnings : [])
        {
            question.Host.Warn(warning);
        }

        return new ProjectPlan(facts, releaser, release);
    }

    private void DemandTaggable(ProjectPlan plan, TagOptions tagging)
    {
        plan.Releaser.Rules.DemandTaggable(isDirty: () => !tagging.AllowDirty && question.IsDirty(plan.Facts));
        if (plan.Release.Obstacle is { } obstacle)
        {
            throw GitSemverException.Refused(obstacle.Message);
        }
    }

    private void DemandRemoteAgrees(Publisher publisher, List<ProjectPlan> wanted)
    {
        var unpublished = wanted.FindAll(plan => !publisher.Has(plan.Release.TagName, plan.Commit.Id));
        if (
            unpublished.Count == 0
            || publisher.FindMissing(question.Refs, unpublished.ConvertAll(plan => plan.Facts.Settings))
                is not { } remote
        )
        {
            return;
        }

        foreach (var sharing in unpublished.GroupBy(plan => plan.Release.TagName))
        {
            DemandSameAnswer(publisher, remote, sharing.Key, () => FaultAfterFetch([.. sharing], remote));
        }
    }

    private string? FaultAfterFetch(List<ProjectPlan> sharing, RemoteRefs remote)
    {
        // A tag that an earlier run made, and did not push, is judged as if it were being named now.
        var name = sharing[0].Release.TagName;
        var isMade = sharing[0].Release.Existing is not null;
        var fetched = question.With(isMade ? remote.Refs.WithoutTag(name) : remote.Refs);
        var facts = sharing.Select(plan => fetched.FactsOf(plan.Commit, plan.Facts.Settings));
        var plans = Plan(fetched, facts, isMade ? new TagOptions { Version = name } : options, warns: false)
            .OfType<ProjectPlan>();
        if (plans.FirstOrDefault()?.Release is not { } release)
        {
            return "With those, no release is needed.";
        }

        return release.Obstacle?.Message ?? (release.TagName == name ? null : $"With those, it is {release.TagName}.");
    }

    private List<Release?> Report(List<ProjectPlan?> plans, List<string> created) =>
        plans.ConvertAll(plan => plan is null ? null : Report(plan, created.Contains(plan.Release.TagName)));

    private Release Report(ProjectPlan plan, bool isCreated)
    {
        var tagged = new Calculation(
            plan.Commit,
            new LastTags([], []),
            Target: null,
            Origin.Start,
            Height: 0,
            plan.Release.Version
        );
        var variables = BuildVariables.Of(plan.Facts, tagged, question.Describe) with
        {
            Tag = plan.Release.TagName,
            RunMetadata = question.RunMetadata,
            Rerelease = plan.Release.Existing?.Reading.Rerelease ?? "",
        };
        return new Release(plan.Release, variables, isCreated);
    }

    private sealed record ProjectPlan(BuildFacts Facts, Releaser Releaser, PlannedRelease Release)
    {
        public History.Commit Commit => Release.Existing?.Commit ?? Facts.Commit;

        /// <summary>An unset prefix reads the tags that v does.</summary>
        public string Prefix => Facts.Settings.TagPrefix ?? "v";
    }
}

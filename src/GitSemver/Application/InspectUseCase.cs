using GitSemver.Auditing;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Snapshots;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Application;

/// <summary><c>describe</c>, <c>explain</c>, <c>log</c>, <c>locate</c> and <c>list</c>: views of the history.</summary>
internal sealed class InspectUseCase(WorkingFolder working)
{
    private readonly VersionUseCase versions = new(working);

    public IEnumerable<string> Describe(IReadOnlyList<string> revisions, DescribeOptions flags)
    {
        if (flags.DirtyMark is not null && revisions.Count > 0)
        {
            throw GitSemverException.Usage(
                "--dirty describes the work tree, so it cannot go with a revision. Leave out one of the two."
            );
        }

        var snapshot = working.TakeSnapshot();
        var describer = new Describer(snapshot.Repository, snapshot.Refs.Tags, flags);
        var mark = flags.DirtyMark is not null && snapshot.IsDirty([]) ? flags.DirtyMark : "";
        var commits = revisions.DefaultIfEmpty("HEAD").Select(snapshot.Resolve);
        return commits.Select(commit => describer.Describe(commit) + mark);
    }

    public Explanation Explain(string? revision)
    {
        if (versions.WithoutHistory(revision) is { } given)
        {
            return given;
        }

        var snapshot = working.TakeSnapshot();
        var facts = snapshot.Projects.Current(revision);
        var calculation = versions.Calculate(snapshot, facts);
        working.Host.Warn(CloneWarnings.OfStrayBase(facts, calculation), facts.Location);
        if (!calculation.IsTagged && SideReleases.Uncounted(facts, calculation.Base) is { } side)
        {
            working.Host.Warn(SideReleases.Warning(side));
        }

        return new Explanation(
            versions.VariablesOf(snapshot, facts, calculation),
            "history",
            VersionReasons.For(facts, calculation, snapshot.History.Messages)
        )
        {
            Next = NextRelease.Of(snapshot, facts),
        };
    }

    public List<LogEntry> Log(string? revision, int count)
    {
        var snapshot = working.TakeSnapshot();
        var facts = snapshot.Projects.Current(revision);

        // Refuses, or warns, as `version` would.
        versions.Calculate(snapshot, facts);
        return LogEntry.Newest(facts, count, snapshot.History.Messages);
    }

    /// <summary>The ids of the commits that have a version.</summary>
    public List<string> Locate(string text)
    {
        var snapshot = working.TakeSnapshot();
        var project = snapshot.Projects.Current();
        var tag = project.Tags.All.Find(tag => text == tag.Name || text == tag.BareName);
        var locator = new VersionLocator(project, tag?.Version ?? TypedVersion.Parse(text), snapshot.History);
        return locator.Find().ConvertAll(commit => commit.Id.ToString());
    }

    /// <summary>Lowest first.</summary>
    public List<ListedTag> ListTags()
    {
        var snapshot = working.TakeSnapshot();
        var settings = snapshot.Projects.SettingsAt(snapshot.Clone.Head);
        var tags = new VersionTags(snapshot.Refs, settings, snapshot.Clone.Graph);
        if (snapshot.Clone.Graph.IsShallow)
        {
            working.Host.Warn("This clone is shallow, so it may lack some tags. Pass --fetch to list them all.");
        }

        return ListedTag.AllOf(tags);
    }

    public bool HasCommit(string revision) => working.TakeSnapshot().Find(revision) is not null;
}

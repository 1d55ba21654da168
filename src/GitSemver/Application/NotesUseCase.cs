using GitSemver.Releasing;
using GitSemver.Releasing.Notes;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary><c>notes</c>: one release's notes or a changelog, for one project or all.</summary>
internal sealed class NotesUseCase(WorkingFolder working, NotesOptions options)
{
    private readonly RepositorySnapshot snapshot = working.TakeSnapshot();

    private ReleaseReasons Reasons => field ??= new ReleaseReasons(snapshot);

    /// <summary>Null where the remote is of no known forge.</summary>
    public static Forge? ForgeOf(RepositorySnapshot snapshot)
    {
        var remote = snapshot.Refs.DefaultRemote;
        var url = remote is null ? null : snapshot.Repository.Config($"remote.{remote}.url");
        return url is null ? null : Forge.Of(url);
    }

    public NotesResult Read() => Read([snapshot.Projects.Current(options.To)])[0].Answer;

    public List<ProjectAnswer<NotesResult>> ReadAll() => Read(snapshot.Projects.All(options.To));

    private List<ProjectAnswer<NotesResult>> Read(List<BuildFacts> projects)
    {
        var text = new NotesText(options.Brief, options.Links ? FindForge() : null);
        var next = options.Next ? PlanNext(projects) : [];
        return ProjectAnswers.Of(projects, project => NotesOf(project, text, next.GetValueOrDefault(project)));
    }

    /// <summary>The projects are planned together, since they may share their next tag.</summary>
    private Dictionary<BuildFacts, PlannedRelease> PlanNext(List<BuildFacts> projects)
    {
        // A changelog lists no candidates.
        var plan = Planner.Plan(snapshot, projects, remote: null, new ReleaseRequest { Final = options.Changelog });
        new ReleaseUseCase(working).Report(plan);
        return plan.Releases.ToDictionary(project => project.Build, project => project.Release!);
    }

    private NotesResult NotesOf(BuildFacts project, NotesText text, PlannedRelease? next)
    {
        var notes = new ReleaseNotes(project, ReleaseFacts.ReaderOf(snapshot, project), text);
        var from = options.From is null ? null : new Revision(snapshot.Resolve(options.From), options.From);
        if (options.Changelog)
        {
            var released = notes.Changelog(from);
            if (next is { Existing: null })
            {
                released.Insert(0, notes.Between(from: null, to: null, next.TagName));
            }

            return new NotesResult(released);
        }

        var section = notes.Between(from, options.To, next?.TagName);

        // A plan has given these warnings already.
        foreach (var warning in next is null ? section.Api.Warnings : [])
        {
            working.Host.Warn([warning.ToString()], project.Location);
        }

        var reason = from is null ? ReasonFor(project) : null;
        return new NotesResult([section with { Markdown = section.Markdown + reason?.AsNotesLine }]);
    }

    private ReleaseReason? ReasonFor(BuildFacts project)
    {
        try
        {
            return Reasons.For(project);
        }
        catch (GitSemverException failure)
        {
            working.Host.Warn([ReleaseReasons.Unknown(failure)], project.Location);
            return null;
        }
    }

    private Forge? FindForge()
    {
        var forge = ForgeOf(snapshot);
        if (forge is null)
        {
            working.Host.Warn(
                "The notes have no links: the remote is not on GitHub, GitLab, Bitbucket, Azure DevOps or Gitea."
            );
        }

        return forge;
    }
}

using GitSemver.Snapshots;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>Tells the notes why a project is released along with others, before the tags are made and after.</summary>
internal sealed class ReleaseReasons(RepositorySnapshot snapshot)
{
    private Dictionary<string, ReleaseReason>? byProject;

    /// <summary>A fault in a neighbour is no reason to refuse a request about one project.</summary>
    public static Message Unknown(GitSemverException failure) =>
        "The projects that are released with this one are not known. " + failure.Diagnostic.Message;

    /// <summary>Null for a project that needs its release. All that are asked about must be at one commit.</summary>
    public ReleaseReason? For(BuildFacts project)
    {
        if (project.Settings.ProjectFolder is null || (byProject is null && StateOf(project).IsDue))
        {
            return null;
        }

        // If a neighbour fails, it fails only once.
        if (byProject is null)
        {
            byProject = [];
            byProject = ReleasedAlong(snapshot.Projects.Neighbours(project.Commit));
        }

        return byProject.GetValueOrDefault(project.Name);
    }

    private Dictionary<string, ReleaseReason> ReleasedAlong(List<BuildFacts> all)
    {
        if (all.Count < 2)
        {
            return [];
        }

        var states = all.ToDictionary(project => project, StateOf);
        var due = all.FindAll(project => states[project].IsDue);
        return DependencyClosure
            .Around(due, all, (used, _) => states[used].HasChanged)
            .ToDictionary(taken => taken.Key.Name, taken => taken.Value);
    }

    private ProjectState StateOf(BuildFacts project)
    {
        var facts = ReleaseFacts.Of(snapshot, project, MissingTag.IsExpected);
        var changes = facts.ChangesForNotes();
        return new ProjectState(RequiredBump.Of(changes, facts).IsDue, HasChanged: changes.OwnCommits.Count > 0);
    }

    private sealed record ProjectState(bool IsDue, bool HasChanged);
}

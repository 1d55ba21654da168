using GitSemver.Git.History;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Snapshots;

/// <summary>Finds a snapshot's projects, and gathers the facts that their versions depend on.</summary>
/// <param name="snapshot">The repository.</param>
/// <param name="sharesHistory">Whether several projects will ask about the same commits.</param>
internal sealed class ProjectFinder(RepositorySnapshot snapshot, bool sharesHistory)
{
    private string? ConfigFile => snapshot.Clone.Job.ConfigFile;

    /// <summary>The settings in force in the working folder.</summary>
    public VersionSettings SettingsAt(Commit? commit) =>
        ConfigFile is { } file ? snapshot.Files.SettingsIn(file) : snapshot.Files.SettingsOf(snapshot.Folder, commit);

    /// <summary>The project of the working folder, at a revision or at HEAD.</summary>
    public BuildFacts Current(string? revision = null)
    {
        var commit = snapshot.Resolve(revision);
        var project = With(SettingsAt(commit), commit, revision);
        EnsureReadableManifests(project);
        return project;
    }

    /// <summary>Every project, as <c>--all</c> asks for them, from the shortest history to the longest.</summary>
    public List<BuildFacts> All(string? revision = null)
    {
        if (ConfigFile is not null)
        {
            throw GitSemverException.Usage(
                $"--all reads each project's own {SettingsFiles.Name}, so it cannot go with --config. "
                    + "Leave out one of the two."
            );
        }

        var commit = snapshot.Resolve(revision);
        var found = snapshot.Files.Projects(commit);
        if (found.Count == 0)
        {
            throw GitSemverException.Usage(
                $"There are no projects: no {SettingsFiles.Name} sets `paths`. "
                    + "Run `git semver init --all`, or `git semver init` in each project's folder; or leave out --all."
            );
        }

        var areSeveral = found.Count > 1;
        var finder = new ProjectFinder(snapshot, areSeveral);
        var projects = found.ConvertAll(settings =>
            finder.With(settings, commit, revision, areSeveral ? LocationOf(settings) : null)
        );
        if (areSeveral && !snapshot.Clone.Graph.IsShallow)
        {
            projects = ReadAheadFor(projects);
        }

        projects.ForEach(EnsureReadableManifests);
        return projects;
    }

    /// <summary>Every project, for a request about one of them; none under a named settings file.</summary>
    public List<BuildFacts> Neighbours(Commit commit)
    {
        var finder = new ProjectFinder(snapshot, sharesHistory: true);
        var found = ConfigFile is null ? snapshot.Files.Projects(commit) : [];
        return found.ConvertAll(settings => finder.With(settings, commit));
    }

    /// <summary>HEAD under these settings; null before the first commit.</summary>
    public BuildFacts? AtHead(VersionSettings settings) =>
        snapshot.Clone.Head is { } head ? With(settings, head) : null;

    /// <summary>A project that another snapshot found, as this one's refs show it.</summary>
    public BuildFacts Again(BuildFacts project, Commit commit) =>
        new ProjectFinder(snapshot, sharesHistory: project.Location is not null)
            .With(project.Settings, commit, revision: null, project.Location);

    public BuildFacts With(
        VersionSettings settings,
        Commit commit,
        string? revision = null,
        ProjectLocation? location = null
    )
    {
        var files = snapshot.Files.SettingsFilesOf(commit);
        var context = new ProjectContext(snapshot.History.Manifests, ConfigFile is null ? files : null, sharesHistory);
        var paths = new ProjectFilter(settings, context);
        return new BuildFacts(snapshot.Clone, settings, paths, commit, revision) { Location = location };
    }

    private static Commit? LastTagged(BuildFacts project)
    {
        var highestFirst = project.Tags.ReadByName.OrderByDescending(tag => tag.Version);
        return highestFirst.FirstOrDefault(tag => tag.Commit.TryLoad())?.Commit;
    }

    private ProjectLocation LocationOf(VersionSettings project) =>
        new(RepoPath.Shown(project.ProjectFolder!), snapshot.Files.Shown(project.ProjectFolder!));

    /// <summary>An old commit cannot be fixed, so only HEAD's must be readable.</summary>
    private void EnsureReadableManifests(BuildFacts project)
    {
        var sources = project.Commit == snapshot.Clone.Head ? project.Paths.SourcesAt(project.Commit) : null;
        if (sources?.Broken is { } broken)
        {
            throw broken.Fault.In(snapshot.Files.Shown(broken.Path));
        }
    }

    /// <summary>
    /// Has git compare the commits that the projects will need, and orders the projects so that none waits for it. Only
    /// the time depends on this guess.
    /// </summary>
    private List<BuildFacts> ReadAheadFor(List<BuildFacts> projects)
    {
        var ordered = projects.OrderByDescending(project => LastTagged(project)?.Time ?? 0).ToList();
        var longest = ordered[^1];
        snapshot.History.Manifests.Files.ReadAhead(RangeWalk.Since(longest.Commit, LastTagged(longest)));
        return ordered;
    }
}

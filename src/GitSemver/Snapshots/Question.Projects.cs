using GitSemver.Application;
using GitSemver.Git.History;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Snapshots;

// One question about several projects.
internal sealed partial class RepositorySnapshot
{
    /// <summary>Whether several projects are asked about, which then share one reading of the history.</summary>
    private bool HasOthers { get; set; }

    public ManifestHistory Manifests => shared.Manifests;

    public DependencyReleases Companions => field ??= new DependencyReleases(this);

    /// <summary>The same question, from another folder of the repository.</summary>
    public RepositorySnapshot From(string folder) =>
        new(open, invocation, Layout with { Start = folder }, Refs, shared) { HasOthers = true };

    /// <summary>The facts of every project, from the shortest history to the longest.</summary>
    public List<BuildFacts> FactsOfAll(string? revision = null)
    {
        if (invocation.ConfigFile is not null)
        {
            throw GitSemverException.Usage(
                $"--all reads each project's own {SettingsFiles.Name}, so it cannot go with --config. "
                    + "Leave out one of the two."
            );
        }

        var commit = Resolve(revision);
        var projects = Files.Projects(commit);
        if (projects.Count == 0)
        {
            throw GitSemverException.Usage(
                $"There are no projects: no {SettingsFiles.Name} sets `paths`. "
                    + "Run `git semver init --all`, or `git semver init` in each project's folder; or leave out --all."
            );
        }

        HasOthers = projects.Count > 1;
        var facts = ReadAheadFor(projects.ConvertAll(settings => FactsOf(commit, settings, revision)));
        facts.ForEach(EnsureReadableManifests);
        return facts;
    }

    /// <summary>Every project, beside a question about one; none under a named settings file.</summary>
    public List<BuildFacts> ProjectsAt(Commit commit)
    {
        var all = From(Layout.Start);
        var projects = invocation.ConfigFile is null ? Files.Projects(commit) : [];
        return projects.ConvertAll(settings => all.FactsOf(commit, settings));
    }

    /// <summary>Does one project's work. Among several, its messages and their advice name its folder.</summary>
    public T About<T>(BuildFacts facts, Func<T> work) =>
        HasOthers && facts.Settings.ProjectFolder is { } folder
            ? invocation.About(said => $"{RepoPath.Shown(folder)}: {Advice.In(Files.Shown(folder), said)}", work)
            : work();

    public void About(BuildFacts facts, Action work)
    {
        bool Done()
        {
            work();
            return true;
        }

        About(facts, Done);
    }

    /// <summary>An old commit cannot be fixed, so only HEAD's must be.</summary>
    private void EnsureReadableManifests(BuildFacts facts)
    {
        var sources = facts.Commit == Clone.Head ? facts.Paths.SourcesAt(facts.Commit) : null;
        if (sources?.Broken is { } broken)
        {
            throw broken.Fault.In(Files.Shown(broken.Path));
        }
    }

    /// <summary>
    /// Has git compare the commits that the projects will need, and orders the projects so that none waits for it. Only
    /// the time depends on this guess.
    /// </summary>
    private List<BuildFacts> ReadAheadFor(List<BuildFacts> projects)
    {
        if (!HasOthers || Clone.Graph.IsShallow)
        {
            return projects;
        }

        var ordered = projects.OrderByDescending(facts => LastTagged(facts)?.Time ?? 0).ToList();
        shared.Manifests.Files.ReadAhead(RangeWalk.Since(ordered[^1].Commit, LastTagged(ordered[^1])));
        return ordered;
    }

    private static Commit? LastTagged(BuildFacts facts)
    {
        var highestFirst = facts.Tags.ReadByName.OrderByDescending(tag => tag.Version);
        return highestFirst.FirstOrDefault(tag => tag.Commit.TryLoad())?.Commit;
    }
}

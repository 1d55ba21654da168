using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>Applies the <see cref="DependencyClosure"/> to a release's plans, to one project's tag, and to the notes.</summary>
internal sealed class DependencyReleases(RepositorySnapshot snapshot)
{
    private readonly Dictionary<Commit, Dictionary<string, ReleaseReason>> reasons = [];

    /// <summary>The same plans, with the projects that the wanted ones take along.</summary>
    /// <param name="plans">Each project's own.</param>
    /// <param name="options">What was asked for.</param>
    /// <param name="replan">Decides a project's release under another request.</param>
    public static List<ProjectPlan> TakeAlong(
        List<ProjectPlan> plans,
        ReleaseOptions options,
        Func<ReleaseFacts, ReleaseOptions, ProjectPlan> replan
    )
    {
        var byProject = plans.ToDictionary(plan => plan.Build);
        bool IsStable(BuildFacts project) => byProject[project].LeadsToRelease(options);
        var taken = DependencyClosure.Around(
            [.. plans.Where(plan => plan.IsWanted).Select(plan => plan.Build)],
            plans.ConvertAll(plan => plan.Build),
            (used, user) => IsUnfit(byProject[used].Facts.Calculation, IsStable(used) && IsStable(user))
        );

        // On another project's channel, a project that has none there is released as a prerelease too.
        var channel = plans.Where(plan => plan.IsWanted).Select(plan => plan.Facts.LabelFor(options)).FirstOrDefault();
        ProjectPlan Taken(ProjectPlan plan, ReleaseReason company)
        {
            if (company.SharesTags)
            {
                return plan with { Company = company };
            }

            var label = plan.IsClosed ? channel : options.Prerelease;
            var anyway = new ReleaseOptions { Prerelease = label, Final = options.Final };
            return replan(plan.Facts, anyway) with { Company = company, Request = anyway };
        }

        return plans.ConvertAll(plan => taken.TryGetValue(plan.Build, out var company) ? Taken(plan, company) : plan);
    }

    /// <summary>The line that ends a project's notes; empty where it is released for its own sake.</summary>
    public static string NoteFor(ReleaseReason? company) =>
        company is null ? "" : $"\nReleased because {Markdown.Escape(company.ToString())}.\n";

    /// <summary>For one project's new tag, which cannot take the others along.</summary>
    public void WarnOfOthers(ProjectPlan plan)
    {
        var (own, isStable) = (plan.Build, !plan.Release.Version.IsPrerelease);
        var taken = AmongProjects(own, all =>
            DependencyClosure.Around(
                [own],
                [own, .. all.Where(other => other.Settings.ProjectFolder != own.Settings.ProjectFolder)],
                (used, _) => IsUnfit(VersionCalculator.VersionOf(used.Commit, used), isStable && used.Channel is null)
            )
        );
        foreach (var alike in taken.Keys.GroupBy(other => other.Settings.SharedPrefix == plan.Prefix))
        {
            var folders = alike.Select(DependencyClosure.NameOf).Order(StringComparer.Ordinal).ToList();
            var names = alike.Key ? Wording.List(folders) : string.Join(", ", folders);
            snapshot.Host.Warn(
                alike.Key
                    ? $"{plan.Release.TagName} also gives a new version to {names}, which must be published too. "
                        + "`git semver tag --all --if-needed` weighs their changes as well, and lists them."
                    : $"{plan.Release.TagName} needs a release of {names}, or it will depend on a build that nobody "
                        + "publishes. Tag there too, or use `git semver tag --all --if-needed` in place of this."
            );
        }
    }

    /// <summary>A package with the repository's version is in no project, so no project's tag takes it along.</summary>
    public void WarnOfStrays(List<ProjectPlan> wanted, IReadOnlyList<BuildFacts> projects)
    {
        var byFolder = projects.ToLookup(project => project.Settings.ProjectFolder);
        foreach (var user in wanted.Select(plan => plan.Build).Where(project => project.Settings.ProjectFolder is not null))
        {
            foreach (var folder in DependencyClosure.PackagesOutsideProjects(user, byFolder).Where(each => IsSharedBuild(each, user.Commit)))
            {
                snapshot.Host.Warn(
                    $"{DependencyClosure.NameOf(user)} needs a release of {folder}, which has the repository's version, or it "
                        + "will depend on a build that nobody publishes. "
                        + Advice.In(snapshot.Files.Shown(folder), "Run `git semver tag` too.")
                );
            }
        }
    }

    /// <summary>The same before the tags are made and after; null for a project that needs its release.</summary>
    public ReleaseReason? ReasonFor(BuildFacts project)
    {
        if (!reasons.TryGetValue(project.Commit, out var known))
        {
            if (project.Settings.ProjectFolder is null || StateOf(project).IsDue)
            {
                return null;
            }

            reasons[project.Commit] = known = AmongProjects(project, ReleasedAlong)
                .ToDictionary(pair => DependencyClosure.NameOf(pair.Key), pair => pair.Value);
        }

        return known.GetValueOrDefault(DependencyClosure.NameOf(project));
    }

    /// <summary>Nobody publishes a build, and a release must not rest on a prerelease that can follow it.</summary>
    private static bool IsUnfit(Calculation used, bool areBothStable) =>
        !used.IsTagged || (areBothStable && used.Version.IsPrerelease);

    private Dictionary<BuildFacts, ReleaseReason> ReleasedAlong(List<BuildFacts> all)
    {
        var states = all.ToDictionary(project => project, StateOf);
        return DependencyClosure.Around(all.FindAll(project => states[project].IsDue), all, (used, _) => states[used].HasChanged);
    }

    private bool IsSharedBuild(string folder, Commit commit)
    {
        var tree = snapshot.Manifests.At(commit);
        var packages = tree.Shape.Within(folder).Select(path => Package.Of(tree.Find(path)!, tree)).OfType<Package>();
        if (!packages.Any(package => package is { InheritsVersion: true, IsPrivate: false } && package.Folder == folder))
        {
            return false;
        }

        try
        {
            var facts = snapshot.FactsOf(commit, snapshot.Files.SettingsFilesOf(commit).Found(folder));
            return facts.Settings.ProjectFolder is null
                && facts.Tags.ReadByName.Count > 0
                && !VersionCalculator.VersionOf(commit, facts).IsTagged;
        }
        catch (GitSemverException)
        {
            // A fault in a neighbour is no reason to refuse this release.
            return false;
        }
    }

    private (bool IsDue, bool HasChanged) StateOf(BuildFacts project)
    {
        var facts = new Planner(snapshot, warns: false).FactsOf(project, expectsTag: false);
        var evidence = UnreleasedChanges.Since(LastRelease.Before(project, pastOwnRelease: true), facts.Reader);
        var need = RequiredBump.Of(evidence, facts);
        return (need.Level != ChangeLevel.None || need.ReleaseAs is not null, evidence.OwnCommits.Count > 0);
    }

    /// <summary>A fault in a neighbour is no reason to refuse a question about one project.</summary>
    private Dictionary<BuildFacts, ReleaseReason> AmongProjects(
        BuildFacts own,
        Func<List<BuildFacts>, Dictionary<BuildFacts, ReleaseReason>> find
    )
    {
        try
        {
            var all = own.Settings.ProjectFolder is null ? [] : snapshot.ProjectsAt(own.Commit);
            return all.Count > 1 ? find(all) : [];
        }
        catch (GitSemverException failure)
        {
            snapshot.Host.Warn($"The projects that are released with this one are not known. {failure.Message}");
            return [];
        }
    }
}

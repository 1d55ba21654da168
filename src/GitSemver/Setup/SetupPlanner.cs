using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Setup.Inference;
using GitSemver.Setup.Migration;
using GitSemver.Snapshots;
using GitSemver.Text;

namespace GitSemver.Setup;

/// <summary>Works out the settings that <c>init</c> writes. Writes nothing.</summary>
/// <param name="snapshot">The repository.</param>
/// <param name="progress">Takes a line that says how far it is.</param>
internal sealed class SetupPlanner(RepositorySnapshot snapshot, Action<string> progress)
{
    /// <summary>For the first replay of all the projects together. Trying other settings takes less.</summary>
    private static readonly TimeSpan ReplayTime = TimeSpan.FromSeconds(4);

    private readonly SetupFiles files = SetupFiles.Of(snapshot);

    private List<Package> Packages => field ??= FindPackages();

    /// <summary>The settings of the working folder.</summary>
    public NewSettingsFile ForFolder()
    {
        var folder = snapshot.Folder;
        var published = Packages.FindAll(package => !package.IsAside);
        var prefixes = published.Count > 1 ? ChoosePrefixes(Packages) : null;
        var all = prefixes?.All() ?? [];
        if (folder.Length > 0 && all.Find(chosen => chosen.Package.Folder == folder) is { } own)
        {
            return ForPackage(own, all, folder, ReplayTime);
        }

        var inherited = snapshot.Projects.SettingsAt(snapshot.Clone.Head);
        var lone = published.Count == 1 ? published : published.FindAll(package => !package.IsPrivate);
        var setup = new ProjectSetup(snapshot, files, lone is [var only] && only.Folder == folder ? only : null);
        var modules = ModulesAround(folder);
        var owners = (prefixes?.Owners.AsEnumerable() ?? []).UnionBy(modules, owner => owner.Key).ToDictionary();
        var inference = new SettingsInference(snapshot.Clone, setup.FactsUnder, owners);
        var proposal = setup.Propose(new Proposal(inherited), imported => inference.From(imported, folder));
        proposal = setup.WithReleaseRules(proposal, ReplayTime, progress);
        var count = all.Count(chosen => !chosen.IsLeftOut && RepoPath.IsWithin(chosen.Package.Folder, folder));
        if (count > 1)
        {
            var advice =
                $"There are {count} packages here. To give each a version of its own, run `git semver init --all`.";
            var unread = owners.Keys.Where(prefix => prefix != proposal.Settings.TagPrefix).ToList();
            proposal = unread.Count > 0
                ? proposal.WithFailure($"These settings read no tag that starts with {Wording.List(unread)}. {advice}")
                : proposal.WithRemark(advice);
        }
        else if (folder.Length == 0 && modules.Count > 0)
        {
            proposal = proposal.WithFailure(
                $"{Wording.List([.. modules.Values.Distinct()])} have tags of their own. Run `git semver init` in each."
            );
        }

        return NewSettingsFile.Of(proposal, inherited, snapshot.Clone.HasTagUnder(proposal.Settings));
    }

    /// <summary>Settings for each package that has none.</summary>
    public PackagesProposal ForAllPackages()
    {
        var all = ChoosePrefixes(WithModules(Packages)).All();
        var versioned = all.FindAll(chosen => !chosen.IsLeftOut);
        if (versioned.Find(chosen => chosen.Package.Broken is not null)?.Package.Broken is { } broken)
        {
            throw broken.Fault.In(snapshot.Files.Shown(broken.Path));
        }

        var sharing = all.Count(chosen => chosen.SharesVersion);
        var leftOut = all.Where(chosen => chosen.IsLeftOut && !chosen.SharesVersion).Select(WhyLeftOut).ToList();
        if (sharing > 0)
        {
            leftOut.Add(
                $"Left out: {Wording.Count(sharing, ".NET project")} with only the repository's own version. To "
                    + "set that up, run `git semver init` in the root. To give one a version of its own, run it in "
                    + "that project's folder."
            );
        }
        else if (versioned.Count == 0)
        {
            var advice =
                "No published package was found: no .NET project, npm or Cargo package, Go module, Helm chart or "
                + $"Python package. For any other folder, write a {SettingsFiles.Name} there with `paths: [.]` and its "
                + "own tag-prefix.";
            throw GitSemverException.Usage(string.Join('\n', leftOut.Prepend(advice)));
        }

        var unset = versioned.FindAll(chosen => !HasSettings(chosen.Package));
        var created = unset.ConvertAll(chosen =>
            (chosen.Package.Folder, File: ForPackage(chosen, all, sharedFolder: "", ReplayTime / unset.Count))
        );
        var remarks =
            from package in created
            from remark in package.File.Remarks
            select $"{RepoPath.Shown(package.Folder)}: {remark}";
        var checklists = Checklist.Notes(created.SelectMany(package => package.File.Checklists));
        return new PackagesProposal(versioned, created, [.. remarks, .. leftOut, .. checklists]);
    }

    private NewSettingsFile ForPackage(
        PackagePrefix chosen,
        List<PackagePrefix> all,
        string sharedFolder,
        TimeSpan replayTime
    )
    {
        var folder = chosen.Package.Folder;
        var inherited = snapshot.Files.SettingsOf(folder, snapshot.Clone.Head).ForInnerProject(folder, chosen.Prefix);
        var projects = all.Where(prefix => !prefix.IsLeftOut).Select(prefix => prefix.Package.Folder);
        var package = new PackageSettings(chosen, projects, snapshot.Files.WorkTreeManifests);

        var ownFiles = files with { Folder = folder, Manifests = package.OwnManifests, SharedFolder = sharedFolder };
        var setup = new ProjectSetup(snapshot, ownFiles, chosen.Package);
        progress($"Trying settings: {RepoPath.Shown(folder)}");

        // What another tool says of the whole repository must not give a package its neighbours' tags.
        Proposal WithOwnTags(Proposal imported)
        {
            var own = imported.With("tag-prefix", imported.Settings with { TagPrefix = chosen.Prefix }, chosen.Reason);
            own = SpellingInference.AddTo(own, snapshot.Clone);
            return snapshot.Clone.HasTagUnder(own.Settings)
                ? SideReleaseInference.AddTo(own, setup.FactsUnder(own.Settings))
                : PackageSettings.StartingFromManifest(own, chosen.Package);
        }

        var shared = chosen.SharesVersion ? setup.FactsUnder(inherited) : null;
        Proposal ProposeWith(bool ignoresOwnFile) =>
            setup.Propose(
                package.Over(inherited, snapshot.History.Manifests, ignoresOwnFile),
                WithOwnTags,
                shared is null ? null : (shared, chosen.Prefix)
            );

        var proposal = ProposeWith(ignoresOwnFile: true);
        proposal = proposal.MustLeaveTag ? ProposeWith(ignoresOwnFile: false) : proposal;

        // A tag that several packages share says nothing of the changes in one.
        var sharesTags = all.Exists(other => other != chosen && other.Prefix == chosen.Prefix && !other.IsLeftOut);
        proposal = setup.WithReleaseRules(proposal, sharesTags ? null : replayTime, progress);
        return NewSettingsFile.Of(proposal, inherited, readsAnyTag: true);
    }

    private List<Package> FindPackages()
    {
        var found = Package.In(files.Manifests);
        return ReleasePleaseConfig.In(files) is { Folders.Count: > 0 } config
            ? config.Declare(found, [.. snapshot.Refs.Tags.Select(tag => tag.Name)])
            : found;
    }

    private Dictionary<string, string> ModulesAround(string folder) =>
        ModuleTags.OwnersAround(folder, files.Paths, snapshot.Clone, snapshot.History.Manifests.Files);

    /// <summary>Where no manifest shows the parts of a repository, its tags may.</summary>
    private List<Package> WithModules(List<Package> packages)
    {
        if (packages.Exists(package => package is { IsAside: false, IsPrivate: false }))
        {
            return packages;
        }

        var folders = ModulesAround("").Values.Except(packages.Select(package => package.Folder));
        return [.. packages, .. folders.Select(folder => Package.OfFolder(folder))];
    }

    private PackagePrefixes ChoosePrefixes(List<Package> packages)
    {
        string? ExistingPrefix(Package package) =>
            HasSettings(package) && !package.IsAside
                ? snapshot.Files.SettingsOf(package.Folder, snapshot.Clone.Head).SharedPrefix
                : null;
        var tags = new PackageTags(packages, snapshot.Clone, snapshot.History.Manifests);
        var toolFolders = files.Paths.Where(IsToolFile).Select(RepoPath.Parent);
        var repositoryName = Path.GetFileName(snapshot.Layout.Root);
        return new PackagePrefixes(packages, tags, ExistingPrefix, repositoryName, toolFolders.ToHashSet());
    }

    private bool IsToolFile(string path) =>
        RepoPath.Name(path) == NerdbankImporter.FileName
            ? NerdbankImporter.IsUsed(path, files)
            : GitVersionImporter.FileNames.Contains(RepoPath.Name(path));

    private bool HasSettings(Package package) =>
        SettingsFiles.NamesIn(Path.Combine(snapshot.Layout.Root, package.Folder)).Count > 0;

    private string WhyLeftOut(PackagePrefix chosen)
    {
        var package = chosen.Package;
        var why = (package.Broken, chosen.Owner) switch
        {
            ({ } broken, _) => broken.Fault.In(snapshot.Files.Shown(broken.Path)).Message,
            (_, { } owner) =>
                $"It is another major of {RepoPath.Shown(owner.Folder)}, which has the last of their tags. Tag it with "
                    + "`git tag`.",
            _ => "It is private or unpublished, and no tag shows that it is still released. To version it, run "
                + "`git semver init` there.",
        };
        return $"{RepoPath.Shown(package.Folder)}: left out. {why}";
    }
}

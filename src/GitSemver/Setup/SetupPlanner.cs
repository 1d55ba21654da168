using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Setup.Inference;
using GitSemver.Setup.Migration;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Setup;

/// <summary>Works out the settings that <c>init</c> writes. Writes nothing.</summary>
internal sealed class SetupPlanner(RepositorySnapshot snapshot)
{
    private readonly List<Package> packages = Package.In(snapshot.Files.WorkTreeManifests);
    private readonly SetupFiles files = SetupFiles.Of(snapshot);

    /// <summary>The settings of the working folder.</summary>
    /// <param name="folderName">Its name, which may be part of its tags.</param>
    public NewSettingsFile ForFolder(string folderName)
    {
        var prefixes = packages.Count(package => !package.IsAside) > 1 ? ChoosePrefixes() : null;
        var all = prefixes?.All() ?? [];
        if (snapshot.Folder.Length > 0 && all.Find(chosen => chosen.Package.Folder == snapshot.Folder) is { } own)
        {
            return ForPackage(own, all);
        }

        var inherited = snapshot.Projects.SettingsAt(snapshot.Clone.Head);
        var inference = new SettingsInference(snapshot.Clone, snapshot.Projects.AtHead, prefixes?.Claimed ?? []);
        var name = snapshot.Folder.Length == 0 ? null : folderName;
        var proposal = Propose(new Proposal(inherited), files, imported => inference.From(imported, name));
        var isFirst = proposal.Checklist is null && !inference.ReadsAnyTag(proposal.Settings);
        if (isFirst && packages.FindAll(package => !package.IsAside) is [var only] && only.Folder == snapshot.Folder)
        {
            proposal = PackageSettings.StartingFromManifest(proposal, only);
        }

        var count = all.Count(chosen => !chosen.IsLeftOut && RepoPath.IsWithin(chosen.Package.Folder, snapshot.Folder));
        if (count > 1)
        {
            proposal = proposal.WithRemark(
                $"There are {count} packages here. To give each a version of its own, run `git semver init --all`."
            );
        }

        return NewSettingsFile.Of(proposal, inherited, inference.ReadsAnyTag(proposal.Settings));
    }

    /// <summary>Settings for each package that has none.</summary>
    public PackagesProposal ForAllPackages()
    {
        var all = ChoosePrefixes().All();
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

        var created = versioned
            .FindAll(chosen => !HasSettings(chosen.Package))
            .ConvertAll(chosen => (chosen.Package.Folder, File: ForPackage(chosen, all)));
        var remarks =
            from package in created
            from remark in package.File.Remarks
            select $"{RepoPath.Shown(package.Folder)}: {remark}";
        var checklists = Checklist.Notes(created.Select(package => package.File.Checklist));
        return new PackagesProposal(versioned, created, [.. remarks, .. leftOut, .. checklists]);
    }

    private NewSettingsFile ForPackage(PackagePrefix chosen, List<PackagePrefix> all)
    {
        var folder = chosen.Package.Folder;
        var inherited = snapshot.Files.SettingsOf(folder, snapshot.Clone.Head).ForInnerProject(folder, chosen.Prefix);
        var projects = all.Where(prefix => !prefix.IsLeftOut).Select(prefix => prefix.Package.Folder);
        var package = new PackageSettings(chosen, projects, snapshot.Files.WorkTreeManifests);

        // What another tool says of the whole repository must not give a package its neighbours' tags.
        Proposal WithOwnTags(Proposal imported)
        {
            var own = imported.With("tag-prefix", imported.Settings with { TagPrefix = chosen.Prefix }, chosen.Reason);
            var isTagged = snapshot.Refs.Tags.Any(tag => own.Settings.ReadTag(tag.Name) is not null);
            return isTagged
                ? SideReleaseInference.AddTo(own, snapshot.Projects.AtHead(own.Settings))
                : PackageSettings.StartingFromManifest(own, chosen.Package);
        }

        var ownFiles = files with { Folder = folder, Manifests = package.OwnManifests };
        var leavesSharedTags = chosen.SharesVersion && !snapshot.Clone.Graph.IsShallow;
        var shared = leavesSharedTags ? snapshot.Projects.AtHead(inherited) : null;
        Proposal ProposeWith(bool ignoresOwnFile) =>
            Propose(
                package.Over(inherited, snapshot.History.Manifests, ignoresOwnFile),
                ownFiles,
                WithOwnTags,
                shared is null ? null : (shared, chosen.Prefix)
            );

        var proposal = ProposeWith(ignoresOwnFile: true);
        proposal = proposal.MustLeaveTag ? ProposeWith(ignoresOwnFile: false) : proposal;
        return NewSettingsFile.Of(proposal, inherited, readsAnyTag: true);
    }

    /// <summary>Imports another tool's settings, infers the rest, and then makes sure that no version falls.</summary>
    private Proposal Propose(
        Proposal start,
        SetupFiles setup,
        Func<Proposal, Proposal> infer,
        (BuildFacts Shared, string NewPrefix)? leaving = null
    )
    {
        var migrator = new Migrator(setup, snapshot.Projects.AtHead);
        var import = migrator.Find(start, snapshot.History.Messages, (commit, path) =>
            snapshot.Repository.ReadFile(commit.Id, path)
        );
        if (leaving is var (shared, prefix))
        {
            import = import?.LeavingSharedTags(shared, prefix);
        }

        var proposal = import is null ? infer(start) : migrator.Finish(import, infer(import.Proposal));
        proposal = ChannelInference.AddTo(proposal, snapshot.Refs);
        byte[] Read(string path) => snapshot.Files.IsPlainFile(path) ? snapshot.Files.Read(path) : [];
        var listings = new ApiInference(setup.Folder, setup.Paths, Read);
        proposal = listings.AddTo(proposal);
        if (listings.HasListing(proposal.Settings))
        {
            return proposal;
        }

        var messages = snapshot.History.ParsedMessagesFor(proposal.Settings);
        return new SourceInference(setup.Folder, setup.Manifests, snapshot.Clone.Head, messages).AddTo(proposal);
    }

    private PackagePrefixes ChoosePrefixes()
    {
        string? ExistingPrefix(Package package) =>
            HasSettings(package) && !package.IsAside
                ? snapshot.Files.SettingsOf(package.Folder, snapshot.Clone.Head).SharedPrefix
                : null;
        var tags = new PackageTags(packages, snapshot.Clone, snapshot.History.Manifests.At);
        string[] toolFiles = [.. GitVersionImporter.FileNames, NerdbankImporter.FileName];
        var toolFolders = files.Paths.Where(path => toolFiles.Contains(RepoPath.Name(path))).Select(RepoPath.Parent);
        var repositoryName = Path.GetFileName(snapshot.Layout.Root);
        return new PackagePrefixes(packages, tags, ExistingPrefix, repositoryName, toolFolders.ToHashSet());
    }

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
            _ => "It is private or unpublished, and has no tags. To version it, run `git semver init` there.",
        };
        return $"{RepoPath.Shown(package.Folder)}: left out. {why}";
    }
}

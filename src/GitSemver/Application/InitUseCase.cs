using GitSemver.Hosting;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Setup.Inference;
using GitSemver.Setup.Migration;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary><c>init</c>: writes a first version.yml.</summary>
internal sealed class InitUseCase(WorkingFolder working)
{
    public NewSettingsFile Init(bool isDryRun)
    {
        if (SettingsFileIn(working.Path) is { } existing)
        {
            throw GitSemverException.Usage(
                $"{existing} exists already, and is never overwritten. Edit it; `git semver config` shows what it "
                    + "gives."
            );
        }

        var snapshot = AskForSetup();
        var packages = Package.In(snapshot.Files.WorkTreeManifests);
        var prefixes = packages.Count(package => !package.IsAside) > 1 ? PrefixesOf(packages, snapshot) : null;
        var all = prefixes?.All() ?? [];
        var file =
            snapshot.Folder.Length > 0 && all.Find(chosen => chosen.Package.Folder == snapshot.Folder) is { } own
                ? SettingsOf(own, all, FilesOf(snapshot), snapshot)
                : GuessSettings(snapshot, packages, all, prefixes);
        if (!isDryRun)
        {
            file.In(working.Path).Write();
        }

        return file;
    }

    /// <summary>Gives each package that has no settings its own, and returns every package's prefix.</summary>
    public (List<PackagePrefix> Packages, List<string> Remarks) InitAll(bool isDryRun)
    {
        var snapshot = AskForSetup();
        var all = PrefixesOf(Package.In(snapshot.Files.WorkTreeManifests), snapshot).All();
        var prefixes = all.FindAll(chosen => !chosen.IsLeftOut);
        if (prefixes.Select(chosen => chosen.Package.Broken).FirstOrDefault(manifest => manifest is not null) is { } broken)
        {
            throw broken.Fault.In(snapshot.Files.Shown(broken.Path));
        }

        var sharing = all.Count(chosen => chosen.SharesVersion);
        var leftOut = all.Where(chosen => chosen.IsLeftOut && !chosen.SharesVersion)
            .Select(chosen => WhyLeftOut(chosen, snapshot))
            .ToList();
        if (sharing > 0)
        {
            leftOut.Add(
                $"Left out: {Wording.Count(sharing, ".NET project")} with only the repository's own version. To "
                    + "set that up, run `git semver init` in the root. To give one a version of its own, run it in "
                    + "that project's folder."
            );
        }
        else if (prefixes.Count == 0)
        {
            var advice =
                "No published package was found: no .NET project, npm or Cargo package, Go module, Helm chart or "
                + $"Python package. For any other folder, write a {SettingsFiles.Name} there with `paths: [.]` and its "
                + "own tag-prefix.";
            throw GitSemverException.Usage(string.Join('\n', leftOut.Prepend(advice)));
        }

        string FolderOf(PackagePrefix chosen) => Path.Combine(snapshot.Layout.Root, chosen.Package.Folder);
        var setup = FilesOf(snapshot);
        var files = prefixes
            .FindAll(chosen => SettingsFileIn(FolderOf(chosen)) is null)
            .ConvertAll(chosen => (Package: chosen, File: SettingsOf(chosen, all, setup, snapshot)));
        if (!isDryRun)
        {
            FileUpdate.WriteAll(files.Select(tuple => tuple.File.In(FolderOf(tuple.Package))));
        }

        return (
            prefixes,
            [
                .. files.SelectMany(tuple =>
                    tuple.File.Remarks.Select(remark => $"{RepoPath.Shown(tuple.Package.Package.Folder)}: {remark}")
                ),
                .. leftOut,
                .. Checklist.Notes(files.Select(tuple => tuple.File.Checklist)),
            ]
        );
    }

    private static string WhyLeftOut(PackagePrefix chosen, RepositorySnapshot snapshot)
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

    private static NewSettingsFile SettingsOf(
        PackagePrefix chosen,
        List<PackagePrefix> all,
        SetupFiles files,
        RepositorySnapshot snapshot
    )
    {
        var folder = chosen.Package.Folder;
        var inherited = snapshot.Files.SettingsOf(folder, snapshot.Clone.Head).ForInnerProject(folder, chosen.Prefix);
        var projects = all.Where(prefix => !prefix.IsLeftOut).Select(prefix => prefix.Package.Folder);
        var package = new PackageSettings(chosen, projects, snapshot.Files.WorkTreeManifests);

        // What another tool says of the whole repository must not give a package its neighbours' tags.
        Proposal Own(Proposal taken)
        {
            var proposal = taken.With("tag-prefix", taken.Settings with { TagPrefix = chosen.Prefix }, chosen.Reason);
            var isTagged = snapshot.Refs.Tags.Any(tag => proposal.Settings.ReadTag(tag.Name) is not null);
            return isTagged
                ? SideReleaseInference.AddTo(proposal, snapshot.Projects.AtHead(proposal.Settings))
                : PackageSettings.StartingFromManifest(proposal, chosen.Package);
        }

        var start = package.Over(inherited, snapshot.History.Manifests);
        var setup = files with { Folder = folder, Manifests = package.OwnManifests };
        var shared = chosen.SharesVersion && !snapshot.Clone.Graph.IsShallow ? snapshot.Projects.AtHead(inherited) : null;
        var switched = Switched(start, setup, snapshot, Own, shared is null ? null : (shared, chosen.Prefix));
        return NewSettingsFile.Of(switched, inherited, readsAnyTag: true);
    }

    /// <summary>
    /// Takes over another tool's settings, completes them, and then makes sure that no version falls.
    /// </summary>
    private static Proposal Switched(
        Proposal start,
        SetupFiles setup,
        RepositorySnapshot snapshot,
        Func<Proposal, Proposal> complete,
        (BuildFacts Shared, string Prefix)? leaving = null
    )
    {
        var files = snapshot.Files;
        var change = new Migrator(setup, snapshot.Projects.AtHead);
        var import = change.Find(start, snapshot.History.Messages, (commit, path) =>
            snapshot.Repository.ReadFile(commit.Id, path)
        );
        if (leaving is var (shared, prefix))
        {
            import?.LeaveShared(shared, prefix);
        }

        var proposal = import is null ? complete(start) : change.Finish(import, complete(import.Proposal));
        proposal = ChannelInference.AddTo(proposal, snapshot.Refs);
        return new ApiInference(setup.Folder, files.WorkTreePaths, path => files.IsPlainFile(path) ? files.Read(path) : [])
            .AddTo(proposal);
    }

    private static SetupFiles FilesOf(RepositorySnapshot snapshot)
    {
        var files = snapshot.Files;
        string Read(string path) => files.IsPlainFile(path) ? TextFile.Decode(files.Read(path)).Text : "{}";
        var (paths, manifests) = (files.WorkTreePaths, files.WorkTreeManifests);
        return new SetupFiles(snapshot.Folder, paths, manifests, Read, files.Shown, new Mentions(paths, Read));
    }

    private static string? SettingsFileIn(string folder) => SettingsFiles.NamesIn(folder).FirstOrDefault();

    private static PackagePrefixes PrefixesOf(List<Package> packages, RepositorySnapshot snapshot)
    {
        var root = snapshot.Layout.Root;
        string? Existing(Package package) =>
            SettingsFileIn(Path.Combine(root, package.Folder)) is null || package.IsAside
                ? null
                : snapshot.Files.SettingsOf(package.Folder, snapshot.Clone.Head).SharedPrefix;
        var tags = new PackageTags(packages, snapshot.Clone, snapshot.History.Manifests.At);
        var toolFolders = snapshot
            .Files.WorkTreePaths.Where(path =>
                GitVersionImporter.FileNames.Append(NerdbankImporter.FileName).Contains(RepoPath.Name(path))
            )
            .Select(RepoPath.Parent);
        return new PackagePrefixes(packages, tags, Existing, Path.GetFileName(root), toolFolders.ToHashSet());
    }

    private NewSettingsFile GuessSettings(
        RepositorySnapshot snapshot,
        List<Package> found,
        List<PackagePrefix> packages,
        PackagePrefixes? prefixes
    )
    {
        var inherited = snapshot.Projects.SettingsAt(snapshot.Clone.Head);
        var inference = new SettingsInference(snapshot.Clone, snapshot.Projects.AtHead, prefixes?.Claimed ?? []);
        var name = snapshot.Folder.Length == 0 ? null : Path.GetFileName(working.Path);
        var proposal = Switched(new Proposal(inherited), FilesOf(snapshot), snapshot, taken => inference.From(taken, name));
        var isFirst = proposal.Checklist is null && !inference.ReadsAnyTag(proposal.Settings);
        if (isFirst && found.FindAll(package => !package.IsAside) is [var only] && only.Folder == snapshot.Folder)
        {
            proposal = PackageSettings.StartingFromManifest(proposal, only);
        }

        var count = packages.Count(chosen => !chosen.IsLeftOut && RepoPath.IsWithin(chosen.Package.Folder, snapshot.Folder));
        if (count > 1)
        {
            proposal = proposal.WithRemark(
                $"There are {count} packages here. To give each a version of its own, run `git semver init --all`."
            );
        }

        return NewSettingsFile.Of(proposal, inherited, inference.ReadsAnyTag(proposal.Settings));
    }

    private RepositorySnapshot AskForSetup()
    {
        var snapshot = working.TakeSnapshot();
        if (snapshot.Clone.IsBare)
        {
            throw GitSemverException.Usage(
                $"A bare repository reads {SettingsFiles.Name} from its commits. Run init in a clone, and commit the "
                    + "file."
            );
        }

        // A guess from part of the tags would be stored for good.
        if (snapshot.Clone.Graph.IsShallow)
        {
            working.Host.Warn(
                "This clone is shallow, so it may lack tags and branches. Pass --fetch to guess from them all."
            );
        }

        return snapshot;
    }
}

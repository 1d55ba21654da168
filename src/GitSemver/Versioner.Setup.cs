using GitSemver.Hosting;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Setup.Inference;
using GitSemver.Setup.Migration;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver;

// Writing a first version.yml.
public sealed partial class Versioner
{
    internal NewSettingsFile Init(bool isDryRun)
    {
        if (SettingsFileIn(folder) is { } existing)
        {
            throw GitSemverException.Usage(
                $"{existing} exists already, and is never overwritten. Edit it; `git semver config` shows what it "
                    + "gives."
            );
        }

        var question = AskForSetup();
        var packages = Package.In(question.Files.WorkTreeManifests);
        var prefixes = packages.Count(package => !package.IsAside) > 1 ? PrefixesOf(packages, question) : null;
        var all = prefixes?.All() ?? [];
        var file =
            question.Folder.Length > 0 && all.Find(each => each.Package.Folder == question.Folder) is { } own
                ? SettingsOf(own, all, FilesOf(question), question)
                : GuessSettings(question, packages, all, prefixes);
        if (!isDryRun)
        {
            file.In(folder).Write();
        }

        return file;
    }

    /// <summary>Gives each package that has no settings its own, and returns every package's prefix.</summary>
    internal (List<PackagePrefix> Packages, List<string> Remarks) InitAll(bool isDryRun)
    {
        var question = AskForSetup();
        var all = PrefixesOf(Package.In(question.Files.WorkTreeManifests), question).All();
        var prefixes = all.FindAll(each => !each.IsLeftOut);
        if (prefixes.Select(each => each.Package.Broken).FirstOrDefault(each => each is not null) is { } broken)
        {
            throw broken.Fault.In(question.Files.Shown(broken.Path));
        }

        var sharing = all.Count(each => each.SharesVersion);
        var leftOut = all.Where(each => each.IsLeftOut && !each.SharesVersion)
            .Select(each => WhyLeftOut(each, question))
            .ToList();
        if (sharing > 0)
        {
            leftOut.Add(
                $"Left out: {Spelling.Count(sharing, ".NET project")} with only the repository's own version. To "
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

        string FolderOf(PackagePrefix each) => Path.Combine(question.Layout.Root, each.Package.Folder);
        var setup = FilesOf(question);
        var files = prefixes
            .FindAll(each => SettingsFileIn(FolderOf(each)) is null)
            .ConvertAll(each => (Package: each, File: SettingsOf(each, all, setup, question)));
        if (!isDryRun)
        {
            FileUpdate.WriteAll(files.Select(each => each.File.In(FolderOf(each.Package))));
        }

        return (
            prefixes,
            [
                .. files.SelectMany(each =>
                    each.File.Remarks.Select(remark => $"{RepoPath.Shown(each.Package.Package.Folder)}: {remark}")
                ),
                .. leftOut,
                .. Checklist.Notes(files.Select(each => each.File.Checklist)),
            ]
        );
    }

    private static string WhyLeftOut(PackagePrefix chosen, Question question)
    {
        var package = chosen.Package;
        var why = (package.Broken, chosen.Owner) switch
        {
            ({ } broken, _) => broken.Fault.In(question.Files.Shown(broken.Path)).Message,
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
        Question question
    )
    {
        var folder = chosen.Package.Folder;
        var inherited = question.Files.SettingsOf(folder, question.Clone.Head).ForInnerProject(folder, chosen.Prefix);
        var projects = all.Where(each => !each.IsLeftOut).Select(each => each.Package.Folder);
        var package = new PackageSettings(chosen, projects, question.Files.WorkTreeManifests);

        // What another tool says of the whole repository must not give a package its neighbours' tags.
        Guess Own(Guess taken)
        {
            var guess = taken.With("tag-prefix", taken.Settings with { TagPrefix = chosen.Prefix }, chosen.Reason);
            var isTagged = question.Refs.Tags.Any(tag => guess.Settings.ReadTag(tag.Name) is not null);
            return isTagged
                ? SideGuess.AddTo(guess, question.FactsOfHead(guess.Settings))
                : PackageSettings.StartingFromManifest(guess, chosen.Package);
        }

        var start = package.Over(inherited, question.Manifests);
        var setup = files with { Folder = folder, Manifests = package.OwnManifests };
        var shared = chosen.SharesVersion && !question.Clone.Graph.IsShallow ? question.FactsOfHead(inherited) : null;
        var switched = Switched(start, setup, question, Own, shared is null ? null : (shared, chosen.Prefix));
        return NewSettingsFile.Of(switched, inherited, readsAnyTag: true);
    }

    /// <summary>
    /// Takes over another tool's settings, completes them, and then makes sure that no version falls.
    /// </summary>
    private static Guess Switched(
        Guess start,
        SetupFiles setup,
        Question question,
        Func<Guess, Guess> complete,
        (BuildFacts Shared, string Prefix)? leaving = null
    )
    {
        var files = question.Files;
        var change = new Switch(setup, question.FactsOfHead);
        var takeover = change.Find(start, question.Messages, (commit, path) =>
            question.Repository.ReadFile(commit.Id, path)
        );
        if (leaving is var (shared, prefix))
        {
            takeover?.LeaveShared(shared, prefix);
        }

        var guess = takeover is null ? complete(start) : change.Finish(takeover, complete(takeover.Guess));
        guess = ChannelGuess.AddTo(guess, question.Refs);
        return new ApiGuess(setup.Folder, files.WorkTreePaths, path => files.IsPlainFile(path) ? files.Read(path) : [])
            .AddTo(guess);
    }

    private static SetupFiles FilesOf(Question question)
    {
        var files = question.Files;
        string Read(string path) => files.IsPlainFile(path) ? TextFile.Decode(files.Read(path)).Text : "{}";
        var (paths, manifests) = (files.WorkTreePaths, files.WorkTreeManifests);
        return new SetupFiles(question.Folder, paths, manifests, Read, files.Shown, new Mentions(paths, Read));
    }

    private static string? SettingsFileIn(string folder) => SettingsFiles.NamesIn(folder).FirstOrDefault();

    private static PackagePrefixes PrefixesOf(List<Package> packages, Question question)
    {
        var root = question.Layout.Root;
        string? Existing(Package package) =>
            SettingsFileIn(Path.Combine(root, package.Folder)) is null || package.IsAside
                ? null
                : question.Files.SettingsOf(package.Folder, question.Clone.Head).SharedPrefix;
        var tags = new PackageTags(packages, question.Clone, question.Manifests.At);
        var toolFolders = question
            .Files.WorkTreePaths.Where(path =>
                FromGitVersion.FileNames.Append(FromNerdbank.FileName).Contains(RepoPath.Name(path))
            )
            .Select(RepoPath.Parent);
        return new PackagePrefixes(packages, tags, Existing, Path.GetFileName(root), toolFolders.ToHashSet());
    }

    private NewSettingsFile GuessSettings(
        Question question,
        List<Package> found,
        List<PackagePrefix> packages,
        PackagePrefixes? prefixes
    )
    {
        var inherited = question.SettingsFor(question.Clone.Head);
        var guesser = new SettingsGuess(question.Clone, question.FactsOfHead, prefixes?.Claimed ?? []);
        var name = question.Folder.Length == 0 ? null : Path.GetFileName(folder);
        var guess = Switched(new Guess(inherited), FilesOf(question), question, taken => guesser.From(taken, name));
        var isFirst = guess.Checklist is null && !guesser.ReadsAnyTag(guess.Settings);
        if (isFirst && found.FindAll(each => !each.IsAside) is [var only] && only.Folder == question.Folder)
        {
            guess = PackageSettings.StartingFromManifest(guess, only);
        }

        var count = packages.Count(each => !each.IsLeftOut && RepoPath.IsWithin(each.Package.Folder, question.Folder));
        if (count > 1)
        {
            guess = guess.Remarking(
                $"There are {count} packages here. To give each a version of its own, run `git semver init --all`."
            );
        }

        return NewSettingsFile.Of(guess, inherited, guesser.ReadsAnyTag(guess.Settings));
    }

    private Question AskForSetup()
    {
        var question = Ask();
        if (question.Clone.IsBare)
        {
            throw GitSemverException.Usage(
                $"A bare repository reads {SettingsFiles.Name} from its commits. Run init in a clone, and commit the "
                    + "file."
            );
        }

        // A guess from part of the tags would be stored for good.
        if (question.Clone.Graph.IsShallow)
        {
            invocation.Host.Warn(
                "This clone is shallow, so it may lack tags and branches. Pass --fetch to guess from them all."
            );
        }

        return question;
    }
}

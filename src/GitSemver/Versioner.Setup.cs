using GitSemver.Ecosystems;
using GitSemver.Front;
using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Text;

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
        var prefixes = packages.Count > 1 ? PrefixesOf(packages, question) : null;
        var own =
            question.Folder.Length > 0 ? prefixes?.All().Find(each => each.Package.Folder == question.Folder) : null;
        var file = own is null ? GuessSettings(question, packages, prefixes) : SettingsOf(own, question);
        if (!isDryRun)
        {
            file.WriteInto(folder);
        }

        return file;
    }

    /// <summary>Gives each package that has no settings its own, and returns every package's prefix.</summary>
    internal (List<PackagePrefix> Packages, List<string> Remarks) InitAll(bool isDryRun)
    {
        var question = AskForSetup();
        var packages = Package.In(question.Files.WorkTreeManifests);
        if (packages.Count == 0)
        {
            throw GitSemverException.Usage(
                "No packable .NET project, npm package or Cargo package was found. For any other folder, write a "
                    + $"{SettingsFiles.Name} there with `paths: [.]` and its own tag-prefix."
            );
        }

        if (packages.Find(package => package.Manifest.Fault is not null) is { } broken)
        {
            throw broken.Manifest.Fault!.In(question.Files.Shown(broken.Manifest.Path));
        }

        var prefixes = PrefixesOf(packages, question).All();
        string FolderOf(PackagePrefix each) => Path.Combine(question.Layout.Root, each.Package.Folder);
        var files = prefixes
            .FindAll(each => SettingsFileIn(FolderOf(each)) is null)
            .ConvertAll(each => (Package: each, File: SettingsOf(each, question)));
        foreach (var (package, file) in isDryRun ? [] : files)
        {
            file.WriteInto(FolderOf(package));
        }

        return (
            prefixes,
            [
                .. files.SelectMany(each =>
                    each.File.Remarks.Select(remark => $"{RepoPath.Shown(each.Package.Package.Folder)}: {remark}")
                ),
            ]
        );
    }

    private static NewSettingsFile SettingsOf(PackagePrefix package, Question question)
    {
        var inherited = question.Files.SettingsOf(package.Package.Folder, question.Clone.Head);

        // What another tool says of the whole repository must not give a package its neighbours' tags.
        Guess Own(Guess guess) =>
            guess.With("tag-prefix", guess.Settings with { TagPrefix = package.Prefix }, package.Reason);
        return NewSettingsFile.Of(
            Switched(package.Over(inherited), package.Package.Folder, question, Own),
            inherited,
            readsAnyTag: true
        );
    }

    /// <summary>
    /// Takes over another tool's settings, completes them, and then makes sure that no version falls.
    /// </summary>
    private static Guess Switched(Guess start, string folder, Question question, Func<Guess, Guess> complete)
    {
        var files = question.Files;
        var setup = new SetupFiles(
            folder,
            files.WorkTreePaths,
            files.WorkTreeManifests,
            path => files.IsPlainFile(path) ? TextFile.Decode(files.Read(path)).Text : "{}",
            files.Shown
        );
        var change = new Switch(setup, question.FactsOfHead);
        var takeover = change.Find(start, question.Messages, (commit, path) =>
            question.Repository.ReadFile(commit.Id, path)
        );
        return takeover is null ? complete(start) : change.Finish(takeover, complete(takeover.Guess));
    }

    private static string? SettingsFileIn(string folder) => SettingsFiles.NamesIn(folder).FirstOrDefault();

    private static PackagePrefixes PrefixesOf(List<Package> packages, Question question)
    {
        var root = question.Layout.Root;
        string? Existing(Package package) =>
            SettingsFileIn(Path.Combine(root, package.Folder)) is null
                ? null
                : question.Files.SettingsOf(package.Folder, question.Clone.Head).TagPrefix ?? "v";
        return new PackagePrefixes(packages, question.Clone, Existing, Path.GetFileName(root));
    }

    private NewSettingsFile GuessSettings(Question question, List<Package> packages, PackagePrefixes? prefixes)
    {
        var inherited = question.SettingsFor(question.Clone.Head);
        var guesser = new SettingsGuess(question.Clone, question.FactsOfHead, prefixes?.Claimed ?? []);
        var name = question.Folder.Length == 0 ? null : Path.GetFileName(folder);
        var guess = Switched(new Guess(inherited), question.Folder, question, taken => guesser.From(taken, name));
        if (packages.Count(package => RepoPath.IsWithin(package.Folder, question.Folder)) is > 1 and var count)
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

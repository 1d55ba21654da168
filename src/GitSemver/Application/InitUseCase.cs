using GitSemver.Hosting;
using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Snapshots;
using GitSemver.Text;

namespace GitSemver.Application;

/// <summary><c>init</c>: writes a first version.yml.</summary>
internal sealed class InitUseCase(WorkingFolder working)
{
    public NewSettingsFile Init(bool isDryRun)
    {
        if (SettingsFiles.NamesIn(working.Path).FirstOrDefault() is { } existing)
        {
            throw GitSemverException.Usage(
                $"{existing} exists already, and is never overwritten. Edit it; `git semver config` shows what it "
                    + "gives."
            );
        }

        var snapshot = TakeSnapshot();
        var file = new SetupPlanner(snapshot, working.Host.Progress).ForFolder();
        if (!isDryRun)
        {
            file.In(working.Path).Write();
            WarnIfIgnored(snapshot, [snapshot.Folder]);
        }

        return file;
    }

    /// <summary>Gives each package that has no settings its own.</summary>
    public PackagesProposal InitAll(bool isDryRun)
    {
        var snapshot = TakeSnapshot();
        var proposal = new SetupPlanner(snapshot, working.Host.Progress).ForAllPackages();
        if (!isDryRun)
        {
            var root = snapshot.Layout.Root;
            FileUpdate.WriteAll(proposal.Files.Select(package => package.File.In(Path.Combine(root, package.Folder))));
            WarnIfIgnored(snapshot, proposal.Files.Select(package => package.Folder));
        }

        return proposal;
    }

    /// <summary>A file that is never committed gives every other clone other versions.</summary>
    private void WarnIfIgnored(RepositorySnapshot snapshot, IEnumerable<string> folders)
    {
        var ignored = folders
            .Select(folder => RepoPath.Join(folder, SettingsFiles.Name))
            .Except(snapshot.Repository.WorkTreeFiles(), StringComparer.OrdinalIgnoreCase)
            .Select(snapshot.Files.Shown)
            .ToList();
        if (ignored.Count > 0)
        {
            working.Host.Warn(
                $"Git ignores {Wording.List(ignored)}, so other clones would lack the settings. Add "
                    + $"`!{SettingsFiles.Name}` to .gitignore, or use `git add --force`."
            );
        }
    }

    private RepositorySnapshot TakeSnapshot()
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

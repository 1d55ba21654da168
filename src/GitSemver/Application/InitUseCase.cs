using GitSemver.Hosting;
using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Snapshots;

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

        var file = new SetupPlanner(TakeSnapshot()).ForFolder(Path.GetFileName(working.Path));
        if (!isDryRun)
        {
            file.In(working.Path).Write();
        }

        return file;
    }

    /// <summary>Gives each package that has no settings its own.</summary>
    public PackagesProposal InitAll(bool isDryRun)
    {
        var snapshot = TakeSnapshot();
        var proposal = new SetupPlanner(snapshot).ForAllPackages();
        if (!isDryRun)
        {
            var root = snapshot.Layout.Root;
            FileUpdate.WriteAll(proposal.Files.Select(package => package.File.In(Path.Combine(root, package.Folder))));
        }

        return proposal;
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

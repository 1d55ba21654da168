using GitSemver.Delivery.Stamping;
using GitSemver.Delivery.Variables;

namespace GitSemver;

// Writing the version into files.
public sealed partial class Versioner
{
    /// <summary>Writes the version into files, all or none. Each takes the settings of its own folder.</summary>
    /// <param name="files">From this instance's folder.</param>
    /// <param name="dryRun">Whether to change nothing.</param>
    /// <returns>The files that change, with any lock file, from that folder.</returns>
    public IReadOnlyList<string> Stamp(IReadOnlyList<string> files, bool dryRun = false)
    {
        ArgumentNullException.ThrowIfNull(files);
        if (files.Count == 0)
        {
            throw GitSemverException.Usage(
                "Name the files to stamp, as in `git semver stamp package.json`, or pass --all."
            );
        }

        var stamper = new Stamper(folder, invocation.Host.Warn);
        AddFiles(stamper, files);
        return stamper.Finish(dryRun);
    }

    /// <summary>
    /// Writes each project's version into its manifests, the ranges between them and the lock files, all or none.
    /// </summary>
    /// <param name="dryRun">Whether to change nothing.</param>
    /// <returns>The files that change, from this instance's folder.</returns>
    public IReadOnlyList<string> StampAll(bool dryRun = false) => StampAll([], dryRun);

    internal List<string> StampAll(IReadOnlyList<string> moreFiles, bool dryRun)
    {
        if (Layout.WorkTree is null)
        {
            throw GitSemverException.Usage("A bare repository has no files to stamp. Run stamp in a clone.");
        }

        var projects = GetVariablesOfAll(revision: null, variables => variables);
        var sources = new SourceFolder(Layout.Root, TakeSnapshot().Files.WorkTreeManifests);
        var manifests = ProjectManifests.Of(projects.ConvertAll(project => project.Answer), sources.Manifests);
        if (manifests.Count == 0 && moreFiles.Count == 0)
        {
            invocation.Host.Warn(
                "No project has a package.json, Cargo.toml, pyproject.toml or Chart.yaml. Name any other file to stamp."
            );
        }

        var stamper = new Stamper(folder, invocation.Host.Warn);
        stamper.AddManifests(sources, manifests);
        AddFiles(stamper, moreFiles);
        return stamper.Finish(dryRun);
    }

    private void AddFiles(Stamper stamper, IReadOnlyList<string> files)
    {
        Dictionary<string, VariableSet> known = [];
        VariableSet VariablesIn(string other)
        {
            var key = invocation.ConfigFile is null ? other : folder;
            return known.TryGetValue(key, out var variables) ? variables : known[key] = GetVariablesOf(key);
        }

        // An override must work whatever state the repository is in.
        SourceFolder SourcesIn(string top) =>
            IfReadable(() => Layout.Root == top ? new SourceFolder(top, TakeSnapshot().Files.WorkTreeManifests) : null)
            ?? SourceFolder.Walk(top);
        stamper.AddFiles(files, VariablesIn, SourcesIn);
    }
}

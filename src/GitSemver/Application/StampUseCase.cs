using GitSemver.Delivery.Stamping;
using GitSemver.Delivery.Variables;

namespace GitSemver.Application;

/// <summary><c>stamp</c>: writes versions into files, all or none.</summary>
internal sealed class StampUseCase(WorkingFolder working)
{
    private readonly VersionUseCase versions = new(working);

    public List<string> Stamp(IReadOnlyList<string> files, bool dryRun)
    {
        ArgumentNullException.ThrowIfNull(files);
        if (files.Count == 0)
        {
            throw GitSemverException.Usage(
                "Name the files to stamp, as in `git semver stamp package.json`, or pass --all."
            );
        }

        var stamper = new Stamper(working.Path, working.Host.Warn);
        AddFiles(stamper, files);
        return stamper.Finish(dryRun);
    }

    public List<string> StampAll(IReadOnlyList<string> moreFiles, bool dryRun)
    {
        if (working.Layout.WorkTree is null)
        {
            throw GitSemverException.Usage("A bare repository has no files to stamp. Run stamp in a clone.");
        }

        var projects = versions.GetAll(revision: null, variables => variables);
        var sources = CheckedOutSources();
        var manifests = ProjectManifests.Of(projects.ConvertAll(project => project.Answer), sources.Manifests);
        if (manifests.Count == 0 && moreFiles.Count == 0)
        {
            working.Host.Warn(
                "No project has a package.json, Cargo.toml, pyproject.toml or Chart.yaml. Name any other file to "
                    + "stamp. A .NET project takes its version from the package GitSemver.MSBuild."
            );
        }

        var stamper = new Stamper(working.Path, working.Host.Warn);
        stamper.AddManifests(sources, manifests);
        AddFiles(stamper, moreFiles);
        return stamper.Finish(dryRun);
    }

    private SourceFolder CheckedOutSources() =>
        new(working.Layout.Root, working.TakeSnapshot().Files.WorkTreeManifests);

    private void AddFiles(Stamper stamper, IReadOnlyList<string> files)
    {
        Dictionary<string, VariableSet> known = [];
        VariableSet VariablesIn(string folder)
        {
            var key = working.Invocation.ConfigFile is null ? folder : working.Path;
            return known.TryGetValue(key, out var variables) ? variables : known[key] = versions.GetOf(key);
        }

        // An override must work whatever state the repository is in.
        SourceFolder SourcesIn(string top) =>
            WorkingFolder.IfReadable(() => working.Layout.Root == top ? CheckedOutSources() : null)
            ?? SourceFolder.Walk(top);

        stamper.AddFiles(files, VariablesIn, SourcesIn);
    }
}

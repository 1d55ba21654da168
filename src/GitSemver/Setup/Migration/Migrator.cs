using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Settings;
using GitSemver.Setup.Trials;
using GitSemver.Versioning;

namespace GitSemver.Setup.Migration;

/// <summary>Takes over from another tool, or from a version kept by hand, so that no version falls.</summary>
/// <param name="files">The work tree.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
internal sealed class Migrator(SetupFiles files, Func<VersionSettings, BuildFacts?> factsUnder)
{
    private readonly BuildFiles build = new(files);

    /// <summary>Takes over from a tool that makes releases. It may work beside one that versions the builds.</summary>
    /// <param name="proposal">The settings so far.</param>
    /// <param name="declaredPrefix">What release-please calls the folder's tags; null where that is not known.</param>
    public Proposal WithReleaseTool(Proposal proposal, string? declaredPrefix)
    {
        var import = ReleasePleaseConfig.In(files) is { } config
            ? ReleasePleaseImporter.Read(config, files, proposal, declaredPrefix)
            : SemanticReleaseImporter.Read(files, proposal) ?? ReleasePleaseImporter.ReadPipelines(files, proposal);
        if (import is null)
        {
            return proposal;
        }

        List<string> steps = [.. import.Steps, .. new MigrationSteps(build, files, import).ForCalls()];
        return import.Proposal with { Checklists = [new Checklist(import.Tool.Name, steps, [])] };
    }

    /// <summary>Null where nothing versions the folder, and it has no .NET project to version.</summary>
    public Import? Find(Proposal proposal, CommitMessages messages, Func<Commit, string, byte[]?> readCommitted) =>
        MinVerImporter.Read(build, files, proposal)
        ?? GitVersionImporter.Read(build, files, proposal, messages)
        ?? NerdbankImporter.Read(build, files, proposal, readCommitted)
        ?? FixedVersionImporter.Read(build, files, proposal);

    /// <summary>Raises the settings until no version is lower than it was, and lists what is left to do.</summary>
    public Proposal Finish(Import import, Proposal proposal)
    {
        var trial = new StepTrial(factsUnder(proposal.Settings));
        (import, proposal) = WithWrittenVersions(import, proposal, trial);
        var minimum = new MinimumVersion(import, files, factsUnder);
        var (raised, tags) = minimum.Raise(proposal);
        var first = minimum.FirstUnder(raised.Settings);
        var steps = new MigrationSteps(build, files, import).All(first, raised.Settings, trial);
        return raised with { Checklists = [.. raised.Checklists, new Checklist(import.Tool.Name, steps, tags)] };
    }

    /// <summary>A version kept by hand is a placeholder, the release to come, or else one not to fall below.</summary>
    private (Import, Proposal) WithWrittenVersions(Import import, Proposal proposal, StepTrial trial)
    {
        var own = OwnVersions.ByHand(build, trial);
        var highestFirst = import
            .WrittenVersions.Where(written => !own.AreAloneIn(written.Path, build))
            .OrderByDescending(written => written.Version)
            .ToList();
        if (highestFirst.Find(trial.IsPlaceholder) is { } placeholder)
        {
            proposal = trial.WithManifest(proposal, placeholder);
        }

        if (highestFirst.Find(written => !trial.IsPlaceholder(written)) is not { } real)
        {
            return (import, proposal);
        }

        // Another branch has its own files.
        SemanticVersion? AtHead(BuildFacts facts) => facts.Commit == facts.Clone.Head ? real.Version : null;
        return !real.Version.IsPrerelease && trial.IsToCome(real.Version)
            ? (import, trial.WithManifest(proposal, real))
            : (import with { PreviousVersion = AtHead }, proposal);
    }
}

using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Setup.Migration;

/// <summary>Takes over from another tool, or from a version kept by hand, so that no version falls.</summary>
/// <param name="files">The work tree.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
internal sealed class Migrator(SetupFiles files, Func<VersionSettings, BuildFacts?> factsUnder)
{
    private readonly BuildFiles build = new(files);

    /// <summary>Null where nothing versions the folder, and it has no .NET project to version.</summary>
    public Import? Find(Proposal proposal, CommitMessages messages, Func<Commit, string, byte[]?> readCommitted) =>
        MinVerImporter.Read(build, files, proposal)
        ?? GitVersionImporter.Read(build, files, proposal, messages)
        ?? NerdbankImporter.Read(build, files, proposal, readCommitted)
        ?? FixedVersionImporter.Read(build, files, proposal);

    /// <summary>Raises the settings until no version is lower than it was, and lists what is left to do.</summary>
    public Proposal Finish(Import import, Proposal proposal)
    {
        var minimum = new MinimumVersion(import, files, factsUnder);
        var (raised, tags) = minimum.Raise(proposal);
        var steps = new MigrationSteps(build, files, import).All(minimum.FirstUnder(raised.Settings), raised.Settings);
        return raised with { Checklist = new Checklist(import.Tool.Name, steps, tags) };
    }
}

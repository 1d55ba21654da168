using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Setup.Migration;

/// <summary>Takes over from another tool, or from a version kept by hand, so that no version falls.</summary>
/// <param name="files">The work tree.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
internal sealed class Switch(SetupFiles files, Func<VersionSettings, BuildFacts?> factsUnder)
{
    private readonly BuildFiles build = new(files);

    /// <summary>Null where nothing versions the folder, and it has no .NET project to version.</summary>
    public Takeover? Find(Guess guess, CommitMessages messages, Func<Commit, string, byte[]?> readCommitted) =>
        FromMinVer.Read(build, files, guess)
        ?? FromGitVersion.Read(build, files, guess, messages)
        ?? FromNerdbank.Read(build, files, guess, readCommitted)
        ?? FromHand.Read(build, files, guess);

    /// <summary>Raises the settings until no version is lower than it was, and lists what is left to do.</summary>
    public Guess Finish(Takeover takeover, Guess guess)
    {
        var floors = new MinimumVersion(takeover, files, factsUnder);
        (guess, var tags) = floors.Raise(guess);
        var leftovers = new MigrationSteps(build, files, takeover);
        leftovers.ListReference();
        leftovers.ListVersions(floors.FirstUnder(guess.Settings), guess.Settings.AssemblyVersions);
        leftovers.ListCalls();
        return guess with { Checklist = new Checklist(takeover.Tool.Name, takeover.Chores, tags) };
    }
}

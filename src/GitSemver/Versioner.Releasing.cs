using GitSemver.Application;
using GitSemver.Auditing.Findings;
using GitSemver.Git.Messages;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver;

// The next version, its notes, its tag, and the audit.
public sealed partial class Versioner
{
    /// <summary>The version to release from HEAD. It writes nothing.</summary>
    /// <returns>Null only under <see cref="ReleaseOptions.IfNeeded"/>, where nothing needs a release.</returns>
    public Release? GetNextVersion(ReleaseOptions? options = null)
    {
        options ??= new();
        var snapshot = AskToRelease(options);
        return new ReleaseRun(snapshot, [snapshot.FactsOf()], options).Suggest()[0];
    }

    /// <summary>Tags HEAD, and pushes the tag if asked to. It is safe to repeat, and never moves a tag.</summary>
    /// <returns>Null only under <see cref="ReleaseOptions.IfNeeded"/>, where nothing needs a release.</returns>
    public Release? Tag(TagOptions? options = null)
    {
        options ??= new();
        var snapshot = AskToRelease(options);
        return new ReleaseRun(snapshot, [snapshot.FactsOf()], options).Tag()[0];
    }

    /// <summary>Release notes in Markdown, with LF line ends.</summary>
    public string GetNotes(NotesOptions? options = null) => ReadNotes(options ?? new()).Markdown;

    /// <summary>Holds the tags, and HEAD, to the policy.</summary>
    public CheckResult Check(CheckOptions? options = null)
    {
        var snapshot = TakeSnapshot();
        return Check(snapshot, snapshot.FactsOf(), options ?? new());
    }

    internal NotesResult ReadNotes(NotesOptions options)
    {
        var snapshot = TakeSnapshot();
        return new NotesRun(snapshot, options).For([snapshot.FactsOf(options.To)])[0];
    }

    /// <param name="message">The message itself, or the name of a file that holds it.</param>
    internal MessageVerdict CheckMessage(string message)
    {
        var file = Path.Combine(folder, message);
        return File.Exists(file) ? CheckMessage(File.ReadAllBytes(file)) : MessageCheck.Of(message, GetSettings());
    }

    /// <param name="edited">As a commit-msg hook gets it, with git's comments.</param>
    internal MessageVerdict CheckMessage(byte[] edited)
    {
        var config = layout.Value is null ? null : Open.Repository;
        var mark = config?.Config("core.commentString") ?? config?.Config("core.commentChar");
        return MessageCheck.Of(MessageCheck.WithoutComments(TextFile.Decode(edited).Text, mark), GetSettings());
    }

    /// <summary>
    /// Cuts the next release branch, and returns its name. Of the options, the bump, the dry run and the push apply.
    /// </summary>
    internal string CutBranch(TagOptions options)
    {
        var snapshot = options.Push ? AskToRelease(options) : TakeSnapshot();
        var facts = snapshot.FactsOf();
        var release = new Planner(snapshot, warns: true).FactsOf(facts);
        if (!facts.Rules.UsesReleaseBranches)
        {
            invocation.Host.Warn(
                $"Release branches change no version until {SettingsFiles.Name} says `policy: release-branches`."
            );
        }

        var branch = NextBranch.Of(release, options.Bump);
        var destination = options.Push ? snapshot.DestinationOf(options) : null;
        if (destination is not null && RemoteRefs.Find(destination, snapshot.Refs, [facts.Settings]) is { } remote)
        {
            RemoteCheck.DemandSameAnswer(destination, remote, branch.Name, () =>
            {
                var fetched = snapshot.With(remote.Refs);
                var other = NextBranch.Of(new Planner(fetched, warns: false).FactsOf(fetched.FactsOf()), options.Bump);
                return other.Line == branch.Line ? null : $"With those, it is {other.Name}.";
            });
        }

        if (!options.DryRun)
        {
            branch.Create(snapshot.Repository, destination);
        }

        return branch.Name;
    }

    private static CheckResult Check(RepositorySnapshot snapshot, BuildFacts facts, CheckOptions options)
    {
        var since = options.Since is { } revision ? snapshot.Resolve(revision) : null;
        var audit = new RepositoryAudit(facts, snapshot.Calculate(facts), since);
        var reader = new ChangeReader(facts, snapshot.MessagesFor(facts.Settings));
        return audit.Run(demandsTag: options.Tagged, isDirty: () => snapshot.IsDirty(facts), reader);
    }
}

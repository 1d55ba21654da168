using GitSemver.Auditing.Findings;
using GitSemver.Git.Messages;
using GitSemver.Hosting;
using GitSemver.Releasing.Changes;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary><c>check</c>: audits the tags and HEAD, or one commit message.</summary>
internal sealed class CheckUseCase(WorkingFolder working)
{
    public CheckResult Check(CheckOptions options)
    {
        var snapshot = working.TakeSnapshot();
        return Check(snapshot, snapshot.Projects.Current(), options);
    }

    public List<ProjectAnswer<CheckResult>> CheckAll(CheckOptions options)
    {
        var snapshot = working.TakeSnapshot();
        return ProjectAnswers.Of(snapshot.Projects.All(), project => Check(snapshot, project, options));
    }

    /// <param name="message">The message itself, or the name of a file that holds it.</param>
    public MessageVerdict CheckMessage(string message)
    {
        var file = Path.Combine(working.Path, message);
        if (!File.Exists(file))
        {
            return MessageCheck.Of(message, working.ReadSettings());
        }

        using var stream = File.OpenRead(file);
        return CheckMessage(DiskFile.ReadStart(stream, Limits.MessageBytes));
    }

    /// <param name="edited">As a commit-msg hook gets it, with git's comments.</param>
    public MessageVerdict CheckMessage(byte[] edited)
    {
        var repository = working.IsInRepository ? working.Open.Repository : null;
        var commentMark = repository?.Config("core.commentString") ?? repository?.Config("core.commentChar");
        var message = MessageCheck.WithoutComments(TextFile.Decode(edited).Text, commentMark);
        if (message.Length > Limits.LongestMessage)
        {
            working.Host.Warn(Limits.WarningOfLongMessage("this commit"));
        }

        return MessageCheck.Of(Limits.StartOf(message), working.ReadSettings());
    }

    private CheckResult Check(RepositorySnapshot snapshot, BuildFacts facts, CheckOptions options)
    {
        var since = options.Since is { } revision ? snapshot.Resolve(revision) : null;
        var calculation = new VersionUseCase(working).Calculate(snapshot, facts);
        return new RepositoryAudit(snapshot, facts, calculation, since).Run(requiresTag: options.Tagged);
    }
}

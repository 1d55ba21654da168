using GitSemver.Delivery.Ci;
using GitSemver.Git;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Text;

namespace GitSemver.Application;

/// <summary><c>ci</c>: hands the variables to the CI system, after a release if one is asked for and due.</summary>
/// <param name="working">Where the job runs.</param>
/// <param name="print">Writes a command for the CI system to standard output.</param>
internal sealed class CiUseCase(WorkingFolder working, Action<string> print)
{
    private readonly EnvironmentVariables environment = working.Host.Environment;

    private readonly CiSystem system =
        working.Invocation.CiSystem
        ?? throw GitSemverException.Usage(
            "No CI system was detected. Name one with --provider, "
                + "or use `git semver --output env` to get the variables in a shell."
        );

    /// <summary>Returns the version.</summary>
    public string HandOver()
    {
        var job = NewJob();
        system.Publish(job);
        working.Host.Tell($"Handed {job.Version} and its variables to the job's later steps.");
        return job.Version;
    }

    /// <summary>Releases HEAD if that is due, and then hands on the variables as they are after the tag.</summary>
    public string Release(string? remote)
    {
        if (working.Invocation.Override is not null)
        {
            throw GitSemverException.Usage(
                "--release works the version out, so it cannot go with --override or GITSEMVER_OVERRIDE. Leave out one "
                    + "of the two; `git semver tag VERSION --push` releases a version by name."
            );
        }

        var outcome = Tag(remote);
        var notes = outcome.Releases is [var only] ? NotesFile.ContentOf(NotesOf(only.Answer)) : null;
        var job = NewJob();
        KeyValuePair<string, string>[] results =
        [
            new("Released", notes is null ? "false" : "true"),
            new("NotesFile", notes is null ? "" : system.KeepNotes(notes, working.Path, environment)),
        ];
        system.Summarize(notes ?? NoRelease(outcome.WhyNothing), environment);
        system.Publish(job with { Values = [.. job.Values, .. results], Releases = true });
        return job.Version;
    }

    private static string NoRelease(string reason) =>
        string.Join("\n\n", reason.Split('\n').Select(line => Markdown.Escape(line)).Prepend("## No release"));

    private ReleaseOutcome Tag(string? remote)
    {
        var options = new TagOptions
        {
            Push = true,
            IfNeeded = true,
            Resume = true,
            Remote = remote,
        };
        try
        {
            return new ReleaseUseCase(working).Run(ReleaseRequest.ToTag(options));
        }
        catch (GitSemverException refusal) when (refusal.Kind == FailureKind.Refused)
        {
            // What git said may name an address with its token, which a page does not mask as a log does.
            system.Summarize(NoRelease(refusal.Message.Split('\n')[0]), environment);
            throw;
        }
    }

    private string NotesOf(Release release)
    {
        var snapshot = working.TakeSnapshot();
        var project = snapshot.Projects.Current();
        if (project.Settings.ReleasePullRequest && PreparedRelease.SectionOf(release.TagName, project) is { } section)
        {
            return $"{section.Heading}\n{section.Body}";
        }

        var hasForge = NotesUseCase.ForgeOf(snapshot) is not null;
        var options = new NotesOptions { Links = hasForge, To = Ref.Tags + release.TagName };
        return new NotesUseCase(working, options).Read().Markdown;
    }

    private CiJob NewJob()
    {
        var variables = new VersionUseCase(working).Get(revision: null, isForCi: true).ToList();
        var values = variables.Select(pair => KeyValuePair.Create($"{pair.Key}", pair.Value));
        return new CiJob([.. values], working.Host, working.Path, print);
    }
}

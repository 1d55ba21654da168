using GitSemver.Application;
using GitSemver.Delivery.Ci;
using GitSemver.Git;
using GitSemver.Text;

namespace GitSemver;

// What `ci` does.
public sealed partial class Versioner
{
    private CiSystem CiSystem =>
        invocation.CiSystem
        ?? throw GitSemverException.Usage(
            "No CI system was detected. Name one with --provider, "
                + "or use `git semver --output env` to get the variables in a shell."
        );

    /// <summary>Hands the variables to the CI system, and returns the version.</summary>
    /// <param name="print">Writes to standard output, where some systems look for commands.</param>
    internal string HandToCi(Action<string> print)
    {
        var system = CiSystem;
        var job = JobOf(print);
        system.Publish(job);
        return job.Version;
    }

    /// <summary>Releases HEAD if that is due, and then hands on the variables as they are after the tag.</summary>
    internal string ReleaseInCi(string? remote, Action<string> print)
    {
        var (system, environment) = (CiSystem, invocation.Host.Environment);
        if (invocation.Override is not null)
        {
            throw GitSemverException.Usage(
                "--release works the version out, so it cannot go with --override or GITSEMVER_OVERRIDE. Leave out one "
                    + "of the two; `git semver tag VERSION --push` releases a version by name."
            );
        }

        var (notes, whyNothing) = ReleaseOrSayWhyNot(remote, system);
        var job = JobOf(print);
        KeyValuePair<string, string>[] outcome =
        [
            new("Released", notes is null ? "false" : "true"),
            new("NotesFile", notes is null ? "" : system.KeepNotes(notes, folder, environment)),
        ];
        system.Summarize(notes ?? NoRelease(whyNothing), environment);
        system.Publish(job with { Values = [.. job.Values, .. outcome], Releases = true });
        return job.Version;
    }

    private static string NoRelease(string reason) =>
        string.Join("\n\n", reason.Split('\n').Select(line => Markdown.Escape(line)).Prepend("## No release"));

    private (string? Notes, string WhyNothing) ReleaseOrSayWhyNot(string? remote, CiSystem system)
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
            var snapshot = AskToRelease(options);
            var run = new ReleaseRun(snapshot, [snapshot.FactsOf()], options);
            if (run.Tag() is not [{ } release])
            {
                return (null, run.WhyNothing);
            }

            var links = NotesRun.ForgeOf(snapshot) is not null;
            return (GetNotes(new NotesOptions { Links = links, To = Ref.Tags + release.TagName }), "");
        }
        catch (GitSemverException refusal) when (refusal.Kind == FailureKind.Refused)
        {
            // What git said may name an address with its token, which a page does not mask as a log does.
            system.Summarize(NoRelease(refusal.Message.Split('\n')[0]), invocation.Host.Environment);
            throw;
        }
    }

    private CiJob JobOf(Action<string> print)
    {
        var variables = GetVariables(revision: null, isForCi: true).ToList();
        var values = variables.Select(pair => KeyValuePair.Create($"{pair.Key}", pair.Value));
        return new CiJob([.. values], invocation.Host, folder, print);
    }
}

using GitSemver.Releasing.Notes;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>One request for the notes of one project or several.</summary>
internal sealed class NotesRun(Question question, NotesOptions options)
{
    /// <summary>In the same order. They are planned together, since projects may share their next tag.</summary>
    public List<NotesResult> For(IReadOnlyList<BuildFacts> projects)
    {
        var text = new NotesText(options.Brief, options.Links ? FindForge() : null);

        // A changelog lists no candidates.
        var request = new ReleaseOptions { Final = options.Changelog };
        var releases = options.Next ? new ReleaseRun(question, projects, request).Suggest() : null;
        return [.. projects.Select((facts, i) => question.About(facts, () => NotesOf(facts, text, releases?[i])))];
    }

    /// <summary>Null where the remote is of no known forge.</summary>
    public static Forge? ForgeOf(Question question)
    {
        var remote = question.Refs.DefaultRemote;
        var url = remote is null ? null : question.Repository.Config($"remote.{remote}.url");
        return url is null ? null : Forge.Of(url);
    }

    private NotesResult NotesOf(BuildFacts facts, NotesText text, Release? next)
    {
        var notes = new ReleaseNotes(facts, question.MessagesFor(facts.Settings), text);
        var from = options.From is null ? null : new Revision(question.Resolve(options.From), options.From);
        if (options.Changelog)
        {
            var released = notes.Changelog(from);
            if (next is { WasTagged: false })
            {
                released.Insert(0, notes.Between(from: null, to: null, next.TagName));
            }

            return new NotesResult(released);
        }

        var section = notes.Between(from, options.To, next?.TagName);
        foreach (var warning in next is null ? section.Api.Warnings : [])
        {
            question.Host.Warn(warning.ToString());
        }

        var why = Companions.NoteFor(from is null ? question.Companions.ReasonFor(facts) : null);
        return new NotesResult([section with { Markdown = section.Markdown + why }]);
    }

    private Forge? FindForge()
    {
        var forge = ForgeOf(question);
        if (forge is null)
        {
            question.Host.Warn(
                "The notes have no links: the remote is not on GitHub, GitLab, Bitbucket, Azure DevOps or Gitea."
            );
        }

        return forge;
    }
}

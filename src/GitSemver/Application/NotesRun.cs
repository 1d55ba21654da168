using GitSemver.Releasing.Notes;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>One request for the notes of one project or several.</summary>
internal sealed class NotesRun(RepositorySnapshot snapshot, NotesOptions options)
{
    /// <summary>In the same order. They are planned together, since projects may share their next tag.</summary>
    public List<NotesResult> For(IReadOnlyList<BuildFacts> projects)
    {
        var text = new NotesText(options.Brief, options.Links ? FindForge() : null);

        // A changelog lists no candidates.
        var request = new ReleaseOptions { Final = options.Changelog };
        var releases = options.Next ? new ReleaseRun(snapshot, projects, request).Suggest() : null;
        return [.. projects.Select((facts, i) => snapshot.About(facts, () => NotesOf(facts, text, releases?[i])))];
    }

    /// <summary>Null where the remote is of no known forge.</summary>
    public static Forge? ForgeOf(RepositorySnapshot snapshot)
    {
        var remote = snapshot.Refs.DefaultRemote;
        var url = remote is null ? null : snapshot.Repository.Config($"remote.{remote}.url");
        return url is null ? null : Forge.Of(url);
    }

    private NotesResult NotesOf(BuildFacts facts, NotesText text, Release? next)
    {
        var notes = new ReleaseNotes(facts, snapshot.MessagesFor(facts.Settings), text);
        var from = options.From is null ? null : new Revision(snapshot.Resolve(options.From), options.From);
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
            snapshot.Host.Warn(warning.ToString());
        }

        var why = DependencyReleases.NoteFor(from is null ? snapshot.Companions.ReasonFor(facts) : null);
        return new NotesResult([section with { Markdown = section.Markdown + why }]);
    }

    private Forge? FindForge()
    {
        var forge = ForgeOf(snapshot);
        if (forge is null)
        {
            snapshot.Host.Warn(
                "The notes have no links: the remote is not on GitHub, GitLab, Bitbucket, Azure DevOps or Gitea."
            );
        }

        return forge;
    }
}

using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Text;

namespace GitSemver.Releasing.Publishing;

/// <summary>A release, the commit that it is for, and its notes.</summary>
internal sealed record TagOrder(PlannedRelease Release, Commit Commit, Func<string> Notes);

/// <summary>Creates releases' tags, all or none, and never moves one.</summary>
internal sealed class Tagger(IRepository repository, Host host, TagOptions options)
{
    private Person? identity;

    public PublishResult Tag(IEnumerable<TagOrder> orders, PushTarget? destination)
    {
        List<OutgoingRef> tags = [];
        try
        {
            foreach (var (release, commit, notes) in orders)
            {
                var isNew = release.Existing is null && Create(release.TagName, commit.Id, notes);
                tags.Add(new OutgoingRef(Ref.Tags, release.TagName, (release.Existing?.Commit ?? commit).Id, isNew));
            }
        }
        catch
        {
            tags.FindAll(tag => tag.IsNew).ForEach(tag => repository.WithdrawTag(tag.Name));
            throw;
        }

        return destination is null || tags.Count == 0
            ? new PublishResult([.. tags.Where(tag => tag.IsNew).Select(tag => tag.Name)], [])
            : new Publisher(destination, repository, tags).Push();
    }

    private bool Create(string name, ObjectId commit, Func<string> notes)
    {
        var annotation = options.Lightweight ? null : Annotate(options.Message ?? $"{name}\n{notes()}", commit);
        if (repository.TryCreateTag(new NewTag(name, commit, annotation)))
        {
            return true;
        }

        // Another job got there first. If it tagged the same commit, the work is done.
        var winner = repository.Refs(Ref.Tags).FirstOrDefault(tag => tag.Name == name);
        if (winner?.Peeled != commit)
        {
            throw GitSemverException.Refused(
                $"The name {name} is taken. Tags are never moved; `git semver next-version` names a free version."
            );
        }

        return false;
    }

    private Annotation Annotate(string message, ObjectId commit)
    {
        var isSigned = options.Sign || ConfigFile.IsTrue(repository.Config("tag.gpgSign"));
        return new Annotation(message.TrimEnd() + "\n", identity ??= Identity(commit), isSigned);
    }

    private Person Identity(ObjectId commit)
    {
        var name = host.Environment["GIT_COMMITTER_NAME"] ?? Configured("name");
        var email = host.Environment["GIT_COMMITTER_EMAIL"] ?? Configured("email") ?? host.Environment["EMAIL"];
        if (name is not null && email is not null)
        {
            return new Person(name, email);
        }

        var committer = repository.ReadText(commit).Committer;
        var person = new Person(name ?? OrUnknown(committer.Name), email ?? OrUnknown(committer.Email));
        var shown = RawText.Printable($"{person.Name} <{person.Email}>");
        host.Warn(
            $"Git has no user name or no email here, so the commit's committer is the tagger: {shown}. "
                + "Set user.name and user.email to change that."
        );
        return person;
    }

    private string? Configured(string key) =>
        new[] { "committer." + key, "user." + key }
            .Select(repository.Config)
            .FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));

    private static string OrUnknown(string text) => text.Length > 0 ? text : "unknown";
}

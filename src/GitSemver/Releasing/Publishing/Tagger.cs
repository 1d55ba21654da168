using GitSemver.Git;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;

namespace GitSemver.Releasing.Publishing;

/// <summary>Creates a plan's tags, all or none, and never moves one.</summary>
internal sealed class Tagger(IRepository repository, Host host, TagStyle style)
{
    private Person? identity;

    /// <param name="tags">The plan's.</param>
    /// <param name="target">Where to push them; null not to.</param>
    public PublishResult Tag(IReadOnlyList<PlannedTag> tags, PushTarget? target)
    {
        List<OutgoingRef> made = [];
        try
        {
            foreach (var tag in tags)
            {
                var isNew = !tag.Exists && Create(tag.Name, tag.Commit.Id, tag.Notes);
                made.Add(new OutgoingRef(Ref.Tags, tag.Name, tag.Commit.Id, isNew));
            }
        }
        catch
        {
            made.FindAll(tag => tag.IsNew).ForEach(tag => repository.WithdrawTag(tag.Name));
            throw;
        }

        return target is null || made.Count == 0
            ? new PublishResult([.. made.Where(tag => tag.IsNew).Select(tag => tag.Name)], [])
            : new Publisher(target, repository, made).Push();
    }

    private bool Create(string name, ObjectId commit, string notes)
    {
        var annotation = style.IsLightweight ? null : Annotate(style.Message ?? $"{name}\n{notes}", commit);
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
        var isSigned = style.IsSigned || ConfigFile.IsTrue(repository.Config("tag.gpgSign"));
        identity ??= new Identity(repository, host).On(commit, "tagger");
        return new Annotation(message.TrimEnd() + "\n", identity, isSigned);
    }
}

using GitSemver.Git;
using GitSemver.Text;

namespace GitSemver.Releasing;

/// <param name="IsDryRun">Whether to check everything and make nothing.</param>
/// <param name="Pushes">Whether to send the tag to a remote.</param>
/// <param name="Remote">Null for the usual one.</param>
/// <param name="Signs">Whether to sign it, whatever <c>tag.gpgSign</c> says.</param>
/// <param name="IsLightweight">Whether to make a bare ref with no annotation.</param>
/// <param name="Message">Null for the release notes.</param>
/// <param name="AllowsDirty">Whether uncommitted changes are let pass.</param>
internal sealed record TagOptions(
    bool IsDryRun = false,
    bool Pushes = false,
    string? Remote = null,
    bool Signs = false,
    bool IsLightweight = false,
    string? Message = null,
    bool AllowsDirty = false);

/// <summary>Creates a release's tag, and never moves one.</summary>
internal sealed class Tagger(Releaser releaser, TagOptions options)
{
    private readonly Project project = releaser.View.Project;
    private readonly ObjectId commit = releaser.View.Commit.Id;

    /// <summary>Whether the tag was made by this call.</summary>
    public bool Tag(Release release)
    {
        if (release.Existing is null)
        {
            DemandTaggable();
        }

        var publisher = options.Pushes ? new Publisher(project, options.Remote) : null;
        if (options.IsDryRun)
        {
            return false;
        }

        var isNew = release.Existing is null && Create(release.TagName);
        publisher?.Push(Ref.Tags, release.TagName, release.Existing?.Commit.Id ?? commit, isNew);
        return isNew;
    }

    private void DemandTaggable()
    {
        if (releaser.Rules.BranchFault is { } fault)
        {
            throw GitSemverException.Refused(fault);
        }

        if (!options.AllowsDirty && project.IsDirty(releaser.View.Settings.Paths))
        {
            throw GitSemverException.Refused(
                "There are uncommitted changes, which the tag would not hold. Commit or stash them, or pass --allow-dirty.");
        }
    }

    private bool Create(string name)
    {
        if (project.Repository.TryCreateTag(new NewTag(name, commit, options.IsLightweight ? null : Annotate(name))))
        {
            return true;
        }

        // Another job got there first. If it tagged the same commit, the work is done.
        var winner = project.Repository.Refs(Ref.Tags).FirstOrDefault(tag => tag.Name == name);
        if (winner?.Peeled != commit)
        {
            throw GitSemverException.Refused($"The name {name} is taken. Tags are never moved; `git semver next-version` names a free version.");
        }

        return false;
    }

    private Annotation Annotate(string name)
    {
        var isSigned = options.Signs || project.Repository.Config("tag.gpgSign")?.ToLowerInvariant() is not (null or "false" or "no" or "off" or "0");
        var message = options.Message ?? $"{name}\n{ReleaseNotes.Sections(Unreleased.At(releaser.View, pastOwnRelease: true).Changes)}";
        return new Annotation(message.TrimEnd() + "\n", Identity(), isSigned);
    }

    private Person Identity()
    {
        string? Known(string variable, string key) =>
            project.Surroundings[variable]
                ?? new[] { "committer." + key, "user." + key }.Select(project.Repository.Config)
                    .FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));
        var (name, email) = (Known("GIT_COMMITTER_NAME", "name"), Known("GIT_COMMITTER_EMAIL", "email") ?? project.Surroundings["EMAIL"]);
        if (name is not null && email is not null)
        {
            return new Person(name, email);
        }

        var committer = project.Repository.ReadText(commit).Committer;
        var person = new Person(
            name ?? (committer.Name.Length > 0 ? committer.Name : "unknown"), email ?? (committer.Email.Length > 0 ? committer.Email : "unknown"));
        project.Surroundings.Warn(
            "Git has no user name or no email here, so the commit's committer is the tagger: "
            + $"{RawText.Printable($"{person.Name} <{person.Email}>")}. Set user.name and user.email to change that.");
        return person;
    }
}

using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Text;

namespace GitSemver.Releasing;

/// <summary>Pushes a new tag or branch, letting the remote decide races.</summary>
internal sealed class Publisher
{
    private readonly Remote remote;
    private readonly string name;

    /// <summary>Fails before anything is made where there is no remote or no git.</summary>
    public Publisher(GitCommand git, IRepository repository, string? remoteName)
    {
        name = remoteName
            ?? throw GitSemverException.Refused(
                "There is no remote to push to. Add one with `git remote add origin URL`, or leave out --push."
            );
        if (name.StartsWith('-'))
        {
            throw GitSemverException.Usage($"{Spelling.Quote(name)} is not a remote. `git remote` lists them.");
        }

        if (!git.IsInstalled)
        {
            throw GitSemverException.Refused(
                "--push needs the git command, which is not on PATH. Install git, or leave out --push."
            );
        }

        remote = new Remote(git, repository, name);
    }

    /// <param name="prefix"><see cref="Ref.Tags"/> or <see cref="Ref.Heads"/>.</param>
    /// <param name="shortName">The tag or branch.</param>
    /// <param name="commit">Its commit.</param>
    /// <param name="isNew">Whether this run made it, in which case a failure takes it away again.</param>
    public void Push(string prefix, string shortName, ObjectId commit, bool isNew)
    {
        var refName = prefix + shortName;
        var isPublished = false;
        try
        {
            var reason = remote.Push([refName]);
            var theirs = reason is null ? commit : remote.ListForPush()?.Find(each => each.Name == refName)?.Peeled;
            isPublished = theirs == commit;
            if (!isPublished)
            {
                throw GitSemverException.Refused(
                    theirs is { } other
                        ? $"{name} already has {shortName}, on another commit ({other.Short}). Nothing was changed. "
                            + $"Run again with --fetch to take the next free version. Git said:\n{reason}"
                        : $"Could not push {shortName} to {name}. Nothing was changed. "
                            + $"Fix what git reports, and run this again:\n{reason}"
                );
            }

            if (reason is not null && isNew && prefix == Ref.Tags)
            {
                remote.Adopt(refName);
            }
        }
        finally
        {
            if (isNew && !isPublished)
            {
                remote.Withdraw(refName);
            }
        }
    }
}

using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Releasing;

/// <summary>A tag or a branch to push.</summary>
/// <param name="Prefix"><see cref="Ref.Tags"/> or <see cref="Ref.Heads"/>.</param>
/// <param name="Name">Its name without that.</param>
/// <param name="Commit">Its commit.</param>
/// <param name="IsNew">Whether this run made it, in which case a failure takes it away again.</param>
internal sealed record Outgoing(string Prefix, string Name, ObjectId Commit, bool IsNew)
{
    public string RefName => Prefix + Name;
}

/// <summary>Pushes new tags or a new branch, letting the remote decide races.</summary>
internal sealed class Publisher
{
    private readonly Remote remote;

    /// <summary>Fails before anything is made where there is no remote or no git.</summary>
    public Publisher(GitCommand git, IRepository repository, string? name)
    {
        if (name is null)
        {
            throw GitSemverException.Refused(
                "There is no remote to push to. Add one with `git remote add origin URL`, or leave out --push."
            );
        }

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

    public string Name => remote.Name;

    /// <summary>The remote's tags and branches, as they were before this run pushed anything.</summary>
    private List<Ref> Listed =>
        field ??= remote.ListForPush(out var reason)
            ?? throw GitSemverException.Refused(
                $"Could not reach {Name}. Nothing was changed. Fix what git reports, and run this again:\n{reason}"
            );

    public bool Has(string tag, ObjectId commit) =>
        Listed.Exists(each => each.Peeled == commit && each.Name == Ref.Tags + tag);

    public RemoteRefs? FindMissing(RefSnapshot ours, IReadOnlyList<VersionSettings> projects) =>
        RemoteRefs.Find(remote, Listed, ours, projects);

    /// <summary>All of them, or none.</summary>
    public void Push(IReadOnlyList<Outgoing> refs)
    {
        var waiting = refs.ToList();
        try
        {
            while (waiting.Count > 0 && remote.Push(waiting.ConvertAll(each => each.RefName)) is { } reason)
            {
                var twins = Twins(waiting, reason);
                waiting.RemoveAll(twins.Contains);
                foreach (var twin in twins.Where(each => each is { IsNew: true, Prefix: Ref.Tags }))
                {
                    remote.Adopt(twin.RefName);
                }
            }

            waiting.Clear();
        }
        finally
        {
            foreach (var unpublished in waiting.Where(each => each.IsNew))
            {
                remote.Withdraw(unpublished.RefName);
            }
        }
    }

    /// <summary>
    /// After a failed push, those that another job has put on the same commit. Fails if there are none.
    /// </summary>
    private List<Outgoing> Twins(List<Outgoing> refs, string reason)
    {
        var theirs = (remote.ListForPush(out _) ?? []).ToDictionary(each => each.Name, each => each.Peeled);
        foreach (var each in refs)
        {
            if (theirs.GetValueOrDefault(each.RefName) is { } other && other != each.Commit)
            {
                throw GitSemverException.Refused(
                    $"{Name} already has {each.Name}, on another commit ({other.Short}). Nothing was changed. Run "
                        + $"again with --fetch to take the next free version. Git said:\n{reason}"
                );
            }
        }

        var twins = refs.FindAll(each => theirs.ContainsKey(each.RefName));
        if (twins.Count == 0)
        {
            throw GitSemverException.Refused(
                $"Could not push {Spelling.Some(refs.ConvertAll(each => each.Name))} to {Name}. Nothing was changed. "
                    + $"Fix what git reports, and run this again:\n{reason}"
            );
        }

        return twins;
    }
}

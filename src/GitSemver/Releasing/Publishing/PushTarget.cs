using GitSemver.Git;
using GitSemver.Git.External;

namespace GitSemver.Releasing.Publishing;

/// <summary>What one address had when it was asked.</summary>
internal sealed record RemoteListing(RemoteUrl Address, IReadOnlyDictionary<string, Ref> Refs)
{
    /// <summary>Null where it cannot be reached.</summary>
    public static RemoteListing? Of(RemoteUrl address, out string reason) =>
        address.List(out reason) is { } refs ? new RemoteListing(address, refs.ToDictionary(reference => reference.Name)) : null;

    public ObjectId? CommitOf(string refName) => Refs.GetValueOrDefault(refName)?.Peeled;

    /// <summary>The refs under a prefix, named without it.</summary>
    public IEnumerable<Ref> Under(string prefix) =>
        Refs.Values.Where(reference => reference.Name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(reference => reference with { Name = reference.Name[prefix.Length..] });
}

/// <summary>The places that a push will reach, as they are before it. Under --push, they are the truth.</summary>
internal sealed class PushTarget
{
    /// <summary>Fails before anything is made where there is no remote or no git.</summary>
    public PushTarget(GitCommand git, IRepository repository, string? name)
    {
        if (name is null)
        {
            throw GitSemverException.Refused(
                "There is no remote to push to. Add one with `git remote add origin URL`, or leave out --push."
            );
        }

        if (!git.IsInstalled)
        {
            throw GitSemverException.Refused(
                "--push needs the git command, which is not on PATH. Install git, or leave out --push."
            );
        }

        Remote = new Remote(git, repository, name);
    }

    public Remote Remote { get; }

    public string Name => Remote.Name;

    public List<RemoteListing> Listings =>
        field ??= Remote.PushAddresses.ConvertAll(address =>
            RemoteListing.Of(address, out var reason) ?? throw Unreachable(address, reason)
        );

    /// <summary>Empty for none.</summary>
    public string DefaultBranch
    {
        get
        {
            if (field is null)
            {
                var address = Remote.PushAddresses[0];
                var branch = address.DefaultBranch(out var reason);
                field = reason is null ? branch ?? "" : throw Unreachable(address, reason);
            }

            return field;
        }
    }

    /// <summary>The names of the addresses that do not have this tag on this commit.</summary>
    public List<string> Lacking(string tag, ObjectId commit) =>
        [.. Listings.Where(listing => listing.CommitOf(Ref.Tags + tag) != commit).Select(listing => listing.Address.Name)];

    public static GitSemverException Unreachable(RemoteUrl address, string reason) =>
        GitSemverException.Refused(
            $"Could not reach {address.Name}. Nothing was changed. Fix what git reports, and run this again:\n{reason}"
        );
}

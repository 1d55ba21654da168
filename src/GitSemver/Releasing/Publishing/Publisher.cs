using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Text;

namespace GitSemver.Releasing.Publishing;

/// <summary>A tag or a branch to push.</summary>
/// <param name="Prefix"><see cref="Ref.Tags"/> or <see cref="Ref.Heads"/>.</param>
/// <param name="Name">Its name without that.</param>
/// <param name="Commit">Its commit.</param>
/// <param name="IsNew">Whether this run made it, in which case it goes again unless some address takes it.</param>
internal sealed record Outgoing(string Prefix, string Name, ObjectId Commit, bool IsNew)
{
    public string RefName => Prefix + Name;
}

/// <summary>What a run has done, by the refs' short names.</summary>
/// <param name="Created">Those that it made, but for any that another job had published first.</param>
/// <param name="Pushed">Those that some address took from it.</param>
internal sealed record PublishResult(IReadOnlyList<string> Created, IReadOnlyList<string> Pushed)
{
    public static PublishResult None { get; } = new([], []);
}

/// <summary>Pushes new tags or a new branch to every address, letting the remote decide races.</summary>
internal sealed class Publisher(Destination destination, IRepository repository, IReadOnlyList<Outgoing> refs)
{
    private readonly HashSet<Outgoing> sent = [],
        twins = [];

    /// <summary>The addresses that answered when they were last asked.</summary>
    private List<RemoteListing> listings = [];

    private List<Address> Addresses => destination.Remote.PushAddresses;

    public PublishResult Push()
    {
        try
        {
            listings = destination.Listings;
            PushUntilDone();
        }
        catch
        {
            foreach (var unpublished in refs.Where(each => each.IsNew && !IsPublished(each)))
            {
                destination.Remote.Withdraw(unpublished.RefName);
            }

            throw;
        }

        var created = sent.Where(each => each.IsNew && !twins.Contains(each));
        return new PublishResult([.. created.Select(each => each.Name)], [.. sent.Select(each => each.Name)]);
    }

    private static bool Has(RemoteListing listing, Outgoing each) => listing.CommitOf(each.RefName) == each.Commit;

    /// <summary>After a failure it goes on as long as another job's tags on the same commits explain it.</summary>
    private void PushUntilDone()
    {
        var (waiting, reason) = (Unfinished(said: ""), "");
        for (var before = int.MaxValue; waiting.Count > 0; waiting = Unfinished($" Git said:\n{reason}"))
        {
            if (waiting.Count - twins.Count >= before)
            {
                throw Failure(waiting, reason);
            }

            before = waiting.Count - twins.Count;
            var result = destination.Remote.Push(waiting.ConvertAll(each => each.RefName));
            sent.UnionWith(waiting.Where(each => result.Sent.Contains(each.RefName)));
            if (result.Reason is null)
            {
                return;
            }

            reason = result.Reason;
            listings = [.. Addresses.Select(address => RemoteListing.Of(address, out _)).OfType<RemoteListing>()];

            // A connection may break after the remote has taken the tag.
            sent.UnionWith(waiting.Where(each => each.IsNew && !twins.Contains(each) && HasOurs(each)));
        }
    }

    /// <summary>The refs that some address still lacks. Another job's tag on the same commit replaces ours.</summary>
    private List<Outgoing> Unfinished(string said)
    {
        foreach (var (listing, each) in listings.SelectMany(_ => refs, (listing, each) => (listing, each)))
        {
            if (listing.CommitOf(each.RefName) is { } other && other != each.Commit)
            {
                var fix = each is { IsNew: false, Prefix: Ref.Tags }
                    ? $"Delete this clone's with `git tag -d {Spelling.ShellWord(each.Name)}`, and run"
                    : "Run";
                throw GitSemverException.Refused(
                    $"{listing.Address.Name} already has {each.Name}, on another commit ({other.Short}). "
                        + $"{Outcome()} {fix} again with --fetch to take the next free version.{said}"
                );
            }

            var isTwin = each is { IsNew: true, Prefix: Ref.Tags } && Has(listing, each) && !sent.Contains(each);
            if (isTwin && twins.Add(each))
            {
                listing.Address.Adopt(each.RefName);
            }
        }

        return [.. refs.Where(each => listings.Count(listing => Has(listing, each)) < Addresses.Count)];
    }

    private bool IsPublished(Outgoing each) => sent.Contains(each) || listings.Exists(listing => Has(listing, each));

    /// <summary>Whether an address has the very tag object that this run made.</summary>
    private bool HasOurs(Outgoing each) =>
        repository.Refs(each.Prefix).FirstOrDefault(local => local.Name == each.Name) is { IsAnnotated: true } ours
        && listings.Exists(listing => listing.Refs.GetValueOrDefault(each.RefName)?.Id == ours.Id);

    private GitSemverException Failure(List<Outgoing> waiting, string reason)
    {
        var done = listings.Where(listing => waiting.TrueForAll(each => Has(listing, each)));
        var failed = Addresses.Except(done.Select(listing => listing.Address)).Select(address => address.Name);
        return GitSemverException.Refused(
            $"Could not push {Spelling.Some(waiting.ConvertAll(each => each.Name))} to {Spelling.Some([.. failed])}. "
                + $"{Outcome()} Fix what git reports, and run this again to finish:\n{reason}"
        );
    }

    private string Outcome()
    {
        if (sent.Count + twins.Count > 0)
        {
            var kept = sent.Union(twins).ToList();
            var places = listings.Where(listing => kept.Exists(each => Has(listing, each)));
            return $"This clone keeps {Spelling.Some(kept.ConvertAll(each => each.Name))}, now published at "
                + $"{Spelling.Some([.. places.Select(each => each.Address.Name).DefaultIfEmpty("another address")])}.";
        }

        return listings.Count == Addresses.Count
            ? "Nothing was changed."
            : "This clone is as it was, but the remote no longer answers, so the push may have arrived.";
    }
}

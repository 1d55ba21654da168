using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Text;

namespace GitSemver.Releasing.Publishing;

/// <summary>A tag or a branch to push.</summary>
/// <param name="Prefix"><see cref="Ref.Tags"/> or <see cref="Ref.Heads"/>.</param>
/// <param name="Name">Its name without that.</param>
/// <param name="Commit">Its commit.</param>
/// <param name="IsNew">Whether this run made it, in which case it goes again unless some address takes it.</param>
internal sealed record OutgoingRef(string Prefix, string Name, ObjectId Commit, bool IsNew)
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
internal sealed class Publisher(PushTarget destination, IRepository repository, IReadOnlyList<OutgoingRef> refs)
{
    private readonly HashSet<OutgoingRef> sent = [],
        twins = [];

    /// <summary>The addresses that answered when they were last asked.</summary>
    private List<RemoteListing> listings = [];

    private List<RemoteUrl> Addresses => destination.Remote.PushAddresses;

    public PublishResult Push()
    {
        try
        {
            listings = destination.Listings;
            PushUntilDone();
        }
        catch
        {
            foreach (var unpublished in refs.Where(other => other.IsNew && !IsPublished(other)))
            {
                destination.Remote.Withdraw(unpublished.RefName);
            }

            throw;
        }

        var created = sent.Where(other => other.IsNew && !twins.Contains(other));
        return new PublishResult([.. created.Select(other => other.Name)], [.. sent.Select(other => other.Name)]);
    }

    private static bool Has(RemoteListing listing, OutgoingRef other) => listing.CommitOf(other.RefName) == other.Commit;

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
            var result = destination.Remote.Push(waiting.ConvertAll(other => other.RefName));
            sent.UnionWith(waiting.Where(other => result.Sent.Contains(other.RefName)));
            if (result.Reason is null)
            {
                return;
            }

            reason = result.Reason;
            listings = [.. Addresses.Select(address => RemoteListing.Of(address, out _)).OfType<RemoteListing>()];

            // A connection may break after the remote has taken the tag.
            sent.UnionWith(waiting.Where(other => other.IsNew && !twins.Contains(other) && HasOurs(other)));
        }
    }

    /// <summary>The refs that some address still lacks. Another job's tag on the same commit replaces ours.</summary>
    private List<OutgoingRef> Unfinished(string said)
    {
        foreach (var (listing, each) in listings.SelectMany(_ => refs, (listing, other) => (listing, other)))
        {
            if (listing.CommitOf(each.RefName) is { } other && other != each.Commit)
            {
                var fix = each is { IsNew: false, Prefix: Ref.Tags }
                    ? $"Delete this clone's with `git tag -d {Wording.QuoteForShell(each.Name)}`, and run"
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

        return [.. refs.Where(other => listings.Count(listing => Has(listing, other)) < Addresses.Count)];
    }

    private bool IsPublished(OutgoingRef other) => sent.Contains(other) || listings.Exists(listing => Has(listing, other));

    /// <summary>Whether an address has the very tag object that this run made.</summary>
    private bool HasOurs(OutgoingRef other) =>
        repository.Refs(other.Prefix).FirstOrDefault(local => local.Name == other.Name) is { IsAnnotated: true } ours
        && listings.Exists(listing => listing.Refs.GetValueOrDefault(other.RefName)?.Id == ours.Id);

    private GitSemverException Failure(List<OutgoingRef> waiting, string reason)
    {
        var done = listings.Where(listing => waiting.TrueForAll(other => Has(listing, other)));
        var failed = Addresses.Except(done.Select(listing => listing.Address)).Select(address => address.Name);
        return GitSemverException.Refused(
            $"Could not push {Wording.List(waiting.ConvertAll(other => other.Name))} to {Wording.List([.. failed])}. "
                + $"{Outcome()} Fix what git reports, and run this again to finish:\n{reason}"
        );
    }

    private string Outcome()
    {
        if (sent.Count + twins.Count > 0)
        {
            var kept = sent.Union(twins).ToList();
            var places = listings.Where(listing => kept.Exists(other => Has(listing, other)));
            return $"This clone keeps {Wording.List(kept.ConvertAll(other => other.Name))}, now published at "
                + $"{Wording.List([.. places.Select(listing => listing.Address.Name).DefaultIfEmpty("another address")])}.";
        }

        return listings.Count == Addresses.Count
            ? "Nothing was changed."
            : "This clone is as it was, but the remote no longer answers, so the push may have arrived.";
    }
}

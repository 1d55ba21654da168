using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Releasing.Planning;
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

/// <summary>Pushes new tags or a new branch to every URL, letting the remote decide races.</summary>
internal sealed class Publisher(PushTarget target, IRepository repository, IReadOnlyList<OutgoingRef> refs)
{
    /// <summary>The refs that some URL took from this run.</summary>
    private readonly HashSet<OutgoingRef> sent = [];

    /// <summary>The tags that another job pushed first, on the same commit. Theirs have replaced ours.</summary>
    private readonly HashSet<OutgoingRef> adopted = [];

    /// <summary>The URLs that answered when they were last asked.</summary>
    private Dictionary<RemoteUrl, RemoteListing> listings = target.Listings;

    private List<RemoteUrl> Urls => target.Remote.PushAddresses;

    public PublishResult Push()
    {
        try
        {
            PushUntilDone();
        }
        catch
        {
            foreach (var unpublished in refs.Where(outgoing => outgoing.IsNew && !IsPublished(outgoing)))
            {
                target.Remote.Withdraw(unpublished.RefName);
            }

            throw;
        }

        var created = sent.Where(outgoing => outgoing.IsNew && !adopted.Contains(outgoing));
        return new PublishResult(NamesOf(created), NamesOf(sent));
    }

    private static bool Has(RemoteListing listing, OutgoingRef outgoing) =>
        listing.CommitOf(outgoing.RefName) == outgoing.Commit;

    private static List<string> NamesOf(IEnumerable<OutgoingRef> refs) => [.. refs.Select(outgoing => outgoing.Name)];

    /// <summary>After a failure it tries again, as long as another job's tags on the same commits explain it.</summary>
    private void PushUntilDone()
    {
        var waiting = Unfinished(gitSaid: "");
        while (waiting.Count > 0)
        {
            var outstanding = waiting.Count - adopted.Count;
            var result = target.Remote.Push(waiting.ConvertAll(outgoing => outgoing.RefName));
            target.Show(result.Remarks);
            sent.UnionWith(waiting.Where(outgoing => result.Sent.Contains(outgoing.RefName)));
            if (result.Reason is null)
            {
                return;
            }

            // A connection may break after the remote has taken the tag.
            ListAgain();
            sent.UnionWith(waiting.Except(adopted).Where(outgoing => outgoing.IsNew && HasOurs(outgoing)));

            waiting = Unfinished($" Git said:\n{result.Reason}");
            if (waiting.Count > 0 && waiting.Count - adopted.Count >= outstanding)
            {
                throw Failure(waiting, result.Reason);
            }
        }
    }

    private void ListAgain()
    {
        listings = [];
        foreach (var url in Urls)
        {
            if (PushTarget.List(url, out _) is { } listing)
            {
                listings[url] = listing;
            }
        }
    }

    /// <summary>The refs that some URL still lacks. Another job's tag on the same commit replaces ours.</summary>
    private List<OutgoingRef> Unfinished(string gitSaid)
    {
        foreach (var (url, listing) in listings)
        {
            foreach (var outgoing in refs)
            {
                EnsureNotTaken(listing, outgoing, gitSaid);
                var isTheirs = outgoing is { IsNew: true, Prefix: Ref.Tags } && !sent.Contains(outgoing);
                if (isTheirs && Has(listing, outgoing) && adopted.Add(outgoing))
                {
                    url.Adopt(outgoing.RefName);
                }
            }
        }

        return [.. refs.Where(outgoing => listings.Values.Count(listing => Has(listing, outgoing)) < Urls.Count)];
    }

    private void EnsureNotTaken(RemoteListing listing, OutgoingRef outgoing, string gitSaid)
    {
        if (listing.CommitOf(outgoing.RefName) is not { } other || other == outgoing.Commit)
        {
            return;
        }

        var fix = outgoing is { IsNew: false, Prefix: Ref.Tags }
            ? $"Delete this clone's with `git tag -d {Wording.QuoteForShell(outgoing.Name)}`, and run"
            : "Run";
        throw GitSemverException.Refused(
            $"{listing.Name} already has {outgoing.Name}, on another commit ({other.Short}). "
                + $"{Outcome()} {fix} again with --fetch to take the next free version.{gitSaid}"
        );
    }

    private bool IsPublished(OutgoingRef outgoing) =>
        sent.Contains(outgoing) || listings.Values.Any(listing => Has(listing, outgoing));

    /// <summary>Whether a URL has the very tag object that this run made.</summary>
    private bool HasOurs(OutgoingRef outgoing)
    {
        var ours = repository.Refs(outgoing.Prefix).FirstOrDefault(local => local.Name == outgoing.Name);
        return ours is { IsAnnotated: true }
            && listings.Values.Any(listing => listing.Refs.GetValueOrDefault(outgoing.RefName)?.Id == ours.Id);
    }

    private GitSemverException Failure(List<OutgoingRef> waiting, string reason)
    {
        bool HasAll(RemoteUrl url) =>
            listings.TryGetValue(url, out var listing) && waiting.TrueForAll(outgoing => Has(listing, outgoing));
        var failed = Urls.Where(url => !HasAll(url)).Select(url => url.Name);
        return GitSemverException.Refused(
            $"Could not push {Wording.List(NamesOf(waiting))} to {Wording.List([.. failed])}. "
                + $"{Outcome()} Fix what git reports, and run this again to finish:\n{reason}"
        );
    }

    private string Outcome()
    {
        if (sent.Count + adopted.Count > 0)
        {
            var kept = sent.Union(adopted).ToList();
            var places = listings.Values.Where(listing => kept.Exists(outgoing => Has(listing, outgoing)));
            return $"This clone keeps {Wording.List(NamesOf(kept))}, now published at "
                + $"{Wording.List([.. places.Select(listing => listing.Name).DefaultIfEmpty("another address")])}.";
        }

        return listings.Count == Urls.Count
            ? "Nothing was changed."
            : "This clone is as it was, but the remote no longer answers, so the push may have arrived.";
    }
}

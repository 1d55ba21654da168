using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;
using GitSemver.Api.Listings.Roslyn;

namespace GitSemver.Api.Listings;

/// <summary>Finds which listing of one commit is which of another, and sums up how they differ.</summary>
internal sealed class ListingComparison
{
    private readonly List<MemberChanges> pairs = [];
    private readonly List<Finding> warnings = [];
    private readonly List<Listing> followed = [];
    private readonly List<Listing> dropped;
    private readonly List<Listing> fresh;
    private readonly IReadOnlyDictionary<string, Lazy<Listing>> kept;
    private readonly Func<string, bool> isStillBuilt;

    private ListingComparison(
        IReadOnlyDictionary<string, Lazy<Listing>> before,
        IReadOnlyDictionary<string, Lazy<Listing>> after,
        IReadOnlyCollection<string> changed,
        Func<string, bool> isStillBuilt
    )
    {
        List<Listing> OnlyIn(IReadOnlyDictionary<string, Lazy<Listing>> side) =>
            [
                .. changed
                    .Where(name => side.ContainsKey(name) && !kept.ContainsKey(name))
                    .Select(name => side[name].Value)
                    .Where(listing => listing.Declarations.Any()),
            ];

        this.isStillBuilt = isStillBuilt;
        kept = after.Where(pair => before.ContainsKey(pair.Key)).ToDictionary();
        (dropped, fresh) = (OnlyIn(before), OnlyIn(after));
        foreach (var name in changed.Where(kept.ContainsKey))
        {
            Pair(before[name].Value, after[name].Value);
        }

        PairMoved();
        foreach (var listing in dropped.ToList().Where(listing => !HasLibraryLeft(listing)))
        {
            PairWithSuccessors(listing);
        }
    }

    /// <param name="before">The earlier commit's listings by name, each read only when it is needed.</param>
    /// <param name="after">The later commit's.</param>
    /// <param name="changed">The names of those that differ.</param>
    /// <param name="isStillBuilt">Whether the later commit has the project that a listing lay in.</param>
    public static LibraryChanges Between(
        IReadOnlyDictionary<string, Lazy<Listing>> before,
        IReadOnlyDictionary<string, Lazy<Listing>> after,
        IReadOnlyCollection<string> changed,
        Func<string, bool> isStillBuilt
    ) => new ListingComparison(before, after, changed, isStillBuilt).Sum();

    private static Listing Common(List<Listing> listings) =>
        listings.Aggregate(
            (all, next) => new("", all.Format, [new Section([.. all.Declarations.Intersect(next.Declarations)])])
        );

    private static IEnumerable<Member> MembersOf(List<Listing> listings) =>
        listings.SelectMany(listing => listing.MembersOf(listing.Declarations, new TypeHints()));

    /// <summary>Listings in different formats cannot be compared, so a change of tool starts afresh.</summary>
    private void Pair(Listing before, Listing after)
    {
        if (before.Format == after.Format || before.Format is null || after.Format is null)
        {
            pairs.Add(ListingPair.Compare(before, after));
        }
        else
        {
            NotCompared(after, "is in another format than the last release's listing");
        }
    }

    /// <summary>A listing has moved to the new one for its framework that shares most of its types.</summary>
    private void PairMoved()
    {
        var moves =
            from old in dropped
            from now in fresh
            where old.Format == now.Format && old.Framework == now.Framework
            let shared = old.CountSharedTypes(now)
            where shared > 0
            orderby shared descending
            select (old, now);
        foreach (var (old, now) in moves.ToList().Where(move => dropped.Contains(move.old) && fresh.Contains(move.now)))
        {
            Pair(old, now);
            dropped.Remove(old);
            fresh.Remove(now);
            followed.Add(old);
        }
    }

    /// <summary>Whether another framework's listing goes on, and speaks for the library.</summary>
    private bool HasLibraryLeft(Listing listing)
    {
        var library = Listing.LibraryOf(listing.Name);
        return kept.Keys.Concat(followed.Select(other => other.Name)).Any(name => Listing.LibraryOf(name) == library)
            || followed
                .Concat(kept.Values.Select(other => other.Value))
                .Any(other => listing.CountSharedTypes(other) > 0);
    }

    /// <summary>Where all of a library's frameworks were replaced, only what all of them have or had counts.</summary>
    private void PairWithSuccessors(Listing listing)
    {
        var successors = fresh.FindAll(other => listing.CountSharedTypes(other) > 0);
        if (successors.Count == 0)
        {
            PairWithNothing(listing);
            return;
        }

        var siblings = dropped.FindAll(other => other.Format == listing.Format && listing.CountSharedTypes(other) > 0);
        var comparable = successors.FindAll(other => other.Format == listing.Format);
        if (siblings[0] == listing)
        {
            Pair(Common(siblings), comparable.Count > 0 ? Common(comparable) : successors[0]);
        }
    }

    /// <summary>A library that is gone has lost its members. One that is only no longer listed has not.</summary>
    private void PairWithNothing(Listing listing)
    {
        if (listing.Format is RoslynFormat && isStillBuilt(listing.Name))
        {
            NotCompared(listing, "is gone, though its project is not");
        }
        else
        {
            Pair(listing, new Listing(listing.Name, listing.Format, []));
        }
    }

    private void NotCompared(Listing listing, string reason) =>
        warnings.Add(
            Finding.Warning(
                "api-listing",
                $"{listing.Name} {reason}, so that API is not compared.",
                "If it has changed, say so in a commit."
            )
        );

    private LibraryChanges Sum() => new(pairs, warnings) { Dropped = MembersOf(dropped), Fresh = MembersOf(fresh) };
}

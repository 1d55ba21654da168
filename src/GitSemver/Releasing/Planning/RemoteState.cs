using GitSemver.Git;

namespace GitSemver.Releasing.Planning;

/// <summary>The refs that one of a remote's URLs had when it was asked.</summary>
/// <param name="Name">The remote's name, or else the URL.</param>
/// <param name="IsFetchedFrom">Whether it is the one that remote-tracking branches come from.</param>
/// <param name="Refs">By their whole names.</param>
internal sealed record RemoteListing(string Name, bool IsFetchedFrom, IReadOnlyDictionary<string, Ref> Refs)
{
    public ObjectId? CommitOf(string refName) => Refs.GetValueOrDefault(refName)?.Peeled;

    /// <summary>The refs under a prefix, named without it.</summary>
    public IEnumerable<Ref> Under(string prefix) =>
        Refs.Values.Where(reference => reference.Name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(reference => reference with { Name = reference.Name[prefix.Length..] });
}

/// <summary>The remote as it is before a push. Under --push it is the truth, and the clone only a copy.</summary>
/// <param name="Name">The remote's name, or its URL.</param>
/// <param name="Listings">One for each URL that a push reaches.</param>
/// <param name="LastSeenBranches">The remote-tracking branches, as they were before this run fetched anything.</param>
internal sealed record RemoteState(
    string Name,
    IReadOnlyList<RemoteListing> Listings,
    IReadOnlyList<Ref> LastSeenBranches
)
{
    /// <summary>Empty for none, and where no branch's role depends on it.</summary>
    public string DefaultBranch { get; init; } = "";

    public IEnumerable<Ref> Tags => Listings.SelectMany(listing => listing.Under(Ref.Tags));

    public IEnumerable<Ref> Branches => Listings.SelectMany(listing => listing.Under(Ref.Heads));

    public bool Has(string refName) => Listings.Any(listing => listing.Refs.ContainsKey(refName));

    /// <summary>The names of the URLs that do not have this tag on this commit.</summary>
    public List<string> Lacking(string tag, ObjectId commit) =>
        [.. Listings.Where(listing => listing.CommitOf(Ref.Tags + tag) != commit).Select(listing => listing.Name)];

    /// <summary>The plans whose tag some URL lacks.</summary>
    public List<ProjectPlan> Unpublished(List<ProjectPlan> plans) =>
        plans.FindAll(plan => plan.Release is { } release && Lacking(release.TagName, plan.Commit.Id).Count > 0);

    /// <summary>Those, and the plans with nothing due, which may seem so for a tag that the remote lacks.</summary>
    public List<ProjectPlan> Undecided(List<ProjectPlan> plans) =>
        [.. plans.Where(plan => plan is { Release: null, IsClosed: false }), .. Unpublished(plans)];

    /// <summary>Where this clone last saw one of the remote's branches.</summary>
    public ObjectId? LastSeen(string branch) =>
        LastSeenBranches.FirstOrDefault(tracking => tracking.Name == $"{Name}/{branch}")?.Peeled;
}

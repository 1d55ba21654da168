using GitSemver.Git;
using GitSemver.Settings;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Publishing;

/// <summary>What a remote has that a release must reckon with, and this clone lacks.</summary>
/// <param name="Missing">The names of those version tags and release branches.</param>
/// <param name="Refs">The refs as they would be after a fetch.</param>
internal sealed record RemoteRefs(IReadOnlyList<string> Missing, RefSnapshot Refs)
{
    /// <summary>The tags among them that this clone has on other commits, which no fetch replaces.</summary>
    public IReadOnlyList<string> Differing { get; private init; } = [];

    /// <summary>Null where the clone lacks nothing. Else it gets the commits, but no ref is written.</summary>
    public static RemoteRefs? Find(PushTarget remote, RefSnapshot ours, IReadOnlyList<VersionSettings> projects)
    {
        var known = ours.Tags.ToDictionary(tag => tag.Name, tag => tag.Peeled);
        bool IsMissing(Ref tag) =>
            known.GetValueOrDefault(tag.Name) != tag.Peeled && VersionOf(tag, projects) is not null;
        var tags = remote.Listings.SelectMany(listing => listing.Under(Ref.Tags)).Where(IsMissing).ToList();
        var lines = remote
            .Listings.SelectMany(listing => Moved(listing, remote, ours))
            .Where(branch => projects.Any(settings => BranchDescription.Of(branch.Name, settings).CutsLine));
        var highestFirst = tags.OrderByDescending(tag => VersionOf(tag, projects));
        var missing = highestFirst.Concat(lines).Select(reference => reference.Name).Distinct().ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        bool Matters(string branch) =>
            branch == ours.HeadBranch
            || projects.Any(settings => BranchDescription.Of(branch, settings).Stage is not null);
        return new RemoteRefs(missing, With(remote, ours, IsMissing, Matters))
        {
            Differing = [.. tags.Select(tag => tag.Name).Where(known.ContainsKey).Distinct()],
        };
    }

    /// <summary>Our refs, with some of the remote's. It gets their commits, and writes no ref.</summary>
    public static RefSnapshot With(
        PushTarget remote,
        RefSnapshot ours,
        Func<Ref, bool> takesTag,
        Func<string, bool> takesBranch
    )
    {
        List<Ref> tags = [],
            branches = [];
        foreach (var listing in remote.Listings)
        {
            var newTags = listing.Under(Ref.Tags).Where(takesTag).Except(tags).ToList();
            var moved = Moved(listing, remote, ours).Where(reference => takesBranch(reference.Name)).Except(branches).ToList();
            var names = newTags.Select(tag => Ref.Tags + tag.Name).Concat(moved.Select(reference => Ref.Heads + reference.Name));
            if (listing.Address.FetchCommits(names) is { } reason)
            {
                throw PushTarget.Unreachable(listing.Address, reason);
            }

            tags.AddRange(newTags);
            branches.AddRange(moved);
        }

        return ours.With(tags, branches.Select(branch => branch with { Name = TrackingName(remote, ours, branch) }));
    }

    private static IEnumerable<Ref> Moved(RemoteListing listing, PushTarget remote, RefSnapshot ours)
    {
        var tracked = ours.RemoteBranches.ToDictionary(branch => branch.Name, branch => branch.Peeled);
        return listing
            .Under(Ref.Heads)
            .Where(branch => tracked.GetValueOrDefault(TrackingName(remote, ours, branch)) != branch.Peeled);
    }

    // A URL has slashes of its own, which would be taken for part of the branch's name.
    private static string TrackingName(PushTarget remote, RefSnapshot ours, Ref branch) =>
        $"{(ours.Remotes.Contains(remote.Name) ? remote.Name : "remote")}/{branch.Name}";

    private static SemanticVersion? VersionOf(Ref tag, IReadOnlyList<VersionSettings> projects) =>
        projects.Select(settings => settings.ReadTag(tag.Name)?.Version).FirstOrDefault(version => version is not null);
}

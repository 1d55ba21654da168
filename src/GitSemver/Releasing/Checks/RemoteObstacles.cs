using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Text;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Finds where a release would rest on something that the remote does not have.</summary>
/// <param name="destination">Where the push goes.</param>
/// <param name="tracked">The remote-tracking branches as this clone last saw them.</param>
internal sealed class RemoteObstacles(PushTarget destination, IReadOnlyList<Ref> tracked)
{
    private readonly HashSet<ObjectId> fetched = [];

    /// <summary>A tag that only this clone has is no base for a release that everyone gets.</summary>
    /// <param name="facts">The project.</param>
    /// <param name="own">The tag on this commit that is to be pushed, if it exists already.</param>
    public string? UnpublishedBase(ReleaseFacts facts, VersionTag? own)
    {
        foreach (var tag in BasesOf(facts, own))
        {
            if (destination.Lacking(tag.Name, tag.Commit.Id) is [_, ..] places)
            {
                return $"The version rests on {tag.Name}, which {Wording.List(places)} lacks or has deleted. "
                    + PushOrDelete(tag);
            }
        }

        return null;
    }

    /// <summary>Where the remote has released the commit under another number, this clone's tag is stale.</summary>
    /// <param name="facts">The project.</param>
    /// <param name="own">The tag on this commit that is to be pushed.</param>
    public string? SecondRelease(ReleaseFacts facts, VersionTag own)
    {
        bool IsOtherRelease(Ref tag) =>
            tag.Peeled == own.Commit.Id
            && !facts.Build.Settings.Ignores(tag.Name)
            && facts.Build.Settings.ReadTag(tag.Name) is { MayFloat: false, Version: { IsPrerelease: false } version }
            && version.CompareTo(own.Version) != 0;

        var tags = destination.Listings.SelectMany(listing => listing.Under(Ref.Tags)).ToList();
        if (own.Version.IsPrerelease || tags.Exists(tag => tag.Name == own.Name))
        {
            return null;
        }

        return tags.Where(IsOtherRelease).Select(tag => tag.Name).FirstOrDefault() is { } other
            ? $"{destination.Name} has released this commit as {other}, and lacks or has deleted {own.Name}. "
                + PushOrDelete(own)
            : null;
    }

    /// <summary>A commit may be behind its branch, or made on top of it, but not left out of it.</summary>
    public string? Diverged(Commit commit, string branch)
    {
        foreach (var listing in destination.Listings)
        {
            if (listing.CommitOf(Ref.Heads + branch) is not { } id || id == commit.Id)
            {
                continue;
            }

            var seen = tracked.FirstOrDefault(reference => reference.Name == $"{destination.Name}/{branch}")?.Peeled;
            if (id != seen && fetched.Add(id) && listing.Address.FetchCommits([Ref.Heads + branch]) is { } reason)
            {
                throw PushTarget.Unreachable(listing.Address, reason);
            }

            var earlier = listing.Address.IsFetchedFrom && seen is { } old ? commit.Graph[old] : null;
            if (IsLeftOut(commit, commit.Graph[id], earlier))
            {
                return $"Commit {commit} has diverged from {branch} on {listing.Address.Name}, which has moved on "
                    + "without it, as after a forced push. Release from that branch as it is now, or push this commit "
                    + "to it first.";
            }
        }

        return null;
    }

    private string PushOrDelete(VersionTag tag)
    {
        var (remote, name) = (Wording.QuoteForShell(destination.Name), Wording.QuoteForShell(tag.Name));
        return $"If it is a release, push it: `git push {remote} {name}`. If not, delete it here: `git tag -d {name}`.";
    }

    /// <summary>What the branch once held and holds no more was dropped, not made in this job.</summary>
    private static bool IsLeftOut(Commit commit, Commit tip, Commit? earlierTip)
    {
        var ahead = RangeWalk.Since(commit, tip).Count;
        return ahead > 0 && (!RangeWalk.Reaches(commit, tip) || RangeWalk.Since(commit, tip, earlierTip).Count < ahead);
    }

    private static IEnumerable<VersionTag> BasesOf(ReleaseFacts facts, VersionTag? own)
    {
        VersionTag? release;
        try
        {
            release = LastRelease.Before(facts.Build, pastOwnRelease: own is not null).Tag;
        }
        catch (TooShallowException)
        {
            // Then the clone has no earlier release that the remote could lack.
            release = null;
        }

        return new[] { facts.Calculation.Base, release }.OfType<VersionTag>().Where(tag => tag.Commit != own?.Commit);
    }
}

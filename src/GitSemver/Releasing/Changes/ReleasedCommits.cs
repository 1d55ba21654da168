using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Changes;

/// <summary>
/// Answers "is this change released?". It is only if the release that we build on has it: the commit itself, a copy of
/// it, or the superseded prerelease that it was in.
/// </summary>
/// <param name="Facts">The commit that is looked back from.</param>
/// <param name="Ends">The commits at which what that release has ends, the newest first.</param>
internal sealed record ReleasedCommits(BuildFacts Facts, IReadOnlyList<Commit> Ends)
{
    /// <summary>False where the question is only what one tag or revision lacks.</summary>
    public bool IncludesSupersededPrereleases { get; init; }

    /// <summary>The lower releases that were merged in. What a merge took nothing of is no change here.</summary>
    public IReadOnlyList<Commit> LowerReleases { get; init; } = [];

    /// <param name="range">Commits that the release does not contain, children first.</param>
    /// <param name="own">Those of them that change the project.</param>
    /// <param name="reader">Reads their messages.</param>
    public HashSet<Commit> Among(List<Commit> range, List<Commit> own, ChangeReader reader)
    {
        HashSet<Commit> released = [.. DiscardedMerges.CommitsOf(LowerReleases, range, own, Facts)];

        // What descends from the release came after it, and most often that is everything.
        var descendants = Ends.Where(end => !Topology.IsChainTo(end, range))
            .Select(end => Topology.Descendants(end, range))
            .ToList();
        bool MayBeOlder(Commit commit) => descendants.Exists(later => !later.Contains(commit));
        var doubtful = descendants.Count == 0 ? [] : own.FindAll(MayBeOlder);
        if (doubtful.Count == 0)
        {
            return released;
        }

        if (IncludesSupersededPrereleases)
        {
            released.UnionWith(SupersededPrereleases.CommitsIn(range, Ends[0], Facts));
        }

        released.UnionWith(new CherryPicks(reader).Released([.. doubtful.Except(released)], Ends));
        return released;
    }
}

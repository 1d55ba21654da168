using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Changes;

/// <summary>
/// Answers "is this change released?". It is, if a release contains it, its copy, or the prerelease that it was in.
/// </summary>
/// <param name="Facts">The commit that is looked back from.</param>
/// <param name="Releases">The commits at which what has been released ends, the highest release first.</param>
internal sealed record ReleasedCommits(BuildFacts Facts, IReadOnlyList<Commit> Releases)
{
    /// <summary>False where the question is only what one tag or revision lacks.</summary>
    public bool IncludesSupersededPrereleases { get; init; }

    /// <param name="range">Commits that one of the releases lacks, children first.</param>
    /// <param name="own">Those of them that change the project.</param>
    /// <param name="reader">Reads their messages.</param>
    public HashSet<Commit> Among(List<Commit> range, List<Commit> own, ChangeReader reader)
    {
        // What descends from every release came after them all, and most often that is everything.
        var after = Releases
            .Where(release => !Topology.IsChainTo(release, range))
            .Select(release => Topology.Descendants(release, range))
            .ToList();
        var doubtful = after.Count == 0 ? [] : own.FindAll(commit => after.Exists(later => !later.Contains(commit)));
        if (doubtful.Count == 0)
        {
            return [];
        }

        HashSet<Commit> released = [.. Contained(range)];
        released.UnionWith(IncludesSupersededPrereleases ? SupersededPrereleases.CommitsIn(range, Releases[0], Facts) : []);
        released.UnionWith(new CherryPicks(reader).Released(doubtful.FindAll(commit => !released.Contains(commit)), Releases));
        return released;
    }

    /// <summary>The commits of a range that are in a lower release, as after merging a hotfix forward.</summary>
    public IEnumerable<Commit> Contained(List<Commit> range) =>
        Releases.Count > 1 ? range.Except(RangeWalk.Since(Facts.Commit, [.. Releases])) : [];
}

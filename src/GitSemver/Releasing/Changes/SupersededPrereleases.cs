using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Changes;

/// <summary>A prerelease's changes went out with its release, even if a squash left them out of its history.</summary>
internal static class SupersededPrereleases
{
    /// <param name="range">The commits since the last release, children first.</param>
    /// <param name="last">That release's commit.</param>
    /// <param name="facts">The commit that is looked back from.</param>
    public static IEnumerable<Commit> CommitsIn(List<Commit> range, Commit last, BuildFacts facts)
    {
        var inRange = range.ToHashSet();
        var prereleases = facts.Tags.ReadByName.Where(tag => tag.Version.IsPrerelease && inRange.Contains(tag.Commit));
        foreach (var prerelease in prereleases)
        {
            // A tag after its own release is a flavour of it, and a release on this very commit is yet to be read.
            if (
                BaseTags.ReleaseOf(prerelease, facts.Commit, facts) is { } release
                && release.Commit != facts.Commit
                && !RangeWalk.Reaches(prerelease.Commit, release.Commit)
            )
            {
                var commits = Topology.ChildrenFirst(RangeWalk.Since(prerelease.Commit, release.Commit));
                foreach (var commit in WithoutLeftOut(commits, last, facts))
                {
                    yield return commit;
                }
            }
        }
    }

    /// <summary>
    /// A release may be cut without a prerelease's last commits, and those are still due. It shows where the last
    /// release has a commit's files as they were before that commit.
    /// </summary>
    private static IEnumerable<Commit> WithoutLeftOut(List<Commit> commits, Commit release, BuildFacts facts)
    {
        var files = facts.Paths.Files;
        var differing = files.Between(release, facts.Commit).Select(file => file.Path).ToHashSet();
        bool IsLeftOut(Commit commit)
        {
            var paths = commit.Parents.Length == 1 ? files.Of(commit, commits)[0].Select(file => file.Path) : [];
            return paths.Any(differing.Contains)
                && !files.Between(commit.Parents[0], release).IntersectBy(paths, file => file.Path).Any();
        }

        var leftOut = commits.FindAll(IsLeftOut);
        return commits.Except(leftOut.Concat(leftOut.SelectMany(commit => Topology.Descendants(commit, commits))));
    }
}

using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Changes;

/// <summary>Finds what was merged forward only for the record, as <c>git merge -s ours</c> does it.</summary>
internal static class DiscardedMerges
{
    /// <summary>The commits of lower releases that came in by a merge which changed no file.</summary>
    /// <param name="lowerReleases">Their tagged commits.</param>
    /// <param name="range">The unreleased commits, children first.</param>
    /// <param name="own">Those of them that change the project.</param>
    /// <param name="facts">The commit that is looked back from.</param>
    public static IEnumerable<Commit> CommitsOf(
        IReadOnlyList<Commit> lowerReleases,
        List<Commit> range,
        List<Commit> own,
        BuildFacts facts
    )
    {
        if (lowerReleases.Count == 0)
        {
            return [];
        }

        var merges = range.FindAll(commit => commit.Parents.Length > 1);
        var empty = facts.Paths.IsActive ? merges.Except(own) : ChangingNoFile(merges, facts.Paths.Files);
        return BroughtBy([.. empty], range, facts.Commit).Except(RangeWalk.Since(facts.Commit, [.. lowerReleases]));
    }

    private static IEnumerable<Commit> ChangingNoFile(List<Commit> merges, FileHistory files)
    {
        var differsFromParents = files.Differ(merges, [""]);
        return merges.Where((_, index) => !differsFromParents[index][0]);
    }

    /// <summary>Going by first parents first, a commit is met through the merge that first brought it in.</summary>
    private static List<Commit> BroughtBy(HashSet<Commit> merges, List<Commit> range, Commit head)
    {
        List<Commit> brought = [];
        var unmet = range.ToHashSet();
        var pending = new Stack<(Commit Commit, bool IsBrought)>([(head, false)]);
        while (pending.TryPop(out var next))
        {
            if (!unmet.Remove(next.Commit))
            {
                continue;
            }

            if (next.IsBrought)
            {
                brought.Add(next.Commit);
            }

            for (var i = next.Commit.Parents.Length - 1; i >= 0; i--)
            {
                pending.Push((next.Commit.Parents[i], next.IsBrought || (i > 0 && merges.Contains(next.Commit))));
            }
        }

        return brought;
    }
}

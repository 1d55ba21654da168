namespace GitSemver.Git.History;

/// <summary>Whole stretches of history, and their order.</summary>
internal static class Topology
{
    /// <summary>All that the tips reach, themselves included, as far as this clone goes.</summary>
    public static HashSet<Commit> Reachable(IEnumerable<Commit> tips) => [.. ByDate(tips)];

    /// <summary>The same, lazily and roughly newest first.</summary>
    public static IEnumerable<Commit> ByDate(IEnumerable<Commit> tips)
    {
        HashSet<Commit> met = [];
        var queue = new DateQueue();
        void Meet(Commit[] commits)
        {
            foreach (var commit in commits)
            {
                if (met.Add(commit))
                {
                    queue.Add(commit);
                }
            }
        }

        Meet([.. tips]);
        while (queue.Count > 0)
        {
            var taken = queue.Take();
            yield return taken;
            Meet(taken.Parents);
        }
    }

    /// <summary>Each commit before its parents, whatever the dates say, and otherwise newest first.</summary>
    public static List<Commit> ChildrenFirst(IReadOnlyCollection<Commit> commits)
    {
        if (commits is List<Commit> walked && IsNewestFirst(walked))
        {
            return walked;
        }
        List<Commit> ordered = new(commits.Count);
        Waiting? WaitingOf(Commit commit) =>
            commit.WalkState is Waiting waiting && waiting.Walk == ordered ? waiting : null;
        foreach (var commit in commits)
        {
            commit.WalkState = new Waiting(ordered);
        }

        foreach (var commit in commits)
        {
            foreach (var parent in commit.Parents)
            {
                WaitingOf(parent)?.Children += 1;
            }
        }

        var ready = new DateQueue();
        foreach (var commit in commits.Where(commit => WaitingOf(commit)!.Children == 0))
        {
            ready.Add(commit);
        }

        while (ready.Count > 0)
        {
            ordered.Add(ready.Take());
            foreach (var parent in ordered[^1].Parents)
            {
                if (WaitingOf(parent) is { } waiting && --waiting.Children == 0)
                {
                    ready.Add(parent);
                }
            }
        }

        return ordered.Count == commits.Count ? ordered : throw Cycle(commits.Except(ordered).First());
    }

    /// <summary>Those of the commits that descend from another, by a path among them.</summary>
    public static HashSet<Commit> Descendants(Commit ancestor, List<Commit> childrenFirst)
    {
        HashSet<Commit> found = [];
        foreach (var commit in Enumerable.Reverse(childrenFirst))
        {
            if (Array.Exists(commit.Parents, parent => parent == ancestor || found.Contains(parent)))
            {
                found.Add(commit);
            }
        }

        return found;
    }

    /// <summary>Whether each commit's first parent is the next, and the last one's is that ancestor.</summary>
    public static bool IsChainTo(Commit ancestor, List<Commit> childrenFirst)
    {
        for (var i = childrenFirst.Count - 1; i >= 0; i--)
        {
            if (childrenFirst[i].FirstParent != ancestor)
            {
                return false;
            }

            ancestor = childrenFirst[i];
        }

        return true;
    }

    /// <summary>The commits that a range grows from: the parents that lie outside it.</summary>
    public static IEnumerable<Commit> Boundary(List<Commit> range) =>
        range.SelectMany(commit => commit.Parents).Except(range);

    /// <summary>
    /// Spares later walks their search for wrong dates. It pays where many follow, over a whole history.
    /// </summary>
    public static void CorrectDates(List<Commit> childrenFirst)
    {
        foreach (var commit in Enumerable.Reverse(childrenFirst))
        {
            if (!commit.IsCutOff && Array.TrueForAll(commit.Parents, parent => parent.CorrectedTime > 0))
            {
                var floor = commit.Parents.Length == 0 ? 0 : commit.Parents.Max(parent => parent.CorrectedTime);
                commit.CorrectedTime = Math.Max(commit.Time, floor + 1);
            }
        }
    }

    public static GitSemverException Cycle(Commit commit) =>
        GitSemverException.Repository(
            $"The history runs in a circle near commit {commit}. Remove the replace ref or graft that closes it; `git "
                + "replace -l` lists them."
        );

    /// <summary>
    /// A walk over right dates gives that order already, and each project of a monorepo has its own walk.
    /// </summary>
    private static bool IsNewestFirst(List<Commit> commits)
    {
        for (var i = 0; i < commits.Count; i++)
        {
            var time = commits[i].Time;
            if (i > 0 && time >= commits[i - 1].Time)
            {
                return false;
            }

            foreach (var parent in commits[i].Parents)
            {
                if (parent.Time >= time)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private sealed class Waiting(object walk)
    {
        public object Walk => walk;

        /// <summary>How many of the commit's children are not placed yet.</summary>
        public int Children { get; set; }
    }
}

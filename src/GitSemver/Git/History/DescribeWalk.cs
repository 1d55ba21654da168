namespace GitSemver.Git.History;

/// <summary>
/// Picks the tag and the count that <c>git describe</c> would. That count is a heuristic's: the commits met, in order
/// of date, that were not yet known to be behind the tag.
/// </summary>
internal sealed class DescribeWalk
{
    private readonly DateQueue queue = new();
    private readonly List<Candidate> candidates = [];
    private Commit? blocker;

    /// <summary>Null where no tagged commit is reachable.</summary>
    public static Candidate? Find(Commit head, Func<Commit, bool> isTagged, int mostCandidates, bool firstParent) =>
        new DescribeWalk().Run(head, isTagged, mostCandidates, firstParent);

    private static Marks MarksOf(Commit met) => (Marks)met.WalkState!;

    private Candidate? Run(Commit head, Func<Commit, bool> isTagged, int mostCandidates, bool firstParent)
    {
        Candidate? best = null;
        var isChosen = false;
        Meet(head, 0);

        // Once all that waits is behind the best tag, its count is final and no other can get below it.
        // Git walks on from here to fill its list of candidates, to the same result.
        for (var met = 0; queue.Count > 0 && (best is null || !IsFinal(best)); met++)
        {
            var commit = queue.Take();
            blocker = blocker == commit ? null : blocker;
            if (!isChosen && isTagged(commit))
            {
                if (candidates.Count == mostCandidates)
                {
                    isChosen = true;
                    queue.Add(commit);
                    continue;
                }

                candidates.Add(new Candidate(commit, 1 << candidates.Count) { Count = met });
                MarksOf(commit).Bits |= candidates[^1].Bit;
            }

            var bits = MarksOf(commit).Bits;
            foreach (var candidate in candidates)
            {
                candidate.Count += (bits & candidate.Bit) == 0 ? 1 : 0;
            }

            best = isChosen ? best : Lowest();
            foreach (
                var parent in commit.Parents.AsSpan(0, Math.Min(commit.Parents.Length, firstParent ? 1 : int.MaxValue))
            )
            {
                Meet(parent, bits);
            }
        }

        return best;
    }

    // The commit that stood in the way last time nearly always still does.
    private bool IsFinal(Candidate best) =>
        (blocker is null || (MarksOf(blocker).Bits & best.Bit) != 0) && (blocker = FindBlocker(best.Bit)) is null;

    private Commit? FindBlocker(int bit) => queue.Find(commit => (MarksOf(commit).Bits & bit) == 0);

    private Candidate? Lowest()
    {
        Candidate? lowest = null;
        foreach (var candidate in candidates)
        {
            lowest = lowest is null || candidate.Count < lowest.Count ? candidate : lowest;
        }

        return lowest;
    }

    private void Meet(Commit commit, int bits)
    {
        if (commit.WalkState is not Marks marks || marks.Walk != this)
        {
            commit.WalkState = marks = new Marks(this);
            queue.Add(commit);
        }

        marks.Bits |= bits;
    }

    internal sealed record Candidate(Commit Commit, int Bit)
    {
        public int Count { get; set; }
    }

    private sealed class Marks(DescribeWalk walk)
    {
        public DescribeWalk Walk => walk;

        /// <summary>One for each candidate that the commit is known to be behind.</summary>
        public int Bits { get; set; }
    }
}

namespace GitSemver.Git.History;

/// <summary>The first parents of one commit, read only as far back as callers need.</summary>
internal sealed class FirstParentChain(Commit head)
{
    private readonly Dictionary<Commit, int> depths = new() { [head] = 0 };
    private readonly Dictionary<Commit, Commit?> knownMeetings = [];
    private Commit tail = head;

    /// <summary>How many steps lead from the head to a commit that <see cref="Meet"/> returned.</summary>
    public int DepthOf(Commit commit) => depths[commit];

    /// <summary>The newest commit that is on the other's chain too; null where the two are unrelated.</summary>
    public Commit? Meet(Commit other)
    {
        List<Commit> path = [];
        var meeting = Search(other, path);
        foreach (var commit in path.TakeWhile(commit => commit != meeting))
        {
            knownMeetings[commit] = meeting;
        }

        return meeting;
    }

    // Both chains grow until one steps on the other. Dates only say whose turn it is, so wrong ones cost time alone.
    private Commit? Search(Commit start, List<Commit> path)
    {
        HashSet<Commit> onPath = [];
        var hadTurn = false;
        for (Commit? next = start; next is not null || tail.FirstParent is not null;)
        {
            if (next is not null && depths.ContainsKey(next))
            {
                return next;
            }

            if (next is not null && knownMeetings.TryGetValue(next, out var known))
            {
                return known;
            }

            hadTurn =
                next is null
                || (tail.FirstParent is not null && (tail.Time > next.Time || (tail.Time == next.Time && !hadTurn)));
            if (!hadTurn)
            {
                path.Add(next!);
                onPath.Add(next!);
                next = next!.FirstParent;
            }
            else if (onPath.Contains(Extend()))
            {
                return tail;
            }

            if (path.Count > onPath.Count)
            {
                throw Topology.Cycle(path[^1]);
            }
        }

        return tail.IsCutOff || path[^1].IsCutOff ? throw tail.Graph.TooShallow() : null;
    }

    private Commit Extend()
    {
        tail = tail.FirstParent!;
        return depths.TryAdd(tail, depths.Count) ? tail : throw Topology.Cycle(tail);
    }
}

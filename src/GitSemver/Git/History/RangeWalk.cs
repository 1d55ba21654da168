namespace GitSemver.Git.History;

/// <summary>
/// Finds the commits that are reachable from a head ("ahead") but not from some others ("behind"), reading as little
/// history as it can. Dates only choose the order of reading; a wrong one is found out and corrected.
/// </summary>
internal sealed class RangeWalk
{
    // Where no proof turns up, as after merging an unrelated history twice, this many commits in a row that are older
    // than all those ahead must do. `git rev-list` is content with five.
    private const int OlderCommitsThatConvince = 1000;

    private readonly DateQueue queue = new();
    private readonly List<Node> ahead = [];
    private readonly List<Node> cutOff = [];
    private readonly Stack<Node> pending = new();
    private readonly Func<Commit, bool>? isEnd;
    private int waitingAhead,
        searches;

    private RangeWalk(Func<Commit, bool>? isEnd) => this.isEnd = isEnd;

    /// <summary>The commits of <c>origins..head</c>; all the history where there is no origin.</summary>
    public static List<Commit> Since(Commit head, params Commit?[] origins) => new RangeWalk(null).Run(head, origins);

    /// <summary>The history back to the last ends, and those ends. "Last" means not behind another one.</summary>
    public static List<Commit> Until(Commit head, Func<Commit, bool> isEnd)
    {
        // Nothing can lie behind an end before the first merge, so that stretch needs no bookkeeping. Falling dates
        // rule out a circle.
        var (start, length) = (head, 0);
        for (; !isEnd(head) && head.Parents is [var parent] && parent.Time < head.Time; head = parent)
        {
            length++;
        }

        var rest = new RangeWalk(isEnd).Run(head, []);
        List<Commit> walked = new(length + rest.Count);
        for (; start != head; start = start.Parents[0])
        {
            walked.Add(start);
        }

        walked.AddRange(rest);
        return walked;
    }

    public static bool Reaches(Commit head, Commit ancestor) => head == ancestor || Since(ancestor, head).Count == 0;

    private static Node NodeOf(Commit met) => (Node)met.WalkState!;

    private List<Commit> Run(Commit head, Commit?[] origins)
    {
        head.Graph.ThrowIfCancelled();
        Meet(head);
        foreach (var origin in origins)
        {
            if (origin is not null)
            {
                MarkBehind(Meet(origin));
            }
        }

        while (waitingAhead > 0)
        {
            Step();
        }

        Confirm(head.Graph);
        return cutOff.Exists(node => !node.HidesParents)
            ? throw head.Graph.TooShallow()
            : ahead.ConvertAll(node => node.Commit);
    }

    /// <summary>
    /// With wrong dates, a commit that seems ahead may yet be reached from behind. Walks on until that is ruled out.
    /// </summary>
    private void Confirm(CommitGraph graph)
    {
        var olderInARow = 0;
        for (var steps = 8; ; steps *= 4)
        {
            ahead.RemoveAll(node => node.IsBehind);
            if (IsProvenByDates() || IsProven())
            {
                return;
            }

            if (queue.Count == 0)
            {
                throw graph.TooShallow();
            }

            // A walk that wrong dates have led astray tends to end at a root.
            var mayTrustDates = !graph.IsShallow && ahead.TrueForAll(node => node.Commit.Parents.Length > 0);
            var oldest = ahead.Min(node => node.Commit.Time);
            for (var i = 0; i < steps && queue.Count > 0; i++)
            {
                olderInARow = Step().Time < oldest ? olderInARow + 1 : 0;
                if (mayTrustDates && olderInARow >= OlderCommitsThatConvince)
                {
                    ahead.RemoveAll(node => node.IsBehind);
                    return;
                }
            }
        }
    }

    /// <summary>
    /// All unread history lies behind the waiting and the cut-off commits. A commit that descends from every one of
    /// those cannot be in it, and it is enough to show that for the commits ahead that have no parent ahead.
    /// </summary>
    private bool IsProven()
    {
        var lowest = ahead.FindAll(node => Array.TrueForAll(node.Commit.Parents, parent => NodeOf(parent).IsBehind));
        if (lowest.Count == 0)
        {
            return true;
        }

        return queue.Find(commit => !AllDescendFrom(NodeOf(commit), lowest)) is null
            && cutOff.TrueForAll(node => !node.HidesParents || AllDescendFrom(node, lowest));
    }

    /// <summary>By corrected dates, no commit reaches a later one.</summary>
    private bool IsProvenByDates()
    {
        if (cutOff.Count > 0 || ahead is not [{ Commit.CorrectedTime: > 0 }, ..])
        {
            return false;
        }

        var oldest = ahead.Min(node => node.Commit.CorrectedTime);
        return queue.Find(commit => commit.CorrectedTime == 0 || commit.CorrectedTime > oldest) is null;
    }

    private bool AllDescendFrom(Node start, List<Node> wanted)
    {
        start.LastSearch = ++searches;
        for (pending.Push(start); pending.TryPop(out var node);)
        {
            if (node.IsBehind)
            {
                Search(node.Child);
                node.OtherChildren?.ForEach(Search);
            }
        }

        return wanted.TrueForAll(node => node.LastSearch == searches);
    }

    private void Search(Node? child)
    {
        if (child is not null && child.LastSearch != searches)
        {
            child.LastSearch = searches;
            pending.Push(child);
        }
    }

    private Commit Step()
    {
        var node = NodeOf(queue.Take());
        node.IsRead = true;
        if (!node.IsBehind)
        {
            waitingAhead--;
            ahead.Add(node);
            node.IsEnd = isEnd?.Invoke(node.Commit) ?? false;
        }

        if (node.Commit.IsCutOff)
        {
            cutOff.Add(node);
        }

        foreach (var commit in node.Commit.Parents)
        {
            var parent = Meet(commit);
            parent.Adopt(node);
            if (node.HidesParents)
            {
                MarkBehind(parent);
            }
        }

        return node.Commit;
    }

    private Node Meet(Commit commit)
    {
        if (commit.WalkState is not Node node)
        {
            commit.WalkState = node = new Node(commit);
        }

        if (node.Walk != this)
        {
            node.Join(this);
            queue.Add(commit);
            waitingAhead++;
        }

        return node;
    }

    private void MarkBehind(Node start)
    {
        for (pending.Push(start); pending.TryPop(out var node);)
        {
            if (node.IsBehind)
            {
                continue;
            }

            node.IsBehind = true;
            waitingAhead -= node.IsRead ? 0 : 1;
            foreach (var parent in node.IsRead ? node.Commit.Parents : [])
            {
                pending.Push(NodeOf(parent));
            }
        }
    }

    /// <summary>It is used again by each walk, as a monorepo's projects all walk the same commits.</summary>
    private sealed class Node(Commit commit)
    {
        public RangeWalk? Walk { get; private set; }

        public Commit Commit => commit;

        public Node? Child { get; private set; }

        public List<Node>? OtherChildren { get; private set; }

        /// <summary>The last search for descendants that reached it.</summary>
        public int LastSearch { get; set; }

        public bool IsRead { get; set; }

        public bool IsBehind { get; set; }

        public bool IsEnd { get; set; }

        public bool HidesParents => IsBehind || IsEnd;

        public void Join(RangeWalk walk)
        {
            (Walk, Child, LastSearch) = (walk, null, 0);
            IsRead = IsBehind = IsEnd = false;
            OtherChildren?.Clear();
        }

        public void Adopt(Node child)
        {
            if (Child is null)
            {
                Child = child;
            }
            else
            {
                (OtherChildren ??= []).Add(child);
            }
        }
    }
}

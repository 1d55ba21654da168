namespace GitSemver.Git.History;

/// <summary>
/// Commits waiting for a walk: newest first, and in order of arrival where dates are equal, as in git.
/// </summary>
internal sealed class DateQueue
{
    private readonly PriorityQueue<Commit, Place> queue = new();
    private int arrivals;

    public int Count => queue.Count;

    public void Add(Commit commit) => queue.Enqueue(commit, new Place(commit.Time, arrivals++));

    public Commit Take() => queue.Dequeue();

    /// <summary>Any waiting commit that matches, or null.</summary>
    public Commit? Find(Func<Commit, bool> matches)
    {
        foreach (var (commit, _) in queue.UnorderedItems)
        {
            if (matches(commit))
            {
                return commit;
            }
        }

        return null;
    }

    /// <summary>Has the queue's code compiled ahead of its use.</summary>
    public static void Rehearse()
    {
        var queue = new PriorityQueue<string, Place>();
        for (var arrival = 0; arrival < 3; arrival++)
        {
            queue.Enqueue("", new Place(0, arrival));
        }

        queue.Dequeue();
    }

    private readonly record struct Place(long Time, int Arrival) : IComparable<Place>
    {
        public int CompareTo(Place other) =>
            Time != other.Time ? other.Time.CompareTo(Time) : Arrival.CompareTo(other.Arrival);
    }
}

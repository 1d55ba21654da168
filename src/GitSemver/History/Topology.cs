namespace GitSemver.History;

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
        for (var next = tips; ;)
        {
            foreach (var commit in next.Where(met.Add))
            {
                queue.Add(commit);
            }

            if (queue.Count == 0)
            {
                yield break;
            }

            var taken = queue.Take();
            yield return taken;
            next = taken.Parents;
        }
    }

    /// <summary>Each commit before its parents, whatever the dates say, and otherwise newest first.</summary>
    public static List<Commit> ChildrenFirst(IReadOnlyCollection<Commit> commits)
    {
        var childrenLeft = commits.ToDictionary(commit => commit, _ => 0);
        foreach (var parent in commits.SelectMany(commit => commit.Parents).Where(childrenLeft.ContainsKey))
        {
            childrenLeft[parent]++;
        }

        var ready = new DateQueue();
        foreach (var commit in commits.Where(commit => childrenLeft[commit] == 0))
        {
            ready.Add(commit);
        }

        List<Commit> ordered = [];
        while (ready.Count > 0)
        {
            ordered.Add(ready.Take());
            foreach (
                var parent in ordered[^1]
                    .Parents.Where(parent => childrenLeft.ContainsKey(parent) && --childrenLeft[parent] == 0)
            )
            {
                ready.Add(parent);
            }
        }

        return ordered.Count == commits.Count ? ordered : throw Cycle(commits.Except(ordered).First());
    }

    public static GitSemverException Cycle(Commit commit) =>
        GitSemverException.Repository(
            $"The history runs in a circle near commit {commit}. "
                + "Remove the replace ref or graft that closes it; `git replace -l` lists them."
        );
}

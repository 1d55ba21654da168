using GitSemver.Git.History;

namespace GitSemver.Git.Messages;

/// <summary>What shows a commit to be a copy of another.</summary>
/// <param name="Authorship">Its author and the author's date.</param>
/// <param name="MayBePick">Whether its message may name a commit that it was picked from.</param>
internal readonly record struct Provenance(Authorship Authorship, bool MayBePick);

/// <summary>The messages of commits, each read once.</summary>
internal sealed class CommitMessages(IRepository repository)
{
    private readonly Dictionary<Commit, string> known = [];
    private readonly Dictionary<Commit, Provenance> provenances = [];
    private IEnumerator<(Commit Commit, string Message)>? ahead;

    public string Of(Commit commit)
    {
        // A whole history's messages are used once each, and would be costly to keep.
        if (ahead is not null && known.Remove(commit, out var once))
        {
            return once;
        }

        if (!known.TryGetValue(commit, out var message))
        {
            known[commit] = message = commit.Graph.WithinLimit(commit, repository.ReadText(commit.Id).Message);
        }

        return message;
    }

    /// <summary>Reads many at once, which is far quicker than one by one.</summary>
    public void Load(IEnumerable<Commit> commits)
    {
        List<Commit> unread = [];
        foreach (var commit in commits)
        {
            while (!known.ContainsKey(commit) && ahead?.MoveNext() == true)
            {
                known[ahead.Current.Commit] = ahead.Current.Message;
            }

            if (!known.ContainsKey(commit))
            {
                unread.Add(commit);
            }
        }

        foreach (var (commit, message) in Read(unread))
        {
            known[commit] = message;
        }
    }

    public List<Provenance> ProvenancesOf(List<Commit> commits)
    {
        var unread = commits.FindAll(commit => !provenances.ContainsKey(commit));
        unread.ForEach(commit => known.Remove(commit));
        Load(unread);
        return commits.ConvertAll(commit => provenances[commit]);
    }

    /// <summary>Lets git read these on another core, while work that needs them in about this order goes on.</summary>
    public T ReadingAhead<T>(List<Commit> commits, Func<T> work)
    {
        try
        {
            ahead = Read(commits).GetEnumerator();
            return work();
        }
        finally
        {
            ahead?.Dispose();
            ahead = null;
        }
    }

    /// <summary>The ancestor whose id, perhaps cut short, a commit's message gives; null where there is none.</summary>
    public Commit? AncestorNamed(string hex, Commit commit)
    {
        try
        {
            var named = repository.Resolve(hex) is { } id ? commit.Graph[id] : null;
            return named is not null && named != commit && RangeWalk.Reaches(commit, named) ? named : null;
        }
        catch (GitSemverException) when (!commit.Graph.IsShallow)
        {
            // An id from before a rebase may lead to a commit that has been pruned in part.
            return null;
        }
    }

    private IEnumerable<(Commit, string)> Read(List<Commit> commits)
    {
        var read = commits.Count == 0 ? [] : repository.ReadMessages(commits.ConvertAll(commit => commit.Id));
        foreach (var (commit, (text, authorship)) in commits.Zip(read))
        {
            var message = commit.Graph.WithinLimit(commit, text);
            provenances[commit] = new(authorship, message.Contains("(cherry picked", StringComparison.Ordinal));
            yield return (commit, message);
        }
    }
}

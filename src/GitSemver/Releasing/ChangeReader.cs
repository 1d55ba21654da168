using GitSemver.Commits;
using GitSemver.History;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Reads ranges of one project's commits as changes, each change once.</summary>
internal sealed class ChangeReader(BuildFacts facts, ParsedMessages messages)
{
    public Messages Messages => messages.Texts;

    /// <summary>What a merge brought in, or else the commit alone.</summary>
    public static List<Commit> BroughtBy(Commit commit) =>
        commit.Parents.Length > 1 ? RangeWalk.Since(commit, commit.FirstParent) : [commit];

    public CommitMessage MessageOf(Commit commit) => messages.Of(commit);

    /// <param name="range">The commits, in any order.</param>
    /// <param name="shipped">The ids of commits that a release has by cherry-pick.</param>
    public ChangeSet Read(List<Commit> range, IReadOnlySet<string>? shipped = null)
    {
        var commits = facts.Paths.KeepWithMerges(Topology.ChildrenFirst(range));
        messages.Load(commits);
        var reverts = new Reverts(this, range, commits);
        var standing = WithoutPicks(commits.FindAll(reverts.Stands), shipped);
        var changes = standing.SelectMany(commit => ChangesOf(commit, reverts)).ToList();
        var naming = standing.Find(commit =>
            MessageOf(commit).ReleaseAs is not null && facts.Paths.RouteOf(commit) is null
        );
        return new ChangeSet(
            MergeTitles.WithoutRepeats(changes, standing),
            naming is null ? null : new NamedVersion(naming, MessageOf(naming).ReleaseAs!)
        );
    }

    /// <summary>The ids of these commits, and of those that they were picked from, but for the reverted ones.</summary>
    public HashSet<string> IdsShippedBy(List<Commit> range)
    {
        messages.Load(range);
        var reverts = new Reverts(this, range, Topology.ChildrenFirst(range));
        return [.. range.Where(reverts.Stands).SelectMany(IdsOf)];
    }

    private IEnumerable<string> IdsOf(Commit commit) => MessageOf(commit).PickedFrom.Append(commit.Id.ToString());

    /// <summary>Of a commit and its cherry-picks, the oldest stays.</summary>
    private List<Commit> WithoutPicks(List<Commit> commits, IReadOnlySet<string>? shipped)
    {
        if (shipped is null && commits.TrueForAll(commit => MessageOf(commit).PickedFrom.Count == 0))
        {
            return commits;
        }

        HashSet<string> seen = [.. shipped ?? Enumerable.Empty<string>()];
        List<Commit> kept = [];
        foreach (var commit in Enumerable.Reverse(commits))
        {
            // A squash that lists a cherry-pick holds more than that one change.
            var isRepeat = MessageOf(commit).Entries.Count == 1 && IdsOf(commit).Any(seen.Contains);
            if (!isRepeat)
            {
                kept.Add(commit);
            }

            seen.UnionWith(IdsOf(commit));
        }

        kept.Reverse();
        return kept;
    }

    private IEnumerable<Change> ChangesOf(Commit commit, Reverts reverts)
    {
        var own = MessageOf(commit).Entries.Select(entry => Change.Of(commit, entry, facts.Settings));
        var restored = reverts.RestoredBy(commit).Select(entry => Change.Of(commit, entry, facts.Settings)).ToList();
        var changes = restored.Exists(change => change.Need != NeedLevel.None) ? restored : own;
        return facts.Paths.RouteOf(commit) is { } route ? changes.Select(change => change.Through(route)) : changes;
    }
}

using GitSemver.Git.History;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Auditing.Findings;

/// <summary>All that the branches and the version tags reach, and which part of it the audit judges.</summary>
internal sealed class AuditedHistory
{
    private readonly HashSet<Commit> onBranches;
    private readonly Dictionary<Commit, VersionTag> tags = [];
    private readonly HashSet<Commit>? later;
    private readonly Commit? since;

    public AuditedHistory(BuildFacts facts, Commit? since)
    {
        // A CI job's detached HEAD stands for its branch.
        var tips = facts.Branches.All.ConvertAll(tip => tip.Commit);
        if (tips.Count == 0 || facts.Branch.Name.Length > 0)
        {
            tips.Add(facts.Commit);
        }

        onBranches = Topology.Reachable(tips);
        foreach (
            var tag in facts.Tags.All.Where(tag => tag.IsOnCommit && tag.Beats(tags.GetValueOrDefault(tag.Commit)))
        )
        {
            tags[tag.Commit] = tag;
        }

        ParentsFirst = Topology.ChildrenFirst(
            Topology.Reachable([.. tips, .. tags.Keys.Where(commit => !onBranches.Contains(commit))])
        );
        ParentsFirst.Reverse();
        this.since = since;
        later = since is null ? null : LaterThan(since);
    }

    public List<Commit> ParentsFirst { get; }

    public bool IsOnBranch(Commit commit) => onBranches.Contains(commit);

    /// <summary>The tag that gives a commit its version, if any.</summary>
    public VersionTag? TagOn(Commit commit) => tags.GetValueOrDefault(commit);

    public bool IsJudged(Commit commit) => since is null || later!.Contains(commit);

    /// <summary>What descends from a commit and, on other branches, what is newer by its date.</summary>
    private HashSet<Commit> LaterThan(Commit start)
    {
        var behind = Topology.Reachable([start]);
        HashSet<Commit> found = [];
        foreach (var commit in ParentsFirst.Where(commit => !behind.Contains(commit)))
        {
            if (
                commit.Time > start.Time
                || Array.Exists(commit.Parents, parent => parent == start || found.Contains(parent))
            )
            {
                found.Add(commit);
            }
        }

        return found;
    }
}

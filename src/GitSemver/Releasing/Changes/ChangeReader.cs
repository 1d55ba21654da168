using GitSemver.Api;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Projects;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Changes;

/// <summary>Reads ranges of one project's commits as changes, each change once.</summary>
internal sealed class ChangeReader(BuildFacts facts, ParsedMessages messages)
{
    public CommitMessages Messages => messages.Texts;

    /// <summary>A new one each time, so that no project holds on to what it has read.</summary>
    public ProjectApi Api => new(facts.Paths, facts.Settings);

    public ProjectFilter Paths => facts.Paths;

    /// <summary>Gives the changes that no commit states, since other projects' releases make them.</summary>
    public Func<LastRelease, IReadOnlyList<Change>, IEnumerable<Change>> Implied { get; init; } = (_, _) => [];

    /// <summary>An empty commit changes no project's files, but its Release-As speaks for a whole repository.</summary>
    private bool ReadsEmptyCommits => facts.Paths.IsActive && facts.Settings.Paths.All(path => path.Length == 0);

    /// <summary>What a merge brought in, or else the commit alone.</summary>
    public static List<Commit> BroughtBy(Commit commit) =>
        commit.Parents.Length > 1 ? RangeWalk.Since(commit, commit.FirstParent) : [commit];

    public CommitMessage MessageOf(Commit commit) => messages.Of(commit);

    /// <param name="range">The commits, in any order.</param>
    /// <param name="alreadyReleased">What is released already, and so no change.</param>
    public ChangeSet Read(List<Commit> range, ReleasedCommits? alreadyReleased = null)
    {
        var ordered = Topology.ChildrenFirst(range);
        var commits = Own(ordered);
        messages.Load(commits);
        var released = alreadyReleased?.Among(ordered, commits, this) ?? [];

        List<Commit> Unreleased(List<Commit> all) =>
            released.Count == 0 ? all : all.FindAll(commit => !released.Contains(commit));

        var unreleased = Unreleased(commits);
        var reverts = new Reverts(this, Unreleased(range), unreleased);
        var inEffect = WithoutPicks(unreleased.FindAll(reverts.IsInEffect));
        var changes = inEffect.SelectMany(commit => ChangesOf(commit, reverts)).ToList();
        var naming = inEffect.Find(commit =>
            MessageOf(commit).ReleaseAs is not null && facts.Paths.RouteOf(commit) is null && !IsInAnyRelease(commit)
        );
        return new ChangeSet(
            MergeTitles.WithoutRepeats(changes, inEffect),
            naming is null ? null : new ReleaseAsFooter(naming, MessageOf(naming).ReleaseAs!),
            commits,
            reverts.Partial
        );
    }

    /// <summary>
    /// Whether there is something to release since a commit whose files the project still has: an empty commit that
    /// names a version, or a listing among the ignored files.
    /// </summary>
    public bool HasChangesSince(Commit tagged) =>
        (ReadsEmptyCommits && Read(RangeWalk.Since(facts.Commit, tagged)).ReleaseAs is not null)
        || Api.Between(tagged, facts.Commit) is { Added.Count: > 0 } or { Removed.Count: > 0 };

    /// <summary>The commits that change the project, and the empty ones that name its version.</summary>
    private List<Commit> Own(List<Commit> commits)
    {
        var kept = facts.Paths.KeepWithMerges(commits);
        if (!ReadsEmptyCommits)
        {
            return kept;
        }

        var own = kept.ToHashSet();
        var others = commits.FindAll(commit => !own.Contains(commit));
        var empty = others.FindAll(commit => facts.Paths.Files.Of(commit, others) is [[]]);
        own.UnionWith(empty.Where(commit => MessageOf(commit).ReleaseAs is not null));
        return commits.FindAll(own.Contains);
    }

    /// <summary>One that contains the commit asked about does not count: it came later, or is that one's own.</summary>
    private bool IsInAnyRelease(Commit commit)
    {
        try
        {
            var releases = facts.Tags.ReadByName.FindAll(tag => !tag.Version.IsPrerelease && tag.IsOnCommit);

            // One walk shows that no release has it, as is usual.
            return RangeWalk.Since(commit, [.. releases.Select(tag => tag.Commit)]).Count == 0
                && releases
                    .OrderByDescending(tag => tag.Version)
                    .Any(tag => RangeWalk.Reaches(tag.Commit, commit) && !RangeWalk.Reaches(tag.Commit, facts.Commit));
        }
        catch (TooShallowException)
        {
            // If it is used up after all, its version is taken, and is refused.
            return false;
        }
    }

    private IEnumerable<string> IdsOf(Commit commit) => MessageOf(commit).PickedFrom.Append(commit.Id.ToString());

    /// <summary>Of a commit and its cherry-picks, the oldest stays.</summary>
    private List<Commit> WithoutPicks(List<Commit> commits)
    {
        if (commits.TrueForAll(commit => MessageOf(commit).PickedFrom.Count == 0))
        {
            return commits;
        }

        HashSet<string> seen = [];
        List<Commit> kept = [];
        foreach (var commit in Enumerable.Reverse(commits))
        {
            // A squash that lists a cherry-pick contains more than that one change.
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
        var changes = restored.Exists(change => change.Level != ChangeLevel.None) ? restored : own;
        return facts.Paths.RouteOf(commit) is { } route ? changes.Select(change => change.Through(route)) : changes;
    }
}

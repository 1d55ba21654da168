using GitSemver.Api;
using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Trials;

/// <summary>What <c>next-version --if-needed</c> says at the commit of a past release.</summary>
/// <param name="Release">That release.</param>
/// <param name="Named">Null where it finds nothing to release.</param>
/// <param name="Changes">What it found since the release before.</param>
/// <param name="Api">How the public API had changed.</param>
internal sealed record ReplayedRelease(
    VersionTag Release,
    SemanticVersion? Named,
    IReadOnlyList<Change> Changes,
    ApiChanges Api
)
{
    public bool IsRight => Named?.CompareTo(Release.Version) == 0;
}

/// <summary>Asks for a project's past releases again, each without the tags and branches that came later.</summary>
/// <param name="snapshot">The repository.</param>
/// <param name="project">HEAD, under settings that read the project's tags.</param>
internal sealed class ReleaseReplay(RepositorySnapshot snapshot, BuildFacts project)
{
    private static readonly ReleaseRequest Request = new() { IfNeeded = true, Final = true };

    /// <summary>Oldest first, and one for each version and commit.</summary>
    public List<VersionTag> All { get; } =
    [
        .. project.Tags.WithoutAliases
            .Where(tag => !tag.Version.IsPrerelease && tag.IsOnCommit)
            .OrderBy(tag => tag.Commit.Time)
            .ThenBy(tag => tag.Version)
            .DistinctBy(tag => tag.Version.WithBuild(""))
            .DistinctBy(tag => tag.Commit),
    ];

    /// <summary>Newest first. A first release is none of them, since nothing leads to its number.</summary>
    public IEnumerable<VersionTag> Replayable =>
        All.Where((tag, place) => All.Take(place).Any(earlier => earlier.Version < tag.Version)).Reverse();

    /// <summary>With all the tags that were there before it.</summary>
    /// <param name="release">One of <see cref="All"/>.</param>
    /// <param name="settings">They must read the same tags as the project's.</param>
    public ReplayedRelease Ask(VersionTag release, VersionSettings settings)
    {
        bool IsEarlier(VersionTag tag) =>
            tag.IsOnCommit
            && tag.Commit != release.Commit
            && (tag.Commit.Time, tag.Version).CompareTo((release.Commit.Time, release.Version)) < 0;
        return Ask(release, settings, IsEarlier);
    }

    /// <summary>With only some of the tags.</summary>
    public ReplayedRelease Ask(VersionTag release, VersionSettings settings, Func<VersionTag, bool> isShown)
    {
        var hidden = project.Tags.ReadByName.Where(tag => !isShown(tag)).Select(tag => Ref.Tags + tag.Name);
        var then = snapshot.With(snapshot.Refs.Without([.. hidden, .. BranchesAfter(release)]));

        // These two speak of the releases to come.
        var build = then.Projects.With(settings with { Minimum = null, ReleasePullRequest = false }, release.Commit);
        build = build.SeenFrom(new Branch(BranchOf(release), ""), release.Commit);
        try
        {
            var facts = new ReleaseFacts(then, build, VersionCalculator.VersionOf(release.Commit, build));
            var draft = ProjectDraft.Of(facts, Request, remote: null);
            var changes = draft.Changes;
            return new(release, draft.Release?.Version, changes?.Changes ?? [], changes?.Api ?? ApiChanges.None);
        }
        catch (GitSemverException refusal) when (refusal.Kind != FailureKind.Repository)
        {
            return new(release, Named: null, [], ApiChanges.None);
        }
    }

    private IEnumerable<string> BranchesAfter(VersionTag release) =>
        from tip in project.Branches.Releases
        where tip.Line!.First > release.Version
        from prefix in (string[])[Ref.Heads, Ref.Remotes]
        select prefix + tip.RefName;

    /// <summary>Git does not record a tag's branch. It is its line's if that has it, and else main.</summary>
    private string BranchOf(VersionTag release)
    {
        var own = project.Branches.Releases.Where(tip =>
            project.Settings.HasBranchRules
            && tip.Line!.Contains(release.Version)
            && RangeWalk.Reaches(tip.Commit, release.Commit)
        );
        return own.Concat(project.Branches.Mains).FirstOrDefault()?.Name ?? "";
    }
}

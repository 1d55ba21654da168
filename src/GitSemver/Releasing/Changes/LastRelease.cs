using GitSemver.Git.History;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Changes;

/// <summary>
/// Where a commit's unreleased work begins. Candidates and other prereleases do not count as releases.
/// </summary>
/// <param name="Version">The last release's, or the first of a later line that is cut; null before any.</param>
/// <param name="Tag">The release that the next version counts from.</param>
/// <param name="Cut">That later line.</param>
/// <param name="Since">The commits since then.</param>
/// <param name="Released">Tells which of those are released all the same.</param>
internal sealed record LastRelease(
    SemanticVersion? Version,
    VersionTag? Tag,
    LineCut? Cut,
    List<Commit> Since,
    ReleasedCommits Released
)
{
    /// <summary>The commit that looks back.</summary>
    public Commit End => Released.Facts.Commit;

    /// <summary>The commit whose files were last released, or were left to a later line; null before any.</summary>
    public Commit? Start => Cut?.Fork is { } fork && !(Tag?.Version >= Version) ? fork : Tag?.Commit;

    /// <param name="facts">The commit to look back from.</param>
    /// <param name="pastOwnRelease">
    /// Whether to look past a release on that commit itself, as its own notes must.
    /// </param>
    public static LastRelease Before(BuildFacts facts, bool pastOwnRelease = false)
    {
        var head = facts.Commit;
        bool IsEarlier(VersionTag tag) => facts.Rules.IsRelease(tag) && !(pastOwnRelease && tag.Commit == head);
        var contained = facts.Tags.Last(head, IsEarlier);
        var counted = SideReleases.AddTo(contained, head, facts, IsEarlier);
        var tag = counted.Highest;
        var since = counted.Since(tag?.Commit, head);
        if (SideReleases.MergedBack(facts, tag, since) is { } mergedBack)
        {
            tag = mergedBack;
            since = RangeWalk.Since(head, tag.Commit);
        }

        var lower = contained.Tags.Where(other => other != tag).Select(other => other.Commit).ToList();
        var released = new ReleasedCommits(facts, EndsOf(tag, isContained: tag == contained.Highest, head))
        {
            IncludesSupersededPrereleases = true,
            LowerReleases = lower,
        };
        var last = new LastRelease(tag?.Version, tag, Cut: null, since, released);
        return CutAfter(facts, tag) is { } cut ? last.After(cut) : last;
    }

    /// <summary>The tags of the prereleases that lead past this release, and that the commit contains.</summary>
    public List<VersionTag> Prereleases()
    {
        var facts = Released.Facts;
        var later = facts.Tags.All.FindAll(tag =>
            tag.Version.IsPrerelease && tag.Version > Version && facts.Rules.Accepts(tag)
        );
        var since = later.Count == 0 ? [] : Since.ToHashSet();
        return later.FindAll(tag => since.Contains(tag.Commit));
    }

    /// <summary>Where the work begins that some prereleases lack, whether or not a release has it.</summary>
    public LastRelease After(List<VersionTag> prereleases)
    {
        if (prereleases.Count == 0)
        {
            return this;
        }

        var ends = prereleases.ConvertAll(tag => tag.Commit);
        return this with
        {
            Tag = prereleases.MaxBy(tag => tag.Version),
            Since = RangeWalk.Since(End, [.. ends]),
            Released = Released with { Ends = ends, IncludesSupersededPrereleases = false },
        };
    }

    /// <summary>Of a release that the commit does not contain, only the part that they share counts.</summary>
    private static List<Commit> EndsOf(VersionTag? release, bool isContained, Commit head)
    {
        if (release is null)
        {
            return [];
        }

        return isContained
            ? [release.Commit]
            : [.. Topology.Boundary(RangeWalk.Since(release.Commit, head)).OrderByDescending(commit => commit.Time)];
    }

    /// <summary>What came before a line's fork belongs to that line, even if its tags are never merged back.</summary>
    private LastRelease After(LineCut cut)
    {
        if (cut.Line.First > Version && cut.Fork is { } fork)
        {
            // We build on that line, so the last tag is one more lower release.
            var lower = Tag is null ? Released.LowerReleases : [Tag.Commit, .. Released.LowerReleases];
            var released = Released with { Ends = [fork], LowerReleases = lower };
            return new LastRelease(cut.Line.First, Tag, cut, RangeWalk.Since(End, fork), released);
        }

        var sinceFork = RangeWalk.Since(End, Tag?.Commit, cut.Fork).ToHashSet();
        var version = cut.Line.First > Version ? cut.Line.First : Version;
        return this with { Version = version, Cut = cut, Since = Since.FindAll(sinceFork.Contains) };
    }

    private static LineCut? CutAfter(BuildFacts facts, VersionTag? release)
    {
        var line = release is null ? null : facts.Settings.ReleaseBranch.LineOf(release.Version);
        if (!facts.Rules.UsesReleaseBranches || (line is not null && line == facts.Rules.Line))
        {
            return null;
        }

        return facts
            .Lines.CutBefore(facts.Commit, facts.Rules.Line)
            .FirstOrDefault(cut => line is null || !(cut.Line < line));
    }
}

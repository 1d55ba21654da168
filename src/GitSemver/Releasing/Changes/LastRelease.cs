using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Changes;

/// <summary>
/// Where a commit's unreleased work begins. Candidates and other prereleases do not count as releases.
/// </summary>
/// <param name="Version">The last release's, or the first of a later line that is cut; null before any.</param>
/// <param name="Tag">The last release that the commit contains.</param>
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
        bool IsEarlier(VersionTag tag) => facts.Rules.IsRelease(tag) && !(pastOwnRelease && tag.Commit == facts.Commit);
        var contained = facts.Tags.Last(facts.Commit, IsEarlier);
        var last = SideReleases.AddTo(contained, facts.Commit, facts, IsEarlier);
        var tag = last.Highest;
        var since = last.Since(tag?.Commit, facts.Commit);
        if (SideReleases.MergedBack(facts, tag, since) is { } merged)
        {
            since = RangeWalk.Since(facts.Commit, tag?.Commit, merged.Commit);
            tag = merged;
        }

        // Of a release that the commit does not contain, only the part that it shares has been released from here.
        var shared = tag == contained.Highest ? [] : Topology.Boundary(RangeWalk.Since(tag!.Commit, facts.Commit));
        List<Commit> ends = [.. shared.OrderByDescending(commit => commit.Time), .. contained.Tags.Select(other => other.Commit)];
        var shipped = new ReleasedCommits(facts, ends) { IncludesSupersededPrereleases = true };
        if (CutAfter(facts, tag) is not { } cut)
        {
            return new LastRelease(tag?.Version, tag, null, since, shipped);
        }

        // What came before a line's fork belongs to that line, even where its tags are never merged back.
        var sinceFork = RangeWalk.Since(facts.Commit, tag?.Commit, cut.Fork).ToHashSet();
        var version = cut.Line.First > tag?.Version ? cut.Line.First : tag?.Version;
        return new LastRelease(version, tag, cut, since.FindAll(sinceFork.Contains), shipped);
    }

    /// <summary>
    /// Where the work begins that the last prerelease of a kind lacks, whether or not a release has it. One that a
    /// release has overtaken counts for nothing.
    /// </summary>
    public LastRelease OfPrerelease(string kind, BuildFacts facts)
    {
        var since = Since.ToHashSet();
        var live = facts.Tags.All.FindAll(tag =>
            Prereleases.HaveSameLabel(tag.Version.Prerelease, kind)
            && tag.Version > Version
            && since.Contains(tag.Commit)
            && facts.Rules.Accepts(tag)
        );
        if (live.Count == 0)
        {
            return this;
        }

        var ends = live.ConvertAll(tag => tag.Commit);
        return this with
        {
            Tag = live.MaxBy(tag => tag.Version),
            Since = RangeWalk.Since(facts.Commit, [.. ends]),
            Released = new ReleasedCommits(facts, ends),
        };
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

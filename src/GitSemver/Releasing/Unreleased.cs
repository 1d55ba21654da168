using GitSemver.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>What has happened since the last release. Candidates and other prereleases do not count as one.</summary>
/// <param name="Released">
/// The last release's version, or the first of a later line that is cut; null before any.
/// </param>
/// <param name="Changes">Newest first.</param>
internal sealed record Unreleased(SemanticVersion? Released, IReadOnlyList<Change> Changes)
{
    public ChangeKind HighestKind { get; } =
        Changes.Select(change => change.Kind).DefaultIfEmpty(ChangeKind.Other).Min();

    /// <param name="facts">The commit to look back from.</param>
    /// <param name="pastOwnRelease">
    /// Whether to look past a release on that commit itself, as its own notes must.
    /// </param>
    /// <param name="messageOf">Reads a commit's message.</param>
    public static Unreleased At(BuildFacts facts, bool pastOwnRelease, Func<Commit, string> messageOf)
    {
        var release = facts
            .Tags.Last(facts.Commit, tag =>
                !tag.Version.IsPrerelease && facts.Rules.Admits(tag) && !(pastOwnRelease && tag.Commit == facts.Commit)
            )
            .Highest;
        var line = release is null ? null : Line.Of(release.Version);

        // What came before a line's fork belongs to that line, even where its tags are never merged back.
        var cut =
            facts.Settings.Has(Policies.ReleaseBranches) && (line is null || line != facts.Rules.Line)
                ? facts
                    .Lines.CutBefore(facts.Commit, facts.Rules.Line)
                    .FirstOrDefault(cut => line is null || !(cut.Line < line))
                : null;
        return new Unreleased(
            cut?.Line.First > release?.Version ? cut?.Line.First : release?.Version,
            Between(facts, messageOf, release?.Commit, cut?.Fork)
        );
    }

    public static List<Change> Between(BuildFacts facts, Func<Commit, string> messageOf, params Commit?[] origins) =>
        [
            .. facts
                .Paths.Keep(Topology.ChildrenFirst(RangeWalk.Since(facts.Commit, origins)))
                .SelectMany(commit => Change.Read(commit, messageOf(commit))),
        ];
}

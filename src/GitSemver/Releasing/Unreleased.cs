using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>What has happened since the last release. Candidates and other prereleases do not count as one.</summary>
/// <param name="Released">The last release's version, or the first of a later line that is cut; null before any.</param>
/// <param name="Changes">Newest first.</param>
internal sealed record Unreleased(SemanticVersion? Released, IReadOnlyList<Change> Changes)
{
    public ChangeKind Weightiest { get; } = Changes.Select(change => change.Kind).DefaultIfEmpty(ChangeKind.Other).Min();

    /// <param name="view">The commit to look back from.</param>
    /// <param name="pastOwnRelease">Whether to look past a release on that commit itself, as its own notes must.</param>
    public static Unreleased At(Viewpoint view, bool pastOwnRelease)
    {
        var release = view.Tags.Last(
            view.Commit, tag => !tag.Version.IsPrerelease && view.Rules.Admits(tag) && !(pastOwnRelease && tag.Commit == view.Commit)).Highest;
        var line = release is null ? null : Line.Of(release.Version);

        // What came before a line's fork belongs to that line, even where its tags are never merged back.
        var cut = view.Settings.Has(Policies.ReleaseBranches) && (line is null || line != view.Rules.Line)
            ? view.Lines.CutBefore(view.Commit, view.Rules.Line).FirstOrDefault(cut => line is null || !(cut.Line < line))
            : null;
        return new Unreleased(cut?.Line.First > release?.Version ? cut?.Line.First : release?.Version, Between(view, release?.Commit, cut?.Fork));
    }

    public static List<Change> Between(Viewpoint view, params Commit?[] origins) =>
    [
        .. view.Paths.Keep(Topology.ChildrenFirst(RangeWalk.Since(view.Commit, origins)))
            .SelectMany(commit => Change.Read(commit, view.Project.Repository.ReadText(commit.Id).Message)),
    ];
}

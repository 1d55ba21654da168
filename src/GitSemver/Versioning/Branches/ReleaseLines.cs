using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

/// <summary>
/// A line that is cut, as one commit sees it. It has no <paramref name="Fork"/> where its history is unrelated.
/// </summary>
internal sealed record LineCut(ReleaseLine Line, Commit? Fork);

/// <summary>
/// The lines that release branches and release tags have cut, for the <c>release-branches</c> policy.
/// </summary>
internal sealed class ReleaseLines(VersionTags tags, BranchTips branches, ReleaseBranchPattern pattern)
{
    /// <summary>
    /// For each line, highest first, the tips of its branches and the commits of its releases. A release does not cut a
    /// whole major, since main goes on to release the rest of it.
    /// </summary>
    private List<IGrouping<ReleaseLine, Commit>> Marks =>
        field ??= [
            .. branches
                .Releases.Select(tip => new LineCut(tip.Line!, tip.Commit))
                .Concat(
                    tags.ReadByName.Where(tag => !tag.Version.IsPrerelease && !pattern.IsOfMajors)
                        .Select(tag => new LineCut(ReleaseLine.Of(tag.Version), tag.Commit))
                )
                .GroupBy(mark => mark.Line, mark => mark.Fork!)
                .OrderByDescending(line => line.Key),
        ];

    /// <summary>Highest first, and found lazily. A line whose chain has the commit itself is not cut yet.</summary>
    public IEnumerable<LineCut> CutBefore(Commit commit, ReleaseLine? below)
    {
        var chain = new FirstParentChain(commit);
        return Below(below).Select(line => new LineCut(line.Key, Fork(chain, line))).Where(cut => cut.Fork != commit);
    }

    /// <summary>
    /// Whether a commit dates from before a line's time: it is behind the line's branch, and an earlier line is not cut
    /// yet.
    /// </summary>
    public bool Predates(Commit commit, ReleaseLine line)
    {
        var chain = new FirstParentChain(commit);
        var tips = branches.Releases.Where(tip => tip.Line == line).Select(tip => tip.Commit).ToList();
        return !tips.Contains(commit)
            && tips.Exists(tip => chain.Meet(tip) == commit)
            && Below(line).FirstOrDefault() is { } earlier
            && Fork(chain, earlier) == commit;
    }

    public bool Exists(ReleaseLine line) => Below(null).FirstOrDefault(group => !(group.Key > line))?.Key == line;

    private static Commit? Fork(FirstParentChain chain, IEnumerable<Commit> marks) =>
        marks.Where(mark => mark.TryLoad()).Select(chain.Meet).OfType<Commit>().MaxBy(chain.DepthOf);

    private IEnumerable<IGrouping<ReleaseLine, Commit>> Below(ReleaseLine? limit) =>
        Marks.Where(line => (limit is null || line.Key < limit) && line.Any(mark => mark.TryLoad()));
}

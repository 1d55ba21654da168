using GitSemver.Git;

namespace GitSemver.History;

/// <summary>
/// Picks the commits that count for a project with <c>paths</c>: those that differ there from all their parents.
/// </summary>
internal sealed class PathFilter(IRepository repository, IReadOnlyList<string> paths)
{
    private readonly Dictionary<Commit, bool> counts = [];

    public bool IsActive => paths.Count > 0;

    /// <summary>The paths that none of these commits holds.</summary>
    public List<string> Unmatched(IEnumerable<Commit> commits) =>
        [
            .. paths.Where(path =>
                path.Length > 0 && !commits.Any(commit => repository.Differ([new Step(commit.Id, null)], [path])[0])
            ),
        ];

    public List<Commit> Keep(List<Commit> commits)
    {
        if (!IsActive)
        {
            return commits;
        }

        var unknown = commits.FindAll(commit => !counts.ContainsKey(commit));
        var steps = unknown
            .SelectMany(commit => commit.Parents.DefaultIfEmpty().Select(parent => new Step(commit.Id, parent?.Id)))
            .ToList();
        var differ = steps.Count > 0 ? repository.Differ(steps, paths) : [];
        var at = 0;
        foreach (var commit in unknown)
        {
            var length = Math.Max(commit.Parents.Length, 1);
            counts[commit] = !differ.AsSpan(at, length).Contains(false);
            at += length;
        }

        return commits.FindAll(commit => counts[commit]);
    }
}

using GitSemver.Git.History;
using GitSemver.Names;

namespace GitSemver.Versioning.Tags;

/// <summary>
/// A tag whose name is a version. Its <paramref name="Commit"/> is unread, and may prove to be a tree or a blob.
/// </summary>
internal sealed record VersionTag(string Name, TagName Reading, Commit Commit)
{
    public SemanticVersion Version => Reading.Version;

    /// <summary>Its name without the prefix, as it is written.</summary>
    public string BareName => Name[Reading.Prefix.Length..];

    public bool HasThreeNumbers => Reading.Numbers >= 3;

    public bool IsOnCommit => Commit.Exists();

    /// <summary>Which of two tags on one commit gives its version.</summary>
    public bool Beats(VersionTag? other)
    {
        if (other is null)
        {
            return true;
        }

        return HasThreeNumbers != other.HasThreeNumbers
            ? HasThreeNumbers
            : SemanticVersion.TotalComparer.Compare(Version, other.Version) > 0;
    }
}

/// <param name="Tags">Highest first.</param>
/// <param name="Walked">The commits from the head back to those tags, theirs included.</param>
internal sealed record LastTags(IReadOnlyList<VersionTag> Tags, IReadOnlyList<Commit> Walked)
{
    public VersionTag? Highest => Tags.Count > 0 ? Tags[0] : null;

    /// <summary>Whether the highest is not merged into the head, so that the walk did not meet it.</summary>
    public bool IsSideRelease { get; init; }

    /// <summary>
    /// The commits of <c>origin..head</c>. The walk to a lone last tag has already met exactly those.
    /// </summary>
    public List<Commit> Since(Commit? origin, Commit head)
    {
        if (IsSideRelease || Tags.Count > 1 || origin != Highest?.Commit)
        {
            return RangeWalk.Since(head, origin);
        }

        var since = new List<Commit>(Walked);
        if (origin is not null)
        {
            // It is near the end.
            since.RemoveAt(since.LastIndexOf(origin));
        }

        return since;
    }
}

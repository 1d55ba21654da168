using GitSemver.Versioning.Tags;

namespace GitSemver.Auditing;

/// <summary>A version tag as plain values.</summary>
internal sealed record ListedTag(SemanticVersion Version, string Name, string Sha)
{
    public static ListedTag Of(VersionTag tag) => new(tag.Version, tag.Name, tag.Commit.Id.ToString());

    /// <summary>Lowest first.</summary>
    public static List<ListedTag> AllOf(VersionTags tags) =>
        [
            .. tags
                .WithoutAliases.Where(tag => tag.IsOnCommit)
                .OrderBy(tag => tag.Version, SemanticVersion.TotalComparer)
                .Select(Of),
        ];
}

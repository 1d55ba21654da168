using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>What the user asks to release.</summary>
/// <param name="Bump">Null to take it from the commits.</param>
/// <param name="Prerelease">The label of a prerelease to make, such as <c>beta</c>.</param>
/// <param name="IsFinal">Whether to make the release itself where <c>rc-tags</c> would offer a candidate.</param>
/// <param name="OnlyIfNeeded">Whether to answer nothing unless there is a feature, a fix or a breaking change.</param>
internal sealed record ReleaseRequest(VersionLevel? Bump = null, string? Prerelease = null, bool IsFinal = false, bool OnlyIfNeeded = false);

/// <summary>A version to tag.</summary>
/// <param name="Version">The version.</param>
/// <param name="TagName">Its tag's name.</param>
/// <param name="Existing">The tag, where the commit has it already.</param>
/// <param name="Bump">The bump that led to it; null where the version was named or exists.</param>
/// <param name="DecidedBy">The changes that chose that bump; none where it was named.</param>
internal sealed record Release(SemanticVersion Version, string TagName, VersionTag? Existing, VersionLevel? Bump, IReadOnlyList<Change> DecidedBy)
{
    public static Release Of(VersionTag existing) => new(existing.Version, existing.Name, existing, null, []);
}

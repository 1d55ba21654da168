using GitSemver.Api;
using GitSemver.Releasing.Changes;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>A version to tag.</summary>
/// <param name="Version">The version.</param>
/// <param name="TagName">Its tag's name.</param>
internal sealed record PlannedRelease(SemanticVersion Version, string TagName)
{
    /// <summary>The tag, where the commit has it already.</summary>
    public VersionTag? Existing { get; init; }

    /// <summary>The bump that led to it; null where the version was named or exists.</summary>
    public VersionLevel? Bump { get; init; }

    /// <summary>The release that the bump asks for, before taken versions are stepped past.</summary>
    public SemanticVersion? Wanted { get; init; }

    /// <summary>The changes that chose that bump; none where it was named.</summary>
    public IReadOnlyList<Change> DecidedBy { get; init; } = [];

    public ApiChanges Api { get; init; } = ApiChanges.None;

    /// <summary>Where the version is not quite what the commits ask for.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    public static PlannedRelease Of(VersionTag existing) =>
        new(existing.Version, existing.Name) { Existing = existing };
}

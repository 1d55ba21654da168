namespace GitSemver.Releasing;

/// <summary>What the steps of a release come to: a release, or nothing to do.</summary>
/// <param name="Release">Null where there is nothing to do.</param>
internal sealed record Decision(PlannedRelease? Release)
{
    public static Decision Nothing { get; } = new(Release: null);
}

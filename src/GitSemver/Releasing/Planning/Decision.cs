namespace GitSemver.Releasing.Planning;

/// <summary>What the steps of a release come to: a release, or nothing to do.</summary>
/// <param name="Release">Null where there is nothing to do.</param>
/// <param name="WhyNot">Then the reason, and what would change it.</param>
internal sealed record Decision(PlannedRelease? Release, string WhyNot = "")
{
    /// <summary>What is amiss with the evidence, whether or not there is a release.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static Decision Nothing(string reason) => new(Release: null, reason);
}

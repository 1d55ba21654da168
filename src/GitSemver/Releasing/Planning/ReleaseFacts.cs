using GitSemver.Git;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Publishing;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>All that the release of one project from one commit depends on.</summary>
/// <param name="Build">The commit, the tags, the branches and the settings.</param>
/// <param name="Calculation">The version that the commit has now.</param>
/// <param name="Reader">Reads its commits as changes.</param>
/// <param name="Upstream">The branch that its branch follows.</param>
internal sealed record ReleaseFacts(BuildFacts Build, Calculation Calculation, ChangeReader Reader, Upstream? Upstream)
{
    /// <summary>Where its tag is to be pushed; null without --push.</summary>
    public PushTarget? Destination { get; init; }

    public ReleaseRules Rules { get; } = new(Build, Calculation.Base);

    public TagNaming Naming { get; } = new(Build, Calculation.Base);

    /// <summary>The prerelease that was asked for, by name or by being on a channel; null for none.</summary>
    public string? LabelFor(ReleaseOptions request) => request.Prerelease ?? (request.Final ? null : Build.Channel);
}

namespace GitSemver;

/// <summary>Which release to ask for. Each option is a flag of <c>next-version</c> and <c>tag</c>.</summary>
public class ReleaseOptions
{
    /// <summary>Major, minor or patch; null to let the commit messages decide.</summary>
    public VersionLevel? Bump { get; init; }

    /// <summary>The label of a prerelease to make, such as <c>beta</c>.</summary>
    public string? Prerelease { get; init; }

    /// <summary>Whether to make the release itself where <c>rc-tags</c> would offer another candidate.</summary>
    public bool Final { get; init; }

    /// <summary>Whether the answer is null unless an unreleased change needs a release.</summary>
    public bool IfNeeded { get; init; }
}

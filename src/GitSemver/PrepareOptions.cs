namespace GitSemver;

/// <summary>Which release to prepare, and where. Each option is a flag of <c>prepare</c>.</summary>
public sealed class PrepareOptions : ReleaseOptions
{
    /// <summary>The version to prepare, with or without the tag prefix; null for the next one.</summary>
    public string? Version { get; init; }

    /// <summary>Whether to check everything and make nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>Whether to make the commit on the remote's branch <c>gitsemver/BRANCH</c>, and not here.</summary>
    public bool Push { get; init; }

    /// <summary>Where to push; null for the branch's remote, or else origin.</summary>
    public string? Remote { get; init; }

    /// <summary>Whether to go on though other files have uncommitted changes.</summary>
    public bool AllowDirty { get; init; }
}

namespace GitSemver;

/// <summary>Which release to tag, and how. Each option is a flag of <c>tag</c>.</summary>
public sealed class TagOptions : ReleaseOptions
{
    /// <summary>The version to tag, with or without the tag prefix; null for the next one.</summary>
    public string? Version { get; init; }

    /// <summary>
    /// Whether, under <see cref="ReleaseOptions.IfNeeded"/>, a release of this very commit is the answer, so that a job
    /// that is run again goes on to publish.
    /// </summary>
    public bool Resume { get; init; }

    /// <summary>Whether to check everything and make nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>Whether to push the tag. A new tag that no address takes is removed again.</summary>
    public bool Push { get; init; }

    /// <summary>Where to push; null for the branch's remote, or else origin.</summary>
    public string? Remote { get; init; }

    /// <summary>Whether to sign the tag, whatever <c>tag.gpgSign</c> says.</summary>
    public bool Sign { get; init; }

    /// <summary>Whether to make a tag with no annotation.</summary>
    public bool Lightweight { get; init; }

    /// <summary>The annotation; null for the release notes.</summary>
    public string? Message { get; init; }

    /// <summary>Whether to tag even with uncommitted changes.</summary>
    public bool AllowDirty { get; init; }
}

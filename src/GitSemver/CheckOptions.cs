namespace GitSemver;

/// <summary>What the audit demands. Each option is a flag of <c>check</c>.</summary>
public sealed class CheckOptions
{
    /// <summary>Whether HEAD must have a version tag.</summary>
    public bool Tagged { get; init; }

    /// <summary>A revision; only the tags that are later than it are judged. Null judges all.</summary>
    public string? Since { get; init; }
}

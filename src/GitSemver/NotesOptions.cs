namespace GitSemver;

/// <summary>What the release notes cover. Each option is a flag of <c>notes</c>.</summary>
public sealed class NotesOptions
{
    /// <summary>The revision to start after; null for the last release.</summary>
    public string? From { get; init; }

    /// <summary>The revision to end at; null for HEAD.</summary>
    public string? To { get; init; }

    /// <summary>Whether the group Other is left out.</summary>
    public bool Brief { get; init; }

    /// <summary>Whether commits and the comparison are linked to the remote's forge.</summary>
    public bool Links { get; init; }

    /// <summary>Whether every release gets its notes, newest first.</summary>
    public bool Changelog { get; init; }

    /// <summary>Whether unreleased work is headed with the version to come, and the commit's date.</summary>
    public bool Next { get; init; }
}

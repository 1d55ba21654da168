namespace GitSemver.Setup.Trials;

/// <summary>A version that is written in a manifest.</summary>
/// <param name="Version">What it says.</param>
/// <param name="Path">The file, from the repository's root.</param>
/// <param name="Place">What messages call that.</param>
internal sealed record WrittenVersion(SemanticVersion Version, string Path, string Place);

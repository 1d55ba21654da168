using GitSemver.Monorepo.Ecosystems;

namespace GitSemver.Monorepo.Projects;

/// <summary>A file or a folder, with what follows from its path. All the commits that change it share one.</summary>
/// <param name="text">From the repository's root.</param>
/// <param name="folder">The one that it is in; null for the root.</param>
internal sealed class ChangedPath(string text, ChangedPath? folder)
{
    public string Text => Key.Text;

    public PathKey Key { get; } = new(text);

    public ChangedPath? Folder => folder;

    public short Mark { get; } = PathSieve.MarkOf(text);

    /// <summary>Whether a file here is a manifest, or one that manifests need.</summary>
    public bool IsNeeded { get; } = Manifest.IsNeeded(text);
}

/// <summary>A path that is hashed once, since each project of a monorepo looks up each changed file.</summary>
internal readonly record struct PathKey(string Text)
{
    private readonly int hash = Text.GetHashCode(StringComparison.Ordinal);

    public override int GetHashCode() => hash;
}

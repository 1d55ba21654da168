using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>Something that a manifest says its package is built from.</summary>
/// <param name="Place">The <c>file:line</c> that says so.</param>
/// <param name="Text">What is written there.</param>
internal abstract record Reference(string Place, string Text)
{
    /// <summary>To the manifest at a path; a null path leads out of the repository.</summary>
    public static Reference To(string? path, string place, string text, ManifestReader reader)
    {
        if (path is null)
        {
            return new UnresolvedReference(place, text, "it is outside the repository");
        }

        return (reader.Find(path) ?? reader.SubmoduleHolding(path)) is { } target
            ? new PackageReference(place, text, target.Path)
            : new UnresolvedReference(place, text, $"there is no {path}");
    }
}

/// <summary>Another package, by the path of its manifest, or a submodule.</summary>
internal sealed record PackageReference(string Place, string Text, string Path) : Reference(Place, Text)
{
    public string Folder { get; } = RepoPath.Parent(Path);

    /// <summary>The versions that users may bring of it, where it is a peer; null for any other dependency.</summary>
    public DependencyRange? PeerRange { get; init; }
}

/// <summary>A package that its tests use, and that the registry must have all the same.</summary>
internal sealed record PublishedReference(PackageReference Package) : Reference(Package.Place, Package.Text);

/// <summary>Source files, by patterns from the repository's root, in lower case.</summary>
internal sealed record LinkedFiles(string Place, string Text, string Pattern, IReadOnlyList<string> Except)
    : Reference(Place, Text)
{
    /// <summary>The file that the pattern names, or the folder that all its matches are in.</summary>
    public string Start { get; } =
        string.Join('/', Pattern.Split('/').TakeWhile(name => !name.AsSpan().ContainsAny("*?[\\")));

    public bool Matches(string path)
    {
        if (!path.StartsWith(Start, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var lower = path.ToLowerInvariant();
        return PathGlob.Matches(Pattern, lower) && !Except.Any(pattern => PathGlob.Matches(pattern, lower));
    }
}

/// <summary>A package from a registry whose version is in a list that several packages share.</summary>
/// <param name="Place">Where the package asks for it.</param>
/// <param name="Text">Its name.</param>
/// <param name="List">The list.</param>
/// <param name="Key">What the list's ecosystem calls the entry.</param>
internal sealed record SharedEntry(string Place, string Text, SharedList List, string Key) : Reference(Place, Text);

/// <summary>A file such as Directory.Packages.props, by its path.</summary>
internal sealed record SharedList(string Path, Ecosystem Ecosystem);

internal sealed record UnresolvedReference(string Place, string Text, string Reason) : Reference(Place, Text)
{
    public override string ToString() => $"{Place}: {Wording.Quote(Text)} is not followed, since {Reason}";
}

using GitSemver.Text;

namespace GitSemver.Projects;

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
}

/// <summary>Source files, by patterns from the repository's root, in lower case.</summary>
internal sealed record LinkedFiles(string Place, string Text, string Pattern, IReadOnlyList<string> Except)
    : Reference(Place, Text)
{
    public bool Matches(string path) =>
        PathGlob.Matches(Pattern, path) && !Except.Any(pattern => PathGlob.Matches(pattern, path));
}

internal sealed record UnresolvedReference(string Place, string Text, string Reason) : Reference(Place, Text)
{
    public override string ToString() => $"{Place}: {Spelling.Quote(Text)} is not followed, since {Reason}";
}

/// <summary>What one manifest references, and the files that this was read from.</summary>
internal sealed record DirectReferences(IReadOnlyList<Reference> All, bool IsTest, TreeShape Shape, Manifest[] Inputs)
{
    public static DirectReferences Of(Manifest manifest, ManifestTree tree)
    {
        var reader = new ManifestReader(tree);
        reader.Open(manifest.Path);
        var project = manifest.Ecosystem == Ecosystem.DotNet ? new DotNetProject(manifest, reader) : null;
        List<Reference> all = manifest.Ecosystem switch
        {
            Ecosystem.Npm => [.. NpmPackages.ReferencesOf(manifest, reader)],
            Ecosystem.Cargo => [.. CargoPackages.ReferencesOf(manifest, reader)],
            _ => [.. project?.References() ?? []],
        };
        return new DirectReferences(all, project?.IsTest == true, tree.Shape, [.. reader.Read]);
    }

    public bool HoldIn(ManifestTree tree) =>
        Shape == tree.Shape && Array.TrueForAll(Inputs, input => tree.Find(input.Path) == input);
}

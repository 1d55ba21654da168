using GitSemver.Monorepo.Ecosystems;

namespace GitSemver.Monorepo.Projects;

/// <summary>What one manifest references, and the files that this was read from.</summary>
internal sealed record DirectReferences(IReadOnlyList<Reference> All, bool IsTest, TreeShape Shape, Manifest[] Inputs)
{
    public BrokenManifest? Broken { get; private init; }

    public static DirectReferences Of(Manifest manifest, ManifestTree tree)
    {
        var reader = new ManifestReader(tree);
        reader.Open(manifest.Path);
        var (all, isTest) = manifest.Ecosystem?.ReferencesOf(manifest, reader) ?? new([]);
        return new DirectReferences(all, isTest, tree.Shape, [.. reader.Read]) { Broken = reader.Broken };
    }

    public bool RestsOnAny(Manifest[] files)
    {
        foreach (var input in Inputs)
        {
            foreach (var file in files)
            {
                if (file == input)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public bool HoldIn(ManifestTree tree) =>
        Shape == tree.Shape && Array.TrueForAll(Inputs, input => tree.Find(input.Path) == input);
}

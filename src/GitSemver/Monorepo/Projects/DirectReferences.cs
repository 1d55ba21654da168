using GitSemver.Monorepo.Ecosystems;

namespace GitSemver.Monorepo.Projects;

/// <summary>What one manifest references, and what this was read from.</summary>
internal sealed record DirectReferences(IReadOnlyList<Reference> All, bool IsTest, ReadingInputs Inputs)
{
    public BrokenManifest? Broken { get; private init; }

    public static DirectReferences Of(Manifest manifest, ManifestTree tree)
    {
        var reader = new ManifestReader(tree);
        reader.Open(manifest.Path);
        var found = manifest.Ecosystem?.ReferencesOf(manifest, reader) ?? new([]);
        var used = reader.Broken is null ? found.Used : null;
        var inputs = new ReadingInputs(reader, used);
        if (reader.Broken is { } broken && manifest.Ecosystem is { HasTemplates: true })
        {
            var unread = new UnresolvedReference(manifest.Path, broken.Path, "that file does not parse");
            return new DirectReferences([.. found.All, unread], found.IsTest, inputs);
        }

        return new DirectReferences(found.All, found.IsTest, inputs) { Broken = reader.Broken };
    }
}

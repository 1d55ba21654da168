namespace GitSemver.Ecosystems.Go;

/// <summary>Go's modules. Their tags are their only versions, so there is nothing to stamp.</summary>
internal sealed class GoEcosystem : Ecosystem
{
    public override bool IsManifest(string name) => name == "go.mod";

    public override Package PackageOf(Manifest manifest, ManifestReader reader)
    {
        var isRoot = manifest.Folder.Length == 0;
        return new Package(manifest, isRoot ? "the root module" : manifest.Folder)
        {
            IsPrivate = !isRoot,
            FixedPrefix = isRoot ? "v" : manifest.Folder + "/v",
        };
    }

    public override string? AdviceFor(string name) => null;
}

using System.Globalization;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Go;

/// <summary>Go's modules. Their tags are their only versions, so there is nothing to stamp.</summary>
internal sealed class GoEcosystem : Ecosystem
{
    public override bool IsManifest(string name) => name == "go.mod";

    public override Package PackageOf(Manifest manifest, ManifestReader reader)
    {
        // A folder such as api/v2 contains that major of api, and is tagged api/v2.1.0.
        var major = MajorOf(RepoPath.Name(manifest.Folder));
        var tagged = major is null ? manifest.Folder : RepoPath.Parent(manifest.Folder);
        var isRoot = manifest.Folder.Length == 0;
        return new Package(manifest, isRoot ? "the root module" : manifest.Folder)
        {
            IsPrivate = !isRoot,
            FixedPrefix = RepoPath.Join(tagged, "v"),
            FixedMajor = major,
        };
    }

    public override string? AdviceFor(string name) => null;

    private static int? MajorOf(string folder) =>
        folder is ['v', .. var digits]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var major)
        && major > 1
            ? major
            : null;
}

using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Python;

/// <summary>Where uv and Poetry take a package from, in place of a registry.</summary>
internal static partial class PythonSources
{
    /// <summary>Python takes Acme_Core and acme-core for one name.</summary>
    public static string Normalized(string name) => Separators().Replace(name, "-").ToLowerInvariant();

    /// <summary>Null for any key but that of a dependency's path.</summary>
    public static string? NameOfPoetryPath(string[] key) =>
        key switch
        {
            ["tool", "poetry", "dependencies" or "dev-dependencies", var name, .., "path"] => Normalized(name),
            ["tool", "poetry", "group", _, "dependencies", var name, .., "path"] => Normalized(name),
            _ => null,
        };

    /// <summary>A member's own source for a name counts before its workspace's. Null where there is none.</summary>
    public static Reference? Resolve(string name, Manifest owner, string place, ManifestReader reader)
    {
        var root = RootOf(owner, reader);
        var file = SourceIn(owner, name).Count > 0 ? owner : root;
        var source = SourceIn(file, name);
        if (source.Exists(value => value is { Key: [.., "workspace"], Text: "true" }))
        {
            return MembersOf(root, reader).FirstOrDefault(member => NameOf(member) == name) is { } found
                ? new PackageReference(place, name, found.Path)
                : new UnresolvedReference(place, name, "no member of the workspace has that name");
        }

        if (source.Find(value => value.Key is [.., "path"])?.Text is not { } written)
        {
            return null;
        }

        var path = written.StartsWith('/') ? null : RepoPath.Resolve(file.Folder, written);
        if (path is not null && Archive().IsMatch(path))
        {
            return new LinkedFiles(place, name, Glob.Escape(path.ToLowerInvariant()), []);
        }

        var manifests = PythonEcosystem.Names.Select(inner => path is null ? null : RepoPath.Join(path, inner));
        var manifest = manifests.FirstOrDefault(inner => reader.Find(inner) is not null) ?? manifests.First();
        return Reference.To(manifest, place, name, reader);
    }

    private static string? NameOf(Manifest manifest) =>
        PythonEcosystem.Field(manifest, "name") is { } name ? Normalized(name.Text) : null;

    private static List<DataValue> SourceIn(Manifest file, string name)
    {
        string? NameAt(DataValue value) =>
            value.Key is ["tool", "uv", "sources", var key, ..] ? Normalized(key) : NameOfPoetryPath(value.Key);
        return [.. file.Memo.Get("sources", () => file.Values.ToLookup(NameAt))[name]];
    }

    /// <summary>The root of its workspace; itself where it is in none.</summary>
    private static Manifest RootOf(Manifest manifest, ManifestReader reader)
    {
        var files = reader.Above(manifest.Folder, PythonEcosystem.FileName);
        var root = files.FirstOrDefault(file => PatternsOf(file, "members").Count > 0);
        return root is not null && IsMember(manifest, root) ? root : manifest;
    }

    private static IEnumerable<Manifest> MembersOf(Manifest root, ManifestReader reader) =>
        reader
            .Shape.Within("")
            .Where(path => RepoPath.Name(path) == PythonEcosystem.FileName && IsMember(reader.Find(path)!, root))
            .Select(path => reader.Open(path)!);

    private static bool IsMember(Manifest manifest, Manifest root)
    {
        bool IsListed(string key) => PatternsOf(root, key).Exists(glob => PathGlob.Matches(glob, manifest.Folder));
        return manifest == root || (IsListed("members") && !IsListed("exclude"));
    }

    private static List<string> PatternsOf(Manifest root, string key) =>
        root.Memo.Get(key, () =>
            root.Values.Under("tool", "uv", "workspace", key)
                .Select(value => RepoPath.Resolve(root.Folder, value.Text))
                .OfType<string>()
                .ToList()
        );

    [GeneratedRegex("[-_.]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"\.(?:whl|zip|tar\.gz)$")]
    private static partial Regex Archive();
}

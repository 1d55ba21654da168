using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>One entry under a package's dependencies.</summary>
/// <param name="Owner">The package.json that has it.</param>
/// <param name="Entry">The entry there.</param>
/// <param name="File">The file that gives its range, which is pnpm's for <c>catalog:</c>.</param>
/// <param name="Spec">The range there, with any protocol.</param>
/// <param name="Workspaces">Those around the owner.</param>
internal sealed record NpmDependency(
    Manifest Owner,
    DataValue Entry,
    Manifest File,
    DataValue Spec,
    List<NpmWorkspace> Workspaces
)
{
    private const string Catalog = "catalog:",
        Peers = "peerDependencies",
        ForDevelopment = "devDependencies";

    public string Name => Entry.Key[1];

    public bool IsForDevelopment => Entry.Key[0] == ForDevelopment;

    public bool IsPeer => Entry.Key[0] == Peers;

    /// <summary>
    /// The range alone, as the <c>^1.0.0</c> of <c>workspace:real@^1.0.0</c>; null where it names no version.
    /// </summary>
    public DependencyRange? Range =>
        !IsPath && (AliasEnd > 0 ? Rest[(AliasEnd + 1)..] : Rest) is not ("" or "*" or "^" or "~") and var text
            ? new DependencyRange(text, text)
            : null;

    private string Protocol => Spec.Text[..Math.Max(Spec.Text.IndexOf(':', StringComparison.Ordinal), 0)];

    private string Rest => Spec.Text[(Spec.Text.IndexOf(':', StringComparison.Ordinal) + 1)..];

    private int AliasEnd => Protocol == "workspace" ? Rest.LastIndexOf('@') : -1;

    private bool IsPath =>
        Protocol is "file" or "link" or "portal" || (Protocol is "" or "workspace" && Rest.StartsWith('.'));

    public static IEnumerable<DataValue> EntriesOf(Manifest manifest) =>
        manifest.Values.Where(value => value.Key is [var section, _] && IsSection(section));

    public static IEnumerable<NpmDependency> Of(Manifest manifest, ManifestReader reader)
    {
        var workspaces = NpmWorkspace.Around(manifest.Folder, reader);
        foreach (var entry in EntriesOf(manifest))
        {
            var listed = entry.Text.StartsWith(Catalog, StringComparison.Ordinal)
                ? workspaces[0].InCatalog(entry.Text[Catalog.Length..].Trim(), entry.Key[1])
                : null;
            yield return new(manifest, entry, listed?.File ?? manifest, listed?.Range ?? entry, workspaces);
        }
    }

    public static bool IsPublished(string section) => IsSection(section) && section != ForDevelopment;

    public static bool IsSection(string name) =>
        name is "dependencies" or "optionalDependencies" or Peers or ForDevelopment;

    /// <summary>Null for a package from a registry.</summary>
    public Reference? Resolve(ManifestReader reader)
    {
        var place = $"{Owner.Path}:{Entry.Line}";
        if (IsPath)
        {
            return ResolvePath(place, reader);
        }

        if (Member() is { } member)
        {
            var published = Protocol == "workspace" && Rest is "^" or "~" ? DependencyRange.Provisional : Range;
            return new PackageReference(place, Name, member.Path) { PeerRange = IsPeer ? published : null };
        }

        return Protocol switch
        {
            "workspace" => new UnresolvedReference(place, Name, "no workspace has that name"),
            "catalog" => new UnresolvedReference(place, Name, "the catalog has no such entry"),
            _ => null,
        };
    }

    /// <summary>Null unless its range is in a catalog of pnpm.</summary>
    public SharedEntry? InCatalog() =>
        File == Owner
            ? null
            : new($"{Owner.Path}:{Entry.Line}", Name, new(File.Path, Owner.Ecosystem!), string.Join('\n', Spec.Key));

    /// <summary>The workspace's package that this takes by its name and range; null for any other.</summary>
    private Manifest? Member()
    {
        if (IsPath || Protocol is not ("" or "workspace"))
        {
            return null;
        }

        var name = AliasEnd > 0 ? Rest[..AliasEnd] : Name;
        var member = Workspaces.Select(workspace => workspace.Member(name)).OfType<Manifest>().FirstOrDefault();
        return member is not null && (Protocol == "workspace" || Admits(member)) ? member : null;
    }

    /// <summary>Where the workspace's version is outside the range, npm takes the package from the registry.</summary>
    private bool Admits(Manifest member) => Range?.Admits(member.Values.At("version")?.Text) != false;

    private Reference? ResolvePath(string place, ManifestReader reader)
    {
        if (Rest.EndsWith(".tgz", StringComparison.Ordinal) || Rest.EndsWith(".tar.gz", StringComparison.Ordinal))
        {
            return RepoPath.Resolve(Owner.Folder, Rest) is { } file
                ? new LinkedFiles(place, Name, Glob.Escape(file.ToLowerInvariant()), [])
                : null;
        }

        var path = Rest.StartsWith('/') ? null : RepoPath.Resolve(Owner.Folder, $"{Rest}/{NpmEcosystem.FileName}");
        return Reference.To(path, place, Name, reader);
    }
}

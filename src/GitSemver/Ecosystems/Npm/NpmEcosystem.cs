using GitSemver.Text;

namespace GitSemver.Ecosystems.Npm;

/// <summary>package.json, and the workspaces of npm, Yarn and pnpm.</summary>
internal sealed class NpmEcosystem : Ecosystem
{
    public const string FileName = "package.json",
        Pnpm = "pnpm-workspace.yaml",
        Lerna = "lerna.json";

    private static readonly string[] Sections = ["dependencies", "optionalDependencies", "peerDependencies"];

    public override string TagSeparator => "@";

    public override bool IsManifest(string name) => name == FileName;

    public override bool IsShared(string name) => name.ToLowerInvariant() is Pnpm or Lerna;

    public override bool IsFoundAlike(Manifest old, Manifest now) =>
        old.Values.At("name")?.Text == now.Values.At("name")?.Text;

    public override Package? PackageOf(Manifest manifest, ManifestReader reader)
    {
        if (!IsMember(manifest, reader) || WorkspacesOf(manifest.Folder, reader).Count > 0)
        {
            return null;
        }

        // Outside any workspace, a private package.json only holds a folder's tools.
        var isTooling = manifest.Values.At("private")?.Text == "true" && !IsInWorkspace(manifest, reader);
        return isTooling ? null : Package.Named(manifest, manifest.Values.At("name"), manifest.Values.At("version"));
    }

    public override PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader) =>
        new([
            .. manifest
                .Values.Where(value => value.Key is [var section, _] && Sections.Contains(section))
                .Select(dependency => Resolve(dependency, manifest, reader))
                .OfType<Reference>(),
        ]);

    public override IEnumerable<Edit> Stamp(string name, string text, VersionForms version)
    {
        if (NpmLockFile.Names.Contains(name))
        {
            return NpmLockFile.Stamp(text, "", version.SemVer);
        }

        return name == FileName ? Edit.OfStrings(JsonValues.Read(text), text, version.SemVer, ["version"]) : [];
    }

    /// <summary>Where no folder above declares workspaces, any package outside the tests and samples is one.</summary>
    public static bool IsMember(Manifest manifest, ManifestReader reader)
    {
        foreach (var root in RepoPath.SelfAndParents(manifest.Folder).Skip(1))
        {
            if (WorkspacesOf(root, reader) is [_, ..] patterns)
            {
                var path = RepoPath.Below(manifest.Folder, root);
                bool Matches(string pattern) =>
                    PathGlob.Matches(RepoPath.Resolve("", pattern.TrimStart('!')) ?? "", path);
                return patterns.FindLast(Matches) is [not '!', ..];
            }
        }

        return !Manifest.IsForDevelopment(manifest.Folder);
    }

    public static bool IsInWorkspace(Manifest manifest, ManifestReader reader) =>
        RepoPath.SelfAndParents(manifest.Folder).Skip(1).Any(root => WorkspacesOf(root, reader).Count > 0);

    public static List<string> WorkspacesOf(string folder, ManifestReader reader)
    {
        IReadOnlyList<DataValue> In(string name) => reader.Open(RepoPath.Join(folder, name))?.Values ?? [];
        var own = In(FileName).Where(value => value.Key is ["workspaces", _] or ["workspaces", "packages", _]);
        return
        [
            .. own.Concat(In(Pnpm).Under("packages"))
                .Concat(In(Lerna).Under("packages"))
                .Select(value => value.Text),
        ];
    }

    /// <summary>Null for a package from a registry.</summary>
    private static Reference? Resolve(DataValue dependency, Manifest manifest, ManifestReader reader)
    {
        var (name, place) = (dependency.Key[1], $"{manifest.Path}:{dependency.Line}");
        var (protocol, rest) = dependency.Text.Split(':', 2) is [var before, var after]
            ? (before, after)
            : ("", dependency.Text);
        var isPath =
            protocol is "file" or "link" or "portal" || (protocol is "" or "workspace" && rest.StartsWith('.'));
        if (
            isPath
            && (rest.EndsWith(".tgz", StringComparison.Ordinal) || rest.EndsWith(".tar.gz", StringComparison.Ordinal))
        )
        {
            return RepoPath.Resolve(manifest.Folder, rest) is { } file
                ? new LinkedFiles(place, name, Glob.Escape(file.ToLowerInvariant()), [])
                : null;
        }

        if (isPath)
        {
            return Reference.To(
                rest.StartsWith('/') ? null : RepoPath.Resolve(manifest.Folder, $"{rest}/{FileName}"),
                place,
                name,
                reader
            );
        }

        if (protocol is not ("" or "workspace"))
        {
            return null;
        }

        // As in "alias": "workspace:real@*".
        var member = Member(
            protocol == "workspace" && rest.LastIndexOf('@') is > 0 and var at ? rest[..at] : name,
            reader
        );
        if (member is null)
        {
            return protocol == "workspace" ? new UnresolvedReference(place, name, "no workspace has that name") : null;
        }

        return protocol == "workspace" || Satisfies(member, rest)
            ? new PackageReference(place, name, member.Path)
            : null;
    }

    private static Manifest? Member(string name, ManifestReader reader)
    {
        var paths = reader.Shape.Index(FileName, () =>
            reader
                .Shape.Within("")
                .Where(path => reader.Find(path)!.Ecosystem is NpmEcosystem)
                .ToLookup(path => reader.Find(path)!.Values.At("name")?.Text)
        );
        Manifest? FirstMember(string? named) =>
            paths[named]
                .Select(reader.Find)
                .FirstOrDefault(each => IsMember(each!, reader) && (named is not null || IsBroken(each!)));

        // The name that is looked for may be in a member that cannot be read, so that one's fault counts.
        var found = FirstMember(name);
        reader.Open((found ?? FirstMember(null))?.Path);
        return found;
    }

    private static bool IsBroken(Manifest manifest) => manifest.Values.Count == 0 && manifest.Fault is not null;

    /// <summary>Where the workspace's version is outside the range, npm takes the package from the registry.</summary>
    private static bool Satisfies(Manifest member, string range) =>
        !SemanticVersion.TryParse(member.Values.At("version")?.Text, out var version)
        || !VersionRange.TryParse(range, RangeSyntax.Npm, out var wanted)
        || range is "" or "*"
        || wanted.Matches(version);
}

using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>The packages that npm, Yarn or pnpm link to each other, as one folder declares them.</summary>
internal sealed class NpmWorkspace
{
    public const string Pnpm = "pnpm-workspace.yaml",
        Lerna = "lerna.json";

    private readonly ManifestReader reader;
    private readonly List<string> patterns;
    private readonly bool isPnpm;

    private NpmWorkspace(string root, List<string> patterns, bool isPnpm, ManifestReader reader) =>
        (Root, this.patterns, this.isPnpm, this.reader) = (root, patterns, isPnpm, reader);

    public string Root { get; }

    /// <summary>Where it is not, any package outside the tests and samples is a member.</summary>
    public bool IsDeclared => patterns.Count > 0;

    public IEnumerable<Manifest> Members => Index.Paths.Select(path => reader.Find(path)!);

    private MemberIndex Index =>
        field ??= reader.Shape.Memo.Get($"npm\n{Root}\n{isPnpm}\n{string.Join('\n', patterns)}", ListMembers);

    /// <summary>The workspace that a folder declares; null for none.</summary>
    public static NpmWorkspace? At(string folder, ManifestReader reader)
    {
        Manifest? Open(string name) => reader.Open(RepoPath.Join(folder, name));

        // pnpm reads its own file alone.
        if (PatternsIn(Open(Pnpm), key => key is ["packages", _], reader) is [_, ..] ofPnpm)
        {
            return new NpmWorkspace(folder, ofPnpm, isPnpm: true, reader);
        }

        static bool IsListed(string[] key) => key is ["workspaces", _] or ["workspaces", "packages", _];
        List<string> listed =
        [
            .. PatternsIn(Open(NpmEcosystem.FileName), IsListed, reader),
            .. PatternsIn(Open(Lerna), key => key is ["packages", _], reader),
        ];
        return listed.Count > 0 ? new NpmWorkspace(folder, listed, isPnpm: false, reader) : null;
    }

    /// <summary>The workspaces of a folder and of those above it, nearest first; at least one.</summary>
    public static List<NpmWorkspace> Around(string folder, ManifestReader reader) =>
        [
            .. RepoPath
                .SelfAndParents(folder)
                .Select(root => At(root, reader))
                .OfType<NpmWorkspace>()
                .DefaultIfEmpty(new NpmWorkspace("", [], isPnpm: false, reader)),
        ];

    public bool Contains(Manifest manifest)
    {
        if (!IsDeclared)
        {
            return !Manifest.IsForDevelopment(manifest.Folder);
        }

        if (manifest.Folder == Root)
        {
            return true;
        }

        // With npm a later pattern can take a folder back in. With pnpm a negation always wins.
        var names = RepoPath.Below(manifest.Path, Root).Split('/');
        var matching = patterns.FindAll(pattern => Matches(pattern.TrimStart('!'), names));
        return matching is [.., [not '!', ..]]
            && !(isPnpm && matching.Exists(pattern => pattern.StartsWith('!')))
            && !names.Contains("node_modules");
    }

    /// <summary>Null where no member has the name.</summary>
    public Manifest? Member(string name)
    {
        if (Index.ByName[name].FirstOrDefault() is { } path)
        {
            return reader.Open(path);
        }

        // The name may be in a member that cannot be read, so that one's fault counts.
        foreach (var nameless in Index.ByName[null])
        {
            _ = reader.Open(nameless)!.Values;
        }

        return null;
    }

    /// <summary>The entry of pnpm's catalog that <c>catalog:NAME</c> stands for; null for none.</summary>
    public (Manifest File, DataValue Range)? InCatalog(string catalog, string package)
    {
        var file = reader.Open(RepoPath.Join(Root, Pnpm));
        var range = catalog is "" or "default"
            ? file?.Values.At("catalog", package) ?? file?.Values.At("catalogs", "default", package)
            : file?.Values.At("catalogs", catalog, package);
        return range is null ? null : (file!, range);
    }

    private static List<string> PatternsIn(Manifest? file, Func<string[], bool> isList, ManifestReader reader)
    {
        List<string> patterns = [];
        foreach (var value in file?.Values.Where(value => isList(value.Key)) ?? [])
        {
            var sign = value.Text.StartsWith('!') ? "!" : "";
            var expanded = Braces.Expand(value.Text.TrimStart('!'));
            if (expanded is null)
            {
                var reason = $"these braces give over the limit of {Braces.MostPatterns} patterns";
                reader.Refuse(file!, new SyntaxException(value.Line, reason));
            }

            var paths = (expanded ?? []).Select(member => RepoPath.Resolve("", $"{member}/{NpmEcosystem.FileName}"));
            patterns.AddRange(paths.OfType<string>().Select(path => sign + path));
        }

        return patterns;
    }

    /// <summary>A wildcard matches no folder that starts with a dot.</summary>
    private static bool Matches(string pattern, string[] names)
    {
        var parts = pattern.Split('/');
        return PathGlob.Matches(parts, names)
            && Array.TrueForAll(names, name =>
                !name.StartsWith('.') || Array.Exists(parts, part => part.StartsWith('.') && Glob.Matches(part, name))
            );
    }

    /// <summary>Only members are opened, so the manifests of test fixtures cost nothing.</summary>
    private MemberIndex ListMembers()
    {
        var members = reader
            .Shape.Within(Root)
            .Select(path => reader.Find(path)!)
            .Where(file => file.Ecosystem is NpmEcosystem && Contains(file))
            .OrderBy(file => file.Folder == Root)
            .ToList();
        return new MemberIndex(
            members.ConvertAll(file => file.Path),
            members.ToLookup(file => file.Values.At("name")?.Text, file => file.Path)
        );
    }

    private sealed record MemberIndex(List<string> Paths, ILookup<string?, string> ByName);
}

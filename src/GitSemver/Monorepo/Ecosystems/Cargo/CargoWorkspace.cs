using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Cargo;

/// <summary>Which crates Cargo builds together, and what they take from their workspace.</summary>
internal static class CargoWorkspace
{
    /// <summary>The manifest that declares a crate's workspace; the crate's own where none does.</summary>
    public static Manifest RootOf(Manifest crate, ManifestReader reader)
    {
        if (crate.Values.At("package", "workspace") is { } named)
        {
            return reader.Open(RepoPath.Resolve(crate.Folder, $"{named.Text}/{CargoEcosystem.FileName}")) ?? crate;
        }

        return reader.Above(crate.Folder, CargoEcosystem.FileName).FirstOrDefault(IsRoot) ?? crate;
    }

    /// <summary>The root, the crates that it lists, and those that they reach by a path within it.</summary>
    public static List<Manifest> MembersOf(Manifest root, ManifestReader reader) =>
        reader.Tree.Memo.Get($"cargo\n{root.Path}", () => ListMembers(root, reader));

    /// <summary>Whether <c>[package]</c> takes this field from the workspace.</summary>
    public static bool Inherits(Manifest crate, string field) =>
        crate.Values.At("package", field, "workspace") is not null;

    public static DataValue? Field(Manifest crate, string field, ManifestReader reader) =>
        Inherits(crate, field)
            ? RootOf(crate, reader).Values.At("workspace", "package", field)
            : crate.Values.At("package", field);

    /// <summary>These crates, and all that they reach by a path that passes the test.</summary>
    public static List<Manifest> Reach(IEnumerable<Manifest> start, Func<Manifest, bool> passes, ManifestReader reader)
    {
        var crates = start.Distinct().ToList();
        var met = crates.ToHashSet();
        for (var i = 0; i < crates.Count; i++)
        {
            var reached = CargoDependency
                .In(crates[i])
                .Where(dependency => dependency.Key is not ["workspace", ..])
                .Select(dependency => dependency.Resolve(reader))
                .OfType<PackageReference>()
                .Select(reference => reader.Open(reference.Path)!);
            crates.AddRange([.. reached.Where(crate => !crate.IsSubmodule && passes(crate) && met.Add(crate))]);
        }

        return crates;
    }

    private static bool IsRoot(Manifest file) => file.Values.Under("workspace").Any();

    private static List<Manifest> ListMembers(Manifest root, ManifestReader reader)
    {
        List<string> Listed(string key) =>
            [
                .. root
                    .Values.Under("workspace", key)
                    .Select(value => RepoPath.Resolve(root.Folder, value.Text))
                    .OfType<string>(),
            ];
        var (members, excluded) = (Listed("members"), Listed("exclude"));

        // A member that is named without a wildcard is one even in an excluded folder.
        bool IsKept(Manifest crate) =>
            !excluded.Exists(folder => RepoPath.IsWithin(crate.Folder, folder)) || members.Contains(crate.Folder);
        var listed = reader
            .Shape.Within(members.Exists(member => !RepoPath.IsWithin(member, root.Folder)) ? "" : root.Folder)
            .Select(path => reader.Find(path)!)
            .Where(file => file.Ecosystem is CargoEcosystem && IsKept(file))
            .Where(crate => members.Exists(pattern => PathGlob.Matches(pattern, crate.Folder)));
        return IsRoot(root)
            ? Reach([root, .. listed], crate => RepoPath.IsWithin(crate.Folder, root.Folder) && IsKept(crate), reader)
            : [root];
    }
}

using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Cargo;

/// <summary>Where crates keep their versions, and what follows them: the ranges on them, and Cargo.lock.</summary>
internal static partial class CargoStamping
{
    public static IReadOnlyList<string> LockNames { get; } = ["Cargo.lock"];

    /// <summary>
    /// Crates that take their workspace's version keep doing so where they agree. Otherwise each gets its own.
    /// </summary>
    public static IEnumerable<(Manifest File, Edit Edit)> StampEach(
        IReadOnlyDictionary<Manifest, VersionForms> crates,
        ManifestReader reader,
        Func<Manifest, string> textOf
    )
    {
        IEnumerable<(Manifest, Edit)> Write(Manifest file, Manifest crate, params string[] key) =>
            Edit.OfStrings(file.Values, textOf(file), crates[crate].SemVer, key).Select(edit => (file, edit));
        IEnumerable<(Manifest, Edit)> Inherited(IGrouping<Manifest, Manifest> heirs) =>
            heirs.DistinctBy(crate => crates[crate].SemVer).Count() == 1
                ? Write(heirs.Key, heirs.First(), "workspace", "package", "version")
                : heirs.Select(crate => (crate, Detach(crate, textOf(crate), crates[crate].SemVer)));

        var inherits = crates.Keys.ToLookup(crate => CargoWorkspace.Inherits(crate, "version"));
        return inherits[false]
            .SelectMany(crate => Write(crate, crate, "package", "version"))
            .Concat(inherits[true].GroupBy(crate => CargoWorkspace.RootOf(crate, reader)).SelectMany(Inherited));
    }

    public static void KeepInStep(StampEdits restamp)
    {
        var reader = restamp.Before;
        var stamped = restamp.Stamped.Where(manifest => manifest.Ecosystem is CargoEcosystem).ToList();
        var roots = stamped.Select(crate => CargoWorkspace.RootOf(crate, reader)).Distinct();
        var crates = roots.SelectMany(root => CargoWorkspace.MembersOf(root, reader)).Union(stamped).ToList();
        Dictionary<Manifest, string> versions = [];
        foreach (var crate in crates)
        {
            var now = CargoWorkspace.Field(restamp.After.Find(crate.Path)!, "version", restamp.After)?.Text;
            var was = CargoWorkspace.Field(crate, "version", reader)?.Text;
            if (now is not null && (now != was || restamp.Stamped.Contains(crate)))
            {
                versions[crate] = now;
            }
        }

        foreach (var dependency in crates.SelectMany(CargoDependency.In))
        {
            if (
                dependency.Range is { } range
                && dependency.Resolve(reader) is PackageReference reference
                && versions.TryGetValue(reader.Find(reference.Path)!, out var version)
            )
            {
                restamp.Follow(dependency.File, range, CargoDependency.RangeOf(range.Text), version);
            }
        }

        // A lock file lists every crate that its workspace reaches by a path.
        foreach (var sharing in crates.GroupBy(crate => CargoWorkspace.RootOf(crate, reader)))
        {
            var reached = CargoWorkspace.Reach(sharing, _ => true, reader).Where(versions.ContainsKey);
            var byName = reached.ToLookup(crate => crate.Values.At("package", "name")?.Text, crate => versions[crate]);
            restamp.LocksFor(sharing.Key.Folder, LockNames).ForEach(file => SetVersions(restamp, file, byName));
        }
    }

    private static void SetVersions(StampEdits restamp, Manifest file, ILookup<string?, string> versions)
    {
        var values = file.Parse(TomlValues.Read);
        Dictionary<string, string> renamed = [];
        foreach (var entry in values.Where(value => value.Key is ["package", _, _]).GroupBy(value => value.Key[1]))
        {
            DataValue? Field(string key) => entry.FirstOrDefault(value => value.Key[2] == key);
            var name = Field("name")?.Text;
            if (Field("source") is null && versions[name].FirstOrDefault() is { } version)
            {
                restamp.Set(file, Field("version"), version);
                renamed[$"{name} {Field("version")?.Text}"] = $"{name} {version}";
            }
        }

        // A dependency has its version there where a registry's crate has the same name.
        foreach (var value in values.Where(value => value.Key is ["package", _, "dependencies", _]))
        {
            restamp.Set(file, value, renamed.GetValueOrDefault(value.Text, value.Text));
        }
    }

    private static Edit Detach(Manifest crate, string text, string version)
    {
        var flag = crate.Values.At("package", "version", "workspace")!;
        var entry = InheritedVersion()
            .Matches(text)
            .FirstOrDefault(match => match.Index < flag.Start && flag.Start < match.Index + match.Length);
        const string Advice = "stamp can replace this only where it is written `version.workspace = true`";
        return entry is not null
            ? new Edit(entry.Index, entry.Length, $"version = \"{version}\"")
            : throw new SyntaxException(flag.Line, Advice).In(crate.Path);
    }

    [GeneratedRegex(@"\bversion\s*(?:\.\s*workspace\s*=\s*true|=\s*\{\s*workspace\s*=\s*true\s*\})")]
    private static partial Regex InheritedVersion();
}

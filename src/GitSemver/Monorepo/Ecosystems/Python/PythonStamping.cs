using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Python;

/// <summary>What follows a package's version: the pins on it, and the lock files.</summary>
internal static class PythonStamping
{
    private const string UvLock = "uv.lock",
        PoetryLock = "poetry.lock",
        PdmLock = "pdm.lock";

    public static IReadOnlyList<string> LockNames { get; } = [UvLock, PoetryLock, PdmLock];

    public static void KeepInStep(StampEdits restamp)
    {
        Dictionary<string, string> versions = [];
        foreach (var package in restamp.Stamped.Where(PythonEcosystem.IsProjectFile))
        {
            if (PythonEcosystem.Field(restamp.After.Find(package.Path)!, "version") is { } version)
            {
                versions[package.Path] = version.Text;
            }
        }

        if (versions.Count == 0)
        {
            return;
        }

        // A file that is broken, perhaps on purpose, has no dependencies, and need not stop the stamp.
        var reader = new ManifestReader(restamp.Before.Tree);
        var owners = reader.Shape.Within("").Select(path => reader.Find(path)!).Where(PythonEcosystem.IsProjectFile);
        HashSet<Manifest> locks = [];
        foreach (var owner in owners)
        {
            var isConcerned = versions.ContainsKey(owner.Path);
            foreach (var dependency in PythonDependency.In(owner))
            {
                var target = dependency.Resolve(reader) as PackageReference;
                if (target is not null && versions.TryGetValue(target.Path, out var version))
                {
                    isConcerned = true;
                    SetRange(restamp, dependency, version);
                }
            }

            locks.UnionWith(isConcerned ? restamp.LocksFor(owner.Folder, LockNames) : []);
        }

        foreach (var file in locks)
        {
            SetVersions(restamp, file, versions);
        }
    }

    private static void SetRange(StampEdits restamp, PythonDependency dependency, string version)
    {
        var (file, entry) = (dependency.Owner, dependency.Entry);
        if (dependency.Range is { } range && restamp.MayMove(file, entry, range.Admits(version)))
        {
            restamp.Values.Add(new NewValue(file.Path, entry, range.MovedTo(version)) { Part = range.Text });
        }
    }

    /// <summary>Poetry and PDM keep a hash of the manifest too, so only they can update their files.</summary>
    private static void SetVersions(StampEdits restamp, Manifest file, Dictionary<string, string> versions)
    {
        var name = RepoPath.Name(file.Path);
        var values = file.Parse(TomlValues.Read).Where(value => value.Key is ["package", _, _, ..]);
        foreach (var entry in values.GroupBy(value => value.Key[1]))
        {
            var written = entry.FirstOrDefault(value => IsFolder(value.Key[2..]))?.Text;
            var path = written is null ? null : RepoPath.Resolve(file.Folder, $"{written}/{PythonEcosystem.FileName}");
            var locked = entry.FirstOrDefault(value => value.Key is [_, _, "version"]);
            if (path is null || !versions.TryGetValue(path, out var version) || locked?.Text == version)
            {
                continue;
            }

            if (name == UvLock)
            {
                restamp.Set(file, locked, version);
            }
            else
            {
                restamp.StaleLocks.Add(new StaleLock(file.Path, name == PoetryLock ? "poetry lock" : "pdm lock"));
            }
        }
    }

    private static bool IsFolder(string[] key) =>
        key is ["source", "editable" or "virtual" or "directory" or "url"] or ["path"];
}

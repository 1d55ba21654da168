using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>What follows a package's version: the ranges on it in its workspace, and the lock files.</summary>
internal static class NpmStamping
{
    private const string Yarn = "yarn.lock",
        Bun = "bun.lock";

    public static IReadOnlyList<string> LockNames { get; } = [.. NpmLockFile.Names, Yarn, Bun];

    public static void KeepInStep(StampEdits restamp)
    {
        Dictionary<Manifest, string> versions = [];
        foreach (var package in restamp.Stamped.Where(manifest => manifest.Ecosystem is NpmEcosystem))
        {
            if (restamp.After.Find(package.Path)!.Values.At("version") is { } version)
            {
                versions[package] = version.Text;
            }
        }

        // A member that depends on nothing may be a fixture, beside workspace files that are broken on purpose.
        var owners = versions
            .Keys.SelectMany(package => NpmWorkspace.Around(package.Folder, restamp.Before))
            .DistinctBy(workspace => workspace.Root)
            .SelectMany(workspace => workspace.Members)
            .Where(member => NpmDependency.EntriesOf(member).Any())
            .Union(versions.Keys);
        List<(NpmDependency Dependency, Manifest Target)> uses = [];
        foreach (var owner in owners.ToList())
        {
            if (versions.TryGetValue(owner, out var own))
            {
                SetVersion(restamp, owner, owner, own);
            }

            foreach (var dependency in NpmDependency.Of(owner, restamp.Before))
            {
                if (
                    dependency.Resolve(restamp.Before) is PackageReference reference
                    && restamp.Before.Find(reference.Path) is { } target
                    && versions.TryGetValue(target, out var version)
                )
                {
                    SetVersion(restamp, owner, target, version);
                    uses.Add((dependency, target));
                }
            }
        }

        // A catalog's range is a promise if any package makes it one.
        var promises = uses.Where(use => use.Dependency.IsPeer)
            .Where(use => !restamp.AreInLockstep(use.Dependency.Owner, use.Target))
            .Select(use => use.Dependency.Spec)
            .ToHashSet();
        foreach (var (dependency, target) in uses)
        {
            SetRange(restamp, dependency, versions[target], isPromise: promises.Contains(dependency.Spec));
        }
    }

    /// <summary>Yarn 1, whose file has no metadata, leaves a workspace's own packages out of it.</summary>
    private static void NoteStaleLocks(StampEdits restamp, Manifest owner)
    {
        foreach (var file in restamp.LocksFor(owner.Folder, [Yarn, Bun]))
        {
            if (RepoPath.Name(file.Path) == Bun)
            {
                restamp.StaleLocks.Add(new StaleLock(file.Path, "bun install"));
            }
            else if (file.Parse(text => text.Split('\n', '\r').ToList()).Contains("__metadata:"))
            {
                restamp.StaleLocks.Add(new StaleLock(file.Path, "yarn install"));
            }
        }
    }

    private static List<NpmLockFile> LocksOf(StampEdits restamp, Manifest owner) =>
        restamp.LocksFor(owner.Folder, NpmLockFile.Names).ConvertAll(NpmLockFile.Of);

    private static void SetVersion(StampEdits restamp, Manifest owner, Manifest package, string version)
    {
        foreach (var locked in LocksOf(restamp, owner))
        {
            foreach (var value in locked.VersionsOf(package))
            {
                restamp.Set(locked.File, value, version);
            }
        }
    }

    private static void SetRange(StampEdits restamp, NpmDependency dependency, string version, bool isPromise)
    {
        if (dependency.Range is not { } range)
        {
            return;
        }

        var locks = LocksOf(restamp, dependency.Owner);
        if (
            locks.Exists(locked => locked.TakesFromRegistry(dependency))
            || restamp.Follow(dependency.File, dependency.Spec, range, version, isPromise) is not { } moved
        )
        {
            return;
        }

        if (moved != dependency.Spec.Text)
        {
            NoteStaleLocks(restamp, dependency.Owner);
        }

        foreach (var locked in locks)
        {
            foreach (var value in locked.RangesOf(dependency))
            {
                restamp.Set(locked.File, value, moved);
            }
        }
    }
}

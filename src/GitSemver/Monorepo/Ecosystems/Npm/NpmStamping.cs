using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>What follows a package's version: the ranges on it in its workspace, and the lock files.</summary>
internal static class NpmStamping
{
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
                    SetRange(restamp, dependency, version);
                }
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

    private static void SetRange(StampEdits restamp, NpmDependency dependency, string version)
    {
        if (dependency.Range is not { } range)
        {
            return;
        }

        var locks = LocksOf(restamp, dependency.Owner);
        if (
            locks.Exists(locked => locked.TakesFromRegistry(dependency))
            || restamp.Follow(dependency.File, dependency.Spec, range, version) is not { } moved
        )
        {
            return;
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

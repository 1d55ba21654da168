using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Publishing;

/// <summary>What this clone has that a release reckons with, and the remote lacks or has deleted.</summary>
internal static class LocalRefs
{
    /// <summary>The whole names of those version tags, and of the release branches but the checked-out one.</summary>
    public static List<string> Find(PushTarget remote, RefSnapshot ours, IReadOnlyList<VersionSettings> projects)
    {
        bool IsLocal(string name) => !remote.Listings.Exists(listing => listing.Refs.ContainsKey(name));

        bool IsLocalLine(string name) =>
            Branch.ShortName(name) is { } branch
            && branch != ours.HeadBranch
            && IsLocal(Ref.Heads + branch)
            && projects.Any(settings => BranchDescription.Of(branch, settings).CutsLine);

        var tags = ours
            .Tags.Where(tag => IsLocal(Ref.Tags + tag.Name) && projects.Any(settings => settings.ReadTag(tag.Name) is not null))
            .Select(tag => Ref.Tags + tag.Name);
        var branches = ours
            .LocalBranches.Select(branch => Ref.Heads + branch.Name)
            .Concat(ours.RemoteBranches.Select(branch => Ref.Remotes + branch.Name));
        return [.. branches.Where(IsLocalLine), .. tags];
    }
}

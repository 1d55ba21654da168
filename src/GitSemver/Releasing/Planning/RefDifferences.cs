using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Planning;

/// <summary>Some of a remote's tags and branches, which this clone lacks or has on other commits.</summary>
internal sealed record RemoteRefs(List<Ref> Tags, List<Ref> Branches)
{
    /// <summary>The names of those that can change a version, highest tag first.</summary>
    public List<string> Deciding { get; init; } = [];
}

/// <summary>How the refs that some projects' releases depend on differ between this clone and a remote.</summary>
internal sealed class RefDifferences(RemoteState remote, RefSnapshot ours, IReadOnlyList<VersionSettings> projects)
{
    /// <summary>What a fetch would bring. Nothing where the clone lacks no version tag and no release branch.</summary>
    public RemoteRefs Missing()
    {
        var known = ours.Tags.ToDictionary(tag => tag.Name, tag => tag.Peeled);
        var tags = remote
            .Tags.Where(tag => known.GetValueOrDefault(tag.Name) != tag.Peeled && VersionOf(tag) is not null)
            .Distinct()
            .ToList();
        var lines = Moved().Where(branch => CutsLine(branch.Name));
        var highestFirst = tags.OrderByDescending(VersionOf);
        var deciding = highestFirst.Concat(lines).Select(missing => missing.Name).Distinct().ToList();
        if (deciding.Count == 0)
        {
            return new RemoteRefs([], []);
        }

        bool Matters(Ref branch) =>
            branch.Name == ours.HeadBranch || Describe(branch.Name).Any(described => described.Stage is not null);
        return new RemoteRefs(tags, [.. Moved().Where(Matters)]) { Deciding = deciding };
    }

    /// <summary>The branches that release and have moved, on which another branch's role may depend.</summary>
    public RemoteRefs MovedReleasingBranches()
    {
        bool Releases(Ref branch) =>
            branch.Name == remote.DefaultBranch || Describe(branch.Name).Any(described => described.Role is not null);
        return new RemoteRefs([], [.. Moved().Where(Releases)]);
    }

    /// <summary>The whole names of the version tags and release branches that only this clone has.</summary>
    public List<string> OnlyLocal()
    {
        bool IsLocalLine(string refName) =>
            Branch.ShortName(refName) is { } branch
            && branch != ours.HeadBranch
            && !remote.Has(Ref.Heads + branch)
            && CutsLine(branch);

        var tags = ours.Tags.Where(tag => !remote.Has(Ref.Tags + tag.Name) && VersionOf(tag) is not null);
        var local = ours.LocalBranches.Select(branch => Ref.Heads + branch.Name);
        var tracking = ours.RemoteBranches.Select(branch => Ref.Remotes + branch.Name);
        return [.. local.Concat(tracking).Where(IsLocalLine), .. tags.Select(tag => Ref.Tags + tag.Name)];
    }

    /// <summary>Our refs as they would be after fetching these.</summary>
    public RefSnapshot OursWith(RemoteRefs theirs) =>
        ours.With(theirs.Tags, theirs.Branches.Select(branch => branch with { Name = TrackingName(branch) }));

    private IEnumerable<Ref> Moved()
    {
        var tracked = ours.RemoteBranches.ToDictionary(branch => branch.Name, branch => branch.Peeled);
        bool HasMoved(Ref branch) => tracked.GetValueOrDefault(TrackingName(branch)) != branch.Peeled;
        return remote.Branches.Where(HasMoved).Distinct();
    }

    // A URL has slashes of its own, which would be taken for part of the branch's name.
    private string TrackingName(Ref branch) =>
        $"{(ours.Remotes.Contains(remote.Name) ? remote.Name : "remote")}/{branch.Name}";

    private IEnumerable<BranchDescription> Describe(string branch) =>
        projects.Select(settings => BranchDescription.Of(branch, settings));

    private bool CutsLine(string branch) => Describe(branch).Any(described => described.CutsLine);

    private SemanticVersion? VersionOf(Ref tag) =>
        projects.Select(settings => settings.ReadTag(tag.Name)?.Version).FirstOrDefault(version => version is not null);
}

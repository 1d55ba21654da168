using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;

namespace GitSemver.Versioning.Branches;

/// <param name="Description">Its name and role, the same for a local branch and its remote ones.</param>
/// <param name="RefName">The name with its remote's, if it has one: <c>origin/main</c>.</param>
/// <param name="Commit">Its tip.</param>
internal sealed record BranchTip(BranchDescription Description, string RefName, Commit Commit)
{
    public string Name => Description.Name;

    public ReleaseLine? Line => Description.Line;

    /// <summary>A branch that matches both settings is a release branch.</summary>
    public bool IsMain => Line is null && Description.IsMain;
}

/// <summary>All branches, local ones first, read on first use.</summary>
internal sealed class BranchTips(RefSnapshot refs, VersionSettings settings, CommitGraph graph)
{
    public List<BranchTip> All =>
        field ??= [.. Read(Ref.Heads, refs.LocalBranches), .. Read(Ref.Remotes, refs.RemoteBranches)];

    public IEnumerable<BranchTip> Mains => All.Where(tip => tip.IsMain);

    /// <summary>Lowest line first.</summary>
    public IEnumerable<BranchTip> Releases => All.Where(tip => tip.Line is not null).OrderBy(tip => tip.Line);

    /// <summary>The branch that a name such as <c>main</c> or <c>origin/main</c> stands for.</summary>
    public BranchTip? Named(string name) =>
        All.Find(tip => tip.RefName == name) ?? All.Find(tip => tip.Name == Branch.ShortName(name));

    /// <summary>A main branch, release branch or channel whose first-parent chain contains the commit.</summary>
    public BranchTip? Containing(Commit commit)
    {
        var chain = new FirstParentChain(commit);
        var channels = All.Where(tip => tip.Description.Channel is not null);
        return Mains.Concat(Releases).Concat(channels).FirstOrDefault(tip => chain.Meet(tip.Commit) == commit);
    }

    /// <summary>The line of the release branch that a commit grew from; null where it grew from main.</summary>
    public ReleaseLine? LineFollowedBy(Commit commit)
    {
        var chain = new FirstParentChain(commit);
        int Distance(BranchTip tip) => chain.Meet(tip.Commit) is { } meeting ? chain.DepthOf(meeting) : int.MaxValue;
        return Releases.Any() && Mains.Any() ? Mains.Concat(Releases).MinBy(Distance)?.Line : null;
    }

    private IEnumerable<BranchTip> Read(string prefix, IReadOnlyList<Ref> branches)
    {
        foreach (var branch in branches)
        {
            var name = Branch.ShortName(prefix + branch.Name);
            if (name is null or "HEAD")
            {
                continue;
            }

            var description = BranchDescription.Of(name, settings);
            if (branch.Peeled is { } id)
            {
                yield return new BranchTip(description, branch.Name, graph[id]);
            }
            else if (settings.HasBranchRules && description.IsMainOrRelease)
            {
                throw GitErrors.BrokenRef(prefix + branch.Name);
            }
        }
    }
}

using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Releasing.Notes;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Planning;

/// <summary>The remote's branch <c>gitsemver/BRANCH</c>, as it is before a new proposal is pushed to it.</summary>
/// <param name="Branch">Its name.</param>
/// <param name="Tip">Null where there is no such branch.</param>
internal sealed record OpenProposal(string Branch, Commit? Tip)
{
    /// <summary>
    /// Ends the message of a proposal that a machine may replace. It names the commit's own tree, so no commit that a
    /// person adds or amends has a true one.
    /// </summary>
    public static string TrailerFor(string tree) => $"Prepared-Tree: {tree}";

    public static OpenProposal For(BuildFacts project, RemoteState remote)
    {
        var name = BranchRoles.NameOf(project);
        if (name.Length == 0 || project.BranchDescription.IsProposal)
        {
            throw GitSemverException.Refused(
                "A proposal is for the branch that it will be merged into. Switch to that, or name it with --branch."
            );
        }

        var branch = BranchDescription.ProposalPrefix + name;
        var tip = remote.Listings[0].CommitOf(Ref.Heads + branch);
        return new OpenProposal(branch, tip is { } id ? project.Clone.Graph[id] : null);
    }

    /// <summary>Whether it was made on a commit that comes after this one, as a late job finds.</summary>
    public bool IsNewerThan(Commit head) =>
        Tip?.FirstParent is { } parent && parent != head && RangeWalk.Reaches(parent, head);

    /// <summary>Whether a person has committed on it, or named its version.</summary>
    /// <param name="tree">The id of its tip's tree.</param>
    /// <param name="messages">Reads its message.</param>
    public bool IsPersons(string tree, CommitMessages messages) =>
        !messages.Of(Tip!).Split('\n').Contains(TrailerFor(tree));

    /// <summary>Whether a person has taken the mark out, so that only a true merge shows it is merged.</summary>
    public bool HasLostItsMark(IReadOnlyList<ProjectPlan> plans) =>
        plans.All(plan => Changelog.Of(plan.Build, Tip!).Prepared is null);

    /// <summary>The sections that it proposes, and that HEAD's changelogs do not have.</summary>
    public Dictionary<ProjectPlan, PreparedSection> Unmerged(IEnumerable<ProjectPlan> plans)
    {
        Dictionary<ProjectPlan, PreparedSection> sections = [];
        foreach (var plan in plans)
        {
            var section = Changelog.Of(plan.Build, Tip!).Prepared;
            if (section is not null && !Changelog.Of(plan.Build, plan.Build.Commit).Contains(section))
            {
                sections[plan] = section;
            }
        }

        return sections;
    }
}

using GitSemver.Git.History;
using GitSemver.Names;

namespace GitSemver.Versioning.Branches;

/// <summary>Finds the branch that a commit is seen from.</summary>
internal static class BranchSearch
{
    public static Branch Find(BuildFacts facts, string? revision)
    {
        if (facts.Clone.GivenBranch is { } given)
        {
            // It may be given with its remote, as origin/main.
            var tip = given.Name.Contains('/', StringComparison.Ordinal) ? facts.Branches.Named(given.Name) : null;
            return tip is null ? given : given with { Name = tip.Name };
        }

        try
        {
            return FromHistory(facts, revision);
        }
        catch (TooShallowException) when (!facts.Settings.LooksAtBranches || facts.Tags.On(facts.Commit).Count > 0)
        {
            return new Branch("", "this shallow clone cannot tell");
        }
    }

    private static Branch FromHistory(BuildFacts facts, string? revision)
    {
        if (revision is not null && facts.Branches.Named(revision) is { } named && named.Commit == facts.Commit)
        {
            return new Branch(named.Name, "named as the revision");
        }

        if (
            facts.Clone.CurrentBranch is { } current
            && facts.Clone.Head is { } head
            && RangeWalk.Reaches(head, facts.Commit)
        )
        {
            return current;
        }

        if (facts.Branches.Containing(facts.Commit) is { } holder)
        {
            return new Branch(holder.Name, $"{holder.RefName} holds the commit");
        }

        return new Branch("", "no main or release branch holds the commit");
    }
}

using GitSemver.History;

namespace GitSemver.Versioning;

/// <summary>Finds the branch that a commit is seen from.</summary>
internal static class BranchSearch
{
    public static Branch Find(Viewpoint view, string? revision)
    {
        var project = view.Project;
        if (project.GivenBranch is { } given)
        {
            return given.Name.Contains('/', StringComparison.Ordinal) && view.Branches.Named(given.Name) is { } tip
                ? given with { Name = tip.Name }
                : given;
        }

        try
        {
            if (revision is not null && view.Branches.Named(revision) is { } named && named.Commit == view.Commit)
            {
                return new Branch(named.Name, "named as the revision");
            }

            return (project.CurrentBranch() is { } current && project.Head is { } head && RangeWalk.Reaches(head, view.Commit) ? current : null)
                ?? (view.Branches.Holding(view.Commit) is { } holder ? new Branch(holder.Name, $"{holder.RefName} holds the commit") : null)
                ?? new Branch("", "no main or release branch holds the commit");
        }
        catch (TooShallowException) when (!view.Settings.LooksAtBranches || view.Tags.On(view.Commit).Count > 0)
        {
            return new Branch("", "this shallow clone cannot tell");
        }
    }
}

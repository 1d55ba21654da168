using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Versioning;

/// <summary>Signs that a version is not the one that the user expects, or that a full clone would give.</summary>
internal static class Doubts
{
    public static void Raise(Viewpoint view, Derivation derivation, bool expectsTag)
    {
        if (derivation.IsTagged)
        {
            return;
        }

        var (settings, warn) = (view.Settings, view.Project.Surroundings.Warn);
        if (settings.Has(Policies.ReleaseBranches))
        {
            AboutOtherBranches(view, derivation);
        }

        if (settings.HasBranchRules && view.Branch.Name.Length == 0)
        {
            warn($"The policy depends on the branch, but {view.Branch.FoundBy}. Name the branch with --branch or GITSEMVER_BRANCH.");
        }

        if (view.Paths.IsActive && derivation.Height == 0)
        {
            warn($"No commit changes the paths set at {settings.Sources["paths"]}. They are relative to that file; check their spelling.");
        }

        if (expectsTag && derivation.Base is null && settings.RequireTag)
        {
            throw GitSemverException.Repository(
                $"No version tag is reachable, and {settings.Sources["require-tag"]} says `require-tag: true`. {TagAdvice(view)}");
        }

        if (expectsTag && derivation.Base is null && derivation.Aim?.Cut is null)
        {
            warn($"No version tag is reachable, so the height counts from the first commit. {TagAdvice(view)}");
        }
    }

    /// <summary>A clone of one branch cannot see the lines that were cut.</summary>
    private static void AboutOtherBranches(Viewpoint view, Derivation derivation)
    {
        var isWithinLine = derivation.Base is { } baseTag && Line.Of(baseTag.Version) == view.Branch.ReleaseLine(view.Settings);
        var repository = view.Project.Repository;
        var fetched = view.Branches.All.Where(tip => tip.RefName != tip.Name || view.Project.Layout.WorkTree is null);
        if (isWithinLine || fetched.DistinctBy(tip => tip.Name).Count() > 1 || repository.Remotes() is not [var remote, ..])
        {
            return;
        }

        if (view.Commit.Graph.IsShallow)
        {
            throw view.Commit.Graph.TooShallow("release-branches needs the other branches, and it has none");
        }

        if (repository.Config($"remote.{remote}.fetch") is { } refspec && !refspec.Contains('*', StringComparison.Ordinal)
            && !view.Project.HasFetched)
        {
            throw GitSemverException.Repository(
                "This clone holds a single branch, but release-branches needs them all. "
                + $"Run again with --fetch, or run `git remote set-branches {Spelling.ShellWord(remote)} '*'` and fetch.");
        }
    }

    private static string TagAdvice(Viewpoint view)
    {
        var unread = view.Tags.All.Exists(tag => tag.IsOnCommit)
            ? []
            : view.Tags.Refs.Select(tag => tag.Name).GroupBy(name => TagName.WhyUnread(name, view.Settings))
                .OrderByDescending(group => group.Count()).Take(3).ToList();
        return unread.Count == 0
            ? "Pass --fetch if this clone lacks the tags; else make the first, as with `git semver tag 0.1.0`."
            : "None of the tags is read as a version:" + string.Concat(unread.Select(group => $"\n  {Spelling.Some([.. group])}: {group.Key}"));
    }
}

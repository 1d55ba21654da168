using GitSemver.Git;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Snapshots;

/// <summary>The warnings about a version that need more than its facts, or that only some commands give.</summary>
internal static class CloneWarnings
{
    /// <summary>A CI system, like <c>git clone --no-tags</c>, may leave the remote's tags out.</summary>
    public static bool MayLackTags(RepositorySnapshot snapshot) =>
        snapshot.Refs.Remotes.Count > 0 && (snapshot.Clone.Job.CiBranch is not null || snapshot.Refs.FetchesNoTags);

    /// <summary>Calculates a version. In a monorepo's root, its warning points to the projects.</summary>
    public static Calculation Calculate(RepositorySnapshot snapshot, BuildFacts facts, MissingTag missing)
    {
        if (missing == MissingTag.IsExpected || facts.Settings.RequireTag || !IsRootOfProjects(snapshot, facts))
        {
            return VersionCalculator.Calculate(facts, missing);
        }

        const string Advice =
            "This folder is in no project, so it has no version tag. Pass --all for the versions of the repository's "
            + "projects, or name one's folder with -C.";
        var calculation = VersionCalculator.Calculate(facts, MissingTag.IsExpected);

        // A release's own check says the same.
        var isSaidLater = missing == MissingTag.IsAboutToBeMade;
        return isSaidLater ? calculation : calculation with { Warnings = [.. calculation.Warnings, Advice] };
    }

    /// <summary>Whether the folder is in no project and reads no tag, while there are tags and projects.</summary>
    public static bool IsRootOfProjects(RepositorySnapshot snapshot, BuildFacts facts)
    {
        if (facts is not { Settings.ProjectFolder: null, Tags: { ReadByName.Count: 0, Refs.Count: > 0 } })
        {
            return false;
        }

        try
        {
            return snapshot.Files.Projects(facts.Commit).Count > 0;
        }
        catch (GitSemverException)
        {
            // A fault in another folder is no reason to refuse this one's version.
            return false;
        }
    }

    /// <summary>Builds are spared this warning, since it would fail those that treat warnings as errors.</summary>
    public static IEnumerable<Message> OfStrayBase(BuildFacts facts, Calculation calculation) =>
        StrayBase.Find(facts, calculation) is { } stray ? [$"{stray.Problem} {stray.Fix}"] : [];

    /// <summary>A CI system may set a clone up to fetch every branch, and then fetch one alone.</summary>
    public static IEnumerable<Message> OfSingleBranch(BuildFacts facts, Calculation calculation)
    {
        var job = facts.Clone.Job;
        var needsBranches = facts.Rules.UsesReleaseBranches && !calculation.IsTagged && !job.Fetches;
        if (needsBranches && job.CiBranchesFix is { } fix && VersionWarnings.MayLackBranches(facts, calculation))
        {
            yield return "This clone shows one branch, but release-branches needs them all. "
                + $"If there are others: {fix}; or run again with --fetch.";
        }
    }

    /// <summary>A lightweight tag's real spelling is lost once it lies in a folder of another case.</summary>
    public static IEnumerable<Message> OfMiscasedTags(BuildFacts facts, RepositoryLayout layout)
    {
        if (!layout.IgnoresCase || facts.Settings.TagPrefix is not { } prefix)
        {
            yield break;
        }

        var loose = new LooseRefCase(layout);
        var miscased = facts.Tags.Refs.Where(tag =>
            tag.Name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            && !tag.Name.StartsWith(prefix, StringComparison.Ordinal)
        );
        if (miscased.FirstOrDefault(tag => !tag.IsAnnotated && loose.IsInDoubt(tag)) is { } doubtful)
        {
            yield return $"{doubtful.Name} is not read under the prefix {prefix}, but this file system may have "
                + "changed its letter case. Run `git pack-refs --all`, and then fetch the tags again.";
        }
    }
}

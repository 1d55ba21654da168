using GitSemver.Git;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Application;

/// <summary>The warnings that need more than a calculation's facts, or that only some commands give.</summary>
internal sealed class CloneWarnings(RepositoryLayout layout, Invocation invocation)
{
    /// <summary>Builds are spared this warning, since it would fail those that treat warnings as errors.</summary>
    public void OfStrayBase(BuildFacts facts, Calculation calculation)
    {
        if (StrayBase.Find(facts, calculation) is { } stray)
        {
            invocation.Host.Warn($"{stray.Problem} {stray.Fix}");
        }
    }

    /// <summary>A CI system may set a clone up to fetch every branch, and then fetch one alone.</summary>
    public void OfLoneBranch(BuildFacts facts, Calculation calculation)
    {
        var matters = facts.Rules.UsesReleaseBranches && !calculation.IsTagged && !invocation.Fetches;
        if (matters && invocation.CiSystem is { } system && VersionWarnings.MayLackBranches(facts, calculation))
        {
            invocation.Host.Warn(
                "This clone shows one branch, but release-branches needs them all. "
                    + $"If there are others: in {system.Title}, {system.BranchesFix}; or run again with --fetch."
            );
        }
    }

    /// <summary>No other clone could arrive at a version that rests on such a file.</summary>
    public void OfUntrackedSettings(IEnumerable<BuildFacts> projects, IRepository repository)
    {
        var files = projects.SelectMany(facts => facts.Settings.Files, (facts, file) => (facts.Commit, file));
        foreach (var (commit, file) in layout.WorkTree is null ? [] : files.Distinct())
        {
            if (layout.FromRoot(Path.GetFullPath(file, layout.Start)) is { } path && !repository.HasPath(commit.Id, path))
            {
                invocation.Host.Warn(
                    $"{file} takes part in this release, but is not committed, so other clones will work out other "
                        + "versions. Commit it, or remove it."
                );
            }
        }
    }

    /// <summary>A lightweight tag's real spelling is lost once it lies in a folder of another case.</summary>
    public void OfMiscasedTags(BuildFacts facts)
    {
        if (!layout.IgnoresCase || facts.Settings.TagPrefix is not { } prefix)
        {
            return;
        }

        var loose = new LooseRefCase(layout);
        var miscased = facts.Tags.Refs.Where(tag =>
            tag.Name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            && !tag.Name.StartsWith(prefix, StringComparison.Ordinal)
        );
        if (miscased.FirstOrDefault(tag => !tag.IsAnnotated && loose.IsInDoubt(tag)) is { } doubtful)
        {
            invocation.Host.Warn(
                $"{doubtful.Name} is not read under the prefix {prefix}, but this file system may have changed its "
                    + "letter case. Run `git pack-refs --all`, and then fetch the tags again."
            );
        }
    }
}

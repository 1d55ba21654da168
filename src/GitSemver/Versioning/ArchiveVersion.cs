using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning.Branches;

namespace GitSemver.Versioning;

/// <summary>A build's version where all that is known is a base and a height, as in a source archive.</summary>
internal static class ArchiveVersion
{
    public static SemanticVersion Of(SemanticVersion baseVersion, int height, VersionSettings settings, Branch? branch)
    {
        var rules = RulesOf(branch, settings);
        var description = branch is null ? null : new BranchDescription(branch, settings);
        var slug = settings.BranchNames && description?.IsTopic == true ? branch?.Slug : null;
        return VersionCalculator.Build(
            rules.RaiseToMinimum(rules.TargetAfter(baseVersion), settings.Minimum),
            settings.LabelIn(description?.Channel),
            slug,
            height
        );
    }

    /// <summary>Why that is not enough under these settings, or null.</summary>
    public static string? WhyUnknown(SemanticVersion baseVersion, VersionSettings settings, Branch? branch)
    {
        var rules = RulesOf(branch, settings);
        if (settings.PicksFiles)
        {
            return $"`{(settings.Paths.Count > 0 ? "paths" : "ignore-paths")}` needs the history";
        }

        if (rules.UsesReleaseBranches && rules.Line?.Contains(baseVersion) != true)
        {
            return "release-branches needs the other branches";
        }

        if (settings.Has(Policies.EvenOnMaster) && branch is null)
        {
            return "even-on-master needs --branch";
        }

        if (settings.SideReleases)
        {
            return "side-releases needs the history";
        }

        if (settings.Channels.Count > 0 && branch is null)
        {
            return "channels needs --branch";
        }

        return rules.MayHaveLowerOrigin(baseVersion)
            ? "the height counts from an earlier tag than the one it names"
            : null;
    }

    private static BranchRules RulesOf(Branch? branch, VersionSettings settings)
    {
        var description = branch is null ? null : new BranchDescription(branch, settings);
        return BranchRules.For(settings, isOther: description is { IsMainOrRelease: false }, description?.Line);
    }
}

using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Checks;

/// <summary>Holds a new version to the settings, and to its branch.</summary>
internal static class PolicyChecks
{
    public static IEnumerable<Message> Violation(PlannedRelease release, ProjectDraft draft) =>
        PolicyViolation.Of(release.Version, draft.Facts) is { } violation ? [Explain(violation, draft)] : [];

    public static IEnumerable<Message> BelowBuild(PlannedRelease release, ProjectDraft draft)
    {
        var build = draft.Facts.Calculation.Version;
        var followsOtherChannel =
            draft.Facts.Calculation.Base is { } baseTag
            && Channel.MayFollow(release.Version, baseTag.Version, draft.Facts.Build.Settings);
        if (release.Version < build && !followsOtherChannel)
        {
            var fix = $"Choose a --pre label that sorts later, or an earlier `label` in {SettingsFiles.Name}.";
            fix += release.Version.Prerelease is [>= 'A' and <= 'Z', ..] ? " Capital letters sort first." : "";
            yield return Explain(new($"{release.Version} sorts below this commit's build, {build}.", fix), draft);
        }
    }

    public static IEnumerable<Message> BelowMinimum(PlannedRelease release, ProjectDraft draft) =>
        VersionWarnings.BelowMinimum(release.Version, draft.Facts.Build.Settings) is { } warning ? [warning] : [];

    /// <summary>The branch's line, or an ignored tag, made the version other than the commits ask for.</summary>
    public static IEnumerable<Message> AdjustedBump(PlannedRelease release, ProjectDraft _) => release.Warnings;

    public static IEnumerable<Message> TopicBranch(PlannedRelease _, ProjectDraft draft)
    {
        var build = draft.Facts.Build;
        var isToBeMerged = draft.Request is { IsPreparing: true, Push: false };
        if (build.BranchDescription.IsBarredByPolicy && !isToBeMerged)
        {
            yield return "Under release-branches only main and release branches are tagged, and "
                + $"{PolicyViolation.BranchName(build)} is neither. Merge it first, or name the branch with --branch.";
        }
    }

    /// <summary>A branch such as <c>1.x</c> should keep to the line that it is named for.</summary>
    public static IEnumerable<Message> OutsideNamedLine(PlannedRelease release, ProjectDraft draft)
    {
        // A policy has rules of its own for lines, and whoever names a bump has chosen.
        var build = draft.Facts.Build;
        if (build.Settings.HasBranchRules || draft.Request.Bump is not null)
        {
            return [];
        }

        var branch = draft.Request.IsUnattended ? BranchRoles.NameOf(build) : build.Branch.EffectiveName;
        var line = BranchDescription.Of(branch, build.Settings).NamedLine;

        // Numbers far ahead are more likely a date or a ticket's, as in hotfix/2026-12-24.
        if (line is null || line.Contains(release.Version) || line.Major > release.Version.Major + 1)
        {
            return [];
        }

        var version = release.Wanted is { } wanted && line.EndsBefore(wanted) ? wanted : release.Version;
        var problem = $"The commits ask for {version}, but {branch} is named for {line}.*.";
        var startLine = $"add a commit with the footer `Release-As: {line.First}`";
        if (line.StartsAfter(release.Version))
        {
            return [$"{problem} To start that line, {startLine}."];
        }

        // A patch would stay below a line that has no release yet.
        var hasRelease = draft.Changes?.Last.Version is { } last && !line.StartsAfter(last);
        var fix = hasRelease ? TagConflicts.NameIt : startLine;
        return [$"{problem} Revert what does not belong here, or " + fix + "."];
    }

    /// <summary>While a footer is at fault, only another footer or a named bump gives another version.</summary>
    private static Message Explain(PolicyViolation violation, ProjectDraft draft)
    {
        var footer = draft is { Request: { Bump: null, Version: null }, Proposal: null }
            ? draft.Required?.ReleaseAs
            : null;
        if (footer?.Release?.Version is { } asked && !violation.IsPremature && !CanBeReleased(asked, draft.Facts))
        {
            return $"{violation.Problem} {footer.Says}. {ReleaseAs.Fix}";
        }

        return $"{violation.Problem} " + violation.Fix;
    }

    private static bool CanBeReleased(SemanticVersion version, ReleaseFacts facts) =>
        version >= facts.Calculation.Version && PolicyViolation.Of(version, facts) is null or { IsPremature: true };
}

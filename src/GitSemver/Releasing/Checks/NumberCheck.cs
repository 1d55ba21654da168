using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Compares the number with the facts, so that one that would surprise is never silent.</summary>
internal static class NumberCheck
{
    public static IEnumerable<Message> Surprises(PlannedRelease release, ProjectDraft draft)
    {
        try
        {
            string?[] surprises =
            [
                draft.Proposal is null ? DiffersFromMessages(release, draft) ?? SkipsNumbers(release, draft) : null,
                draft.Request.IsPreparing ? null : DiffersFromReleaseCommit(release, draft.Facts),
                LacksEarlierPatch(release.Version, draft.Facts),
            ];
            return [.. surprises.OfType<string>()];
        }
        catch (TooShallowException)
        {
            // A named version may be tagged in a clone that lacks the facts.
            return [];
        }
    }

    private static string? DiffersFromMessages(PlannedRelease release, ProjectDraft draft)
    {
        if (draft is not { Request: { Bump: null, Version: null }, Changes: { } changes, Required: { } required })
        {
            return null;
        }

        var version = WithoutLabel(release.Version);
        if (required.ReleaseAs is { } footer)
        {
            var broken = changes.Changes.FirstOrDefault(change => change.Level == ChangeLevel.Major);
            return broken is not null && Asked(changes, required, draft.Facts) is var needed && version < needed
                ? $"{footer.Says}, but commit {broken.Commit} declares a breaking change, which asks for {needed}."
                : null;
        }

        var prerelease = changes.Last.Prereleases().MaxBy(tag => tag.Version);
        if (prerelease is null || !required.IsDue || release.Wanted != WithoutLabel(prerelease.Version))
        {
            return null;
        }

        var asked = Asked(changes, required, draft.Facts);
        return asked == release.Wanted
            ? null
            : $"The commits ask for {asked}, but the prerelease {prerelease.Name} has chosen {release.Wanted}.";
    }

    /// <summary>It skips nothing if it is the target, the major after that, or one step from any tag.</summary>
    private static string? SkipsNumbers(PlannedRelease release, ProjectDraft draft)
    {
        var facts = draft.Facts;
        if (release.Bump is not null || facts.Calculation.Base is not { } baseTag)
        {
            return null;
        }

        var version = WithoutLabel(release.Version);
        var steps = new VersionSteps(facts);
        VersionLevel[] levels = [VersionLevel.Patch, VersionLevel.Minor, VersionLevel.Major];
        bool LeadsThere(SemanticVersion from) =>
            from == version || levels.Any(level => steps.Step(from, level) == version);

        var target = WithoutLabel(facts.Rules.Target.Version);
        var isTarget = version == target || version == steps.Step(target, VersionLevel.Major);
        if (isTarget || facts.Rules.Taken.Select(WithoutLabel).Any(LeadsThere))
        {
            return null;
        }

        var changes = draft.Changes ?? UnreleasedChanges.Since(LastRelease.Before(facts.Build), facts.Reader);
        var asked = steps.InLineAfter(changes.Last.Version, RequiredBump.Of(changes, facts).Bump);
        return asked == version
            ? null
            : $"{release.Version} skips some numbers after {baseTag.Name}. The commits ask for {asked}.";
    }

    private static string? DiffersFromReleaseCommit(PlannedRelease release, ReleaseFacts facts)
    {
        // A merge may be all that follows the release commit.
        var head = facts.Build.Commit;
        var title = facts.Reader.MessageOf(head).Title;
        var commit = title.IsReleaseCommit || head.Parents.Length < 2 ? head : head.Parents[1];
        title = facts.Reader.MessageOf(commit).Title;
        if (title.ReleasedVersion is not { } text || !IsAbout(title, facts.Build.Settings))
        {
            return null;
        }

        var named = facts.Naming.TryRead(text)?.Version;
        var isSame = named is null || named.WithBuild("") == release.Version || named == WithoutLabel(release.Version);
        return isSame || facts.Rules.Taken.Contains(named)
            ? null
            : $"Commit {commit} records the release of {named}, but the version is {release.Version}. "
                + "To name a version, use a `Release-As:` footer.";
    }

    /// <summary>In a monorepo, a release commit may be another project's.</summary>
    private static bool IsAbout(CommitTitle title, VersionSettings settings) =>
        settings.ProjectFolder is null or ""
        || title.Text.Contains(settings.SharedPrefix + title.ReleasedVersion, StringComparison.Ordinal);

    private static string? LacksEarlierPatch(SemanticVersion version, ReleaseFacts facts)
    {
        var build = facts.Build;
        var line = ReleaseLine.Of(version);
        var earlier = build
            .Releases.Where(tag => line.Contains(tag.Version) && tag.Version < version && tag.IsOnCommit)
            .MaxBy(tag => tag.Version);
        if (earlier is null || version.IsPrerelease || earlier.Version <= facts.Calculation.Base?.Version)
        {
            return null;
        }

        var missing = RangeWalk.Since(earlier.Commit, build.Commit);
        var lost = facts.Reader.Read(missing, new ReleasedCommits(build, [build.Commit])).Changes;
        return lost.Where(change => !change.IsReleaseCommit).MaxBy(change => change.Level) is { } fix
            ? $"{version} follows {earlier.Name}, but lacks its change {Wording.Quote(fix.Title.Text)}, so users who "
                + $"upgrade would lose it. Merge {earlier.Name}."
            : null;
    }

    /// <summary>The release that the changes would lead to if there were no prerelease and no footer.</summary>
    private static SemanticVersion Asked(UnreleasedChanges changes, RequiredBump required, ReleaseFacts facts)
    {
        var lastRelease = new LastTags(changes.Last.Tag is { } tag ? [tag] : [], []);
        var withoutPrerelease = facts.Calculation with { Last = lastRelease };
        var steps = new VersionSteps(new ReleaseFacts(facts.Snapshot, facts.Build, withoutPrerelease));
        return steps.InLineAfter(changes.Last.Version, required.Asked);
    }

    private static SemanticVersion WithoutLabel(SemanticVersion version) => version.Truncate(VersionLevel.Patch);
}

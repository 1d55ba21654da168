using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

/// <summary>The releases that count for a commit which does not contain them.</summary>
internal static class SideReleases
{
    // Each costs a walk, and a hint needs only one.
    private const int MostTriedForHint = 5;

    /// <summary>Under <c>side-releases</c>, puts a higher release that is not merged into the commit first.</summary>
    public static LastTags AddTo(LastTags last, Commit commit, BuildFacts facts, Func<VersionTag, bool> accepts)
    {
        if (!facts.Settings.SideReleases || last.Highest?.Commit == commit)
        {
            return last;
        }

        var side = Above(last.Highest, commit, facts).Where(accepts).FirstOrDefault(tag => Counts(tag, commit, facts));
        return side is null ? last : new LastTags([side, .. last.Tags], last.Walked) { IsSideRelease = true };
    }

    /// <summary>Whether the commit comes after the one that the release was cut from.</summary>
    public static bool Counts(VersionTag release, Commit commit, BuildFacts facts) =>
        SideOf(release, commit, facts) is not null;

    /// <summary>Whether the commit contains a tag or, under <c>side-releases</c>, counts it all the same.</summary>
    public static bool ContainsOrCounts(VersionTag tag, Commit commit, BuildFacts facts) =>
        RangeWalk.Reaches(commit, tag.Commit)
        || (facts.Settings.SideReleases && !tag.Version.IsPrerelease && Counts(tag, commit, facts));

    /// <summary>
    /// Git-flow tags the merge of a release branch into main, and merges the branch, not the tag, back into develop.
    /// Such a release counts for the next one without any setting.
    /// </summary>
    public static VersionTag? MergedBack(BuildFacts facts, VersionTag? contained, List<Commit> since)
    {
        var higher = Above(contained, facts.Commit, facts);
        if (higher.Count == 0)
        {
            return null;
        }

        var unreleased = since.Where(commit => commit != facts.Commit).ToHashSet();
        bool IsMergedBack(VersionTag tag) =>
            tag.Commit.TryLoad() && tag.Commit.Parents is [_, var branch] && unreleased.Contains(branch);

        // A maintenance branch that was merged forward lacks the rest of that release, and stays in its line.
        bool Continues(List<Commit> lacking) =>
            lacking.TrueForAll(commit => commit.Parents.Length > 1)
            || facts.BranchDescription is { IsMain: true } or { IsDevelop: true };
        return higher.Find(tag => IsMergedBack(tag) && Lacking(tag, facts.Commit) is { } lacking && Continues(lacking));
    }

    /// <summary>Without the setting: a release above this one that it would count, or null.</summary>
    public static VersionTag? Uncounted(BuildFacts facts, VersionTag? last)
    {
        if (facts.Settings.SideReleases || last?.Commit == facts.Commit || facts.Clone.Graph.IsShallow)
        {
            return null;
        }

        // Under release-branches, a release cuts its line wherever it is.
        return Above(last, facts.Commit, facts)
            .Where(tag => !facts.Rules.UsesReleaseBranches || facts.Rules.IsOwnLine(tag))
            .TakeLast(MostTriedForHint)
            .FirstOrDefault(tag => SideOf(tag, facts.Commit, facts) is { IsUsualPractice: true });
    }

    public static string Problem(VersionTag uncounted) =>
        $"{uncounted.Name} is tagged beside this branch and was never merged into it, so it does not count here.";

    public static string Fix => $"If releases are made that way, set `side-releases: true` in {SettingsFiles.Name}.";

    public static string Warning(VersionTag uncounted) => $"{Problem(uncounted)} {Fix}";

    /// <summary>Highest first. A commit that is released itself looks only below that release.</summary>
    private static List<VersionTag> Above(VersionTag? contained, Commit commit, BuildFacts facts)
    {
        var own = facts.Tags.BestOn(commit, facts.Rules.IsRelease);
        return
        [
            .. facts
                .Tags.ReadByName.Where(tag => tag.Version > contained?.Version)
                .Where(tag => own is null || tag.Version < own.Version)
                .Where(facts.Rules.IsRelease)
                .OrderByDescending(tag => tag.Version, SemanticVersion.TotalComparer),
        ];
    }

    private static SideBranch? SideOf(VersionTag release, Commit commit, BuildFacts facts)
    {
        var line = facts.BranchDescription.NamedLine;
        var isOfLaterLine = line is not null && line.EndsBefore(release.Version);
        if (isOfLaterLine || !release.IsOnCommit || facts.Tags.BestOn(release.Commit, facts.Rules.Accepts) != release)
        {
            return null;
        }

        return facts.SideBranches.Of(release) is [_, ..] sides && Lacking(release, commit) is { } lacking
            ? sides.Find(side => side.Commits.SetEquals(lacking))
            : null;
    }

    /// <summary>What a release has and the commit lacks; null where the release comes after the commit.</summary>
    private static List<Commit>? Lacking(VersionTag release, Commit commit)
    {
        var lacking = RangeWalk.Since(release.Commit, commit);
        return lacking.Exists(other => other.Parents.Contains(commit)) ? null : lacking;
    }
}

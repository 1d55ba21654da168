using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Planning;

/// <summary>Tells what did not count towards a release, and what would make it count.</summary>
internal static class NoReleaseReason
{
    /// <summary>How many commits need no release, and a line for each reason.</summary>
    public static Message For(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        const string Nothing = "No unreleased change needs a release";
        var commits = unreleased.Last.Since;
        var since = unreleased.Last.Tag is { } tag ? $" since {tag.Name}" : "";
        if (commits.Count == 0)
        {
            return $"{Nothing}: there are no commits{since}.";
        }

        var settings = facts.Build.Settings;
        var own = unreleased.OwnCommits.ToHashSet();
        var changes = unreleased.Changes.ToLookup(change => change.Commit);
        var types = unreleased.Changes.Where(NeedsNoneByType).Select(change => change.Title.Type).Distinct().ToList();
        var reasons = commits
            .GroupBy(commit =>
                own.Contains(commit) ? ReasonFor(commit, changes[commit].FirstOrDefault(), types) : Outside(settings)
            )
            .OrderByDescending(reason => reason.Count())
            .Select(reason => $"\n{reason.Count()} {reason.Key}");
        return $"{Nothing}. Passed over {Wording.Count(commits.Count, "commit")}{since}:{string.Concat(reasons)}";
    }

    private static bool NeedsNoneByType(Change change) =>
        change is { Title.Type.Length: > 0, Entry.Marked: null, IsReleaseCommit: false };

    private static string ReasonFor(Commit commit, Change? change, List<string> types) =>
        change switch
        {
            _ when commit.Parents.Length > 1 => "that only merged other commits.",
            null => "reverted, reverting, or released already.",
            { Entry.Marked: SemverMark.None } => "marked `+semver: none` or `skip`.",
            { IsReleaseCommit: true } => "recording a release.",
            { Title.Type: "" } => "with no type such as `fix:`. Set `patch-types: ['*']` to count every change.",
            _ => $"of a type that needs none ({Wording.List(types)}). Add a type to `patch-types` to count it.",
        };

    private static string Outside(VersionSettings settings) =>
        (settings.Paths.Count, settings.IgnorePaths.Texts.Count) switch
        {
            (0, _) => "changing no file outside `ignore-paths`.",
            (_, 0) => "changing no file in `paths`.",
            _ => "changing only files that are outside `paths`, or in `ignore-paths`.",
        };
}

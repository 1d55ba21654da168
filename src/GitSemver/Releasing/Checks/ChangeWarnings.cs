using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Signs that the unreleased changes are not the ones that the user expects.</summary>
internal static class ChangeWarnings
{
    public static IEnumerable<Message> OfSideRelease(UnreleasedChanges changes, ReleaseFacts facts) =>
        SideReleases.Uncounted(facts.Build, changes.Last.Tag) is { } side ? [SideReleases.Warning(side)] : [];

    public static IEnumerable<Message> OfApi(UnreleasedChanges changes, ReleaseFacts _) =>
        changes.Api.Warnings.Select(warning => (Message)warning.ToString());

    public static IEnumerable<Message> OfPartialReverts(UnreleasedChanges changes, ReleaseFacts _)
    {
        foreach (var (revert, target, file) in changes.PartialReverts)
        {
            yield return $"Commit {revert} reverts only a part of {target}: {Wording.Quote(file)} is left changed. "
                + "So both count. To cancel the change, revert the rest too.";
        }
    }

    public static IEnumerable<Message> OfNearlyIgnoredTag(UnreleasedChanges changes, ReleaseFacts facts) =>
        changes.Last.Tag is { } last && facts.Build.Tags.IsNearlyIgnored(last)
            ? [VersionTags.NearlyIgnored(last).ToString()]
            : [];
}

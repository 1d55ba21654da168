using GitSemver.Commits;
using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Releasing;

/// <summary>Tells what did not count towards a release, and what would make it count.</summary>
internal static class PassedOver
{
    private const int MostWarnings = 5;

    /// <summary>How many commits need no release, and a line for each reason.</summary>
    public static string WhyNothing(Evidence evidence, ReleaseFacts facts)
    {
        const string Nothing = "No unreleased change needs a release";
        var commits = evidence.Last.Since;
        var since = evidence.Last.Tag is { } tag ? $" since {tag.Name}" : "";
        if (commits.Count == 0)
        {
            return $"{Nothing}: there are no commits{since}.";
        }

        var settings = facts.Build.Settings;
        var own = evidence.Own.ToHashSet();
        var changes = evidence.Changes.ToLookup(change => change.Commit);
        var types = evidence.Changes.Where(NeedsNoneByType).Select(change => change.Title.Type).Distinct().ToList();
        var reasons = commits
            .GroupBy(commit =>
                own.Contains(commit) ? ReasonFor(commit, changes[commit].FirstOrDefault(), types) : Outside(settings)
            )
            .OrderByDescending(reason => reason.Count())
            .Select(reason => $"\n{reason.Count()} {reason.Key}");
        var carried =
            evidence.Carried.Count == 0
                ? ""
                : $"\n{evidence.Last.Tag!.Name} lacks {Spelling.Count(evidence.Carried.Count, "change")} that a lower "
                    + "release has shipped. For a release of this line too, run `git semver tag`.";
        return $"{Nothing}. Passed over {Spelling.Count(commits.Count, "commit")}{since}:{string.Concat(reasons)}"
            + carried;
    }

    /// <summary>Of the files that were not compared, and the titles that were not read as they were meant.</summary>
    public static List<string> Warnings(Evidence evidence, ReleaseFacts facts) =>
        [.. evidence.Api.Warnings.Select(warning => warning.ToString()), .. NearMisses(evidence, facts)];

    /// <summary>The titles that would ask for more if their types were spelled right.</summary>
    private static List<string> NearMisses(Evidence evidence, ReleaseFacts facts)
    {
        var settings = facts.Build.Settings;
        var types = settings.ReleasingTypes;
        List<string> warnings = [];
        ILookup<Commit, NeedLevel>? needs = null;
        foreach (var commit in evidence.Own)
        {
            if (NearMiss.Of(facts.Reader.MessageOf(commit).Title, types) is not { } miss)
            {
                continue;
            }

            needs ??= evidence.Changes.ToLookup(change => change.Commit, change => change.Need);
            var counts = needs.Contains(commit) || commit.Parents.Length > 1;
            var meant = Change.Of(commit, new MessageEntry(miss.Meant, []), settings);
            if (counts && meant.Need > needs[commit].DefaultIfEmpty().Max())
            {
                warnings.Add($"Commit {commit}: {miss}");
            }
        }

        return warnings.Count <= MostWarnings + 1
            ? warnings
            : [.. warnings[..MostWarnings], $"{warnings.Count - MostWarnings} more titles nearly have a type."];
    }

    private static bool NeedsNoneByType(Change change) =>
        change is { Title.Type.Length: > 0, Entry.Marked: null, IsOfRelease: false };

    private static string ReasonFor(Commit commit, Change? change, List<string> types) =>
        change switch
        {
            _ when commit.Parents.Length > 1 => "that only merged other commits.",
            null => "reverted, reverting, or released already.",
            { Entry.Marked: Mark.None } => "marked `+semver: none` or `skip`.",
            { IsOfRelease: true } => "recording a release.",
            { Title.Type: "" } => "with no type such as `fix:`. Set `patch-types: ['*']` to count every change.",
            _ => $"of a type that needs none ({Spelling.Some(types)}). Add a type to `patch-types` to count it.",
        };

    private static string Outside(VersionSettings settings) =>
        (settings.Paths.Count, settings.IgnorePaths.Texts.Count) switch
        {
            (0, _) => "changing no file outside `ignore-paths`.",
            (_, 0) => "changing no file in `paths`.",
            _ => "changing no file in `paths` that is outside `ignore-paths`.",
        };
}

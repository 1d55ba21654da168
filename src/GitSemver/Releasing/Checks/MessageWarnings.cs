using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>Warns of the messages that would ask for more if they were read as they were meant.</summary>
internal static class MessageWarnings
{
    private const int MostWarnings = 5;

    public static IEnumerable<Message> In(UnreleasedChanges unreleased, ReleaseFacts facts) =>
        NearMisses(unreleased, facts).Concat(InBodies(unreleased, facts.Reader));

    private static List<Message> NearMisses(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        var settings = facts.Build.Settings;
        var types = settings.ReleasingTypes;
        List<Message> warnings = [];
        ILookup<Commit, ChangeLevel>? needs = null;
        foreach (var commit in unreleased.OwnCommits)
        {
            if (NearMiss.Of(facts.Reader.MessageOf(commit).Title, types) is not { } miss)
            {
                continue;
            }

            needs ??= unreleased.Changes.ToLookup(change => change.Commit, change => change.Level);
            var counts = needs.Contains(commit) || commit.Parents.Length > 1;
            var meant = Change.Of(commit, new MessageEntry(miss.Meant, []), settings);
            if (counts && meant.Level > needs[commit].DefaultIfEmpty().Max())
            {
                warnings.Add($"Commit {commit}: {miss}");
            }
        }

        return warnings.Count <= MostWarnings + 1
            ? warnings
            : [.. warnings[..MostWarnings], $"{warnings.Count - MostWarnings} more titles nearly have a type."];
    }

    /// <summary>A later commit that says it right ends each of these.</summary>
    private static IEnumerable<Message> InBodies(UnreleasedChanges unreleased, ChangeReader reader)
    {
        var commits = unreleased.ReleaseAs is null ? unreleased.Changes.Select(change => change.Commit) : [];
        var misspelled = commits.FirstOrDefault(commit => reader.MessageOf(commit).MisspelledReleaseAs is not null);
        if (misspelled is not null)
        {
            var footer = Wording.Quote(reader.MessageOf(misspelled).MisspelledReleaseAs!);
            yield return $"Commit {misspelled}: {footer} names no version. To choose one, add a commit that spells the "
                + "footer `Release-As:`.";
        }

        if (unreleased.Changes.Any(change => change.Level == ChangeLevel.Major))
        {
            yield break;
        }

        if (commits.FirstOrDefault(commit => reader.MessageOf(commit).HiddenBreak is not null) is { } hiding)
        {
            yield return $"Commit {hiding} lists {Wording.Quote(reader.MessageOf(hiding).HiddenBreak!)}, but only its "
                + "title counts. If that change is breaking, say so in another commit, with `feat!:`.";
        }

        if (commits.FirstOrDefault(commit => reader.MessageOf(commit).MisspelledBreak is not null) is { } nearly)
        {
            yield return $"Commit {nearly}: {reader.MessageOf(nearly).BreakWarning} If it does break, say so in "
                + "another commit.";
        }
    }
}

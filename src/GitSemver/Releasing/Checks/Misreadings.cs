using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Commits;
using GitSemver.Releasing.Planning;
using GitSemver.Text;

namespace GitSemver.Releasing.Checks;

/// <summary>Warns of the messages that would ask for more if they were read as they were meant.</summary>
internal static class Misreadings
{
    private const int MostWarnings = 5;

    public static IEnumerable<string> In(Evidence evidence, ReleaseFacts facts) =>
        NearMisses(evidence, facts).Concat(InBodies(evidence, facts.Reader));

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

    /// <summary>A later commit that says it right settles each of these.</summary>
    private static IEnumerable<string> InBodies(Evidence evidence, ChangeReader reader)
    {
        var commits = evidence.ReleaseAs is null ? evidence.Changes.Select(change => change.Commit) : [];
        if (commits.FirstOrDefault(each => reader.MessageOf(each).MisspelledReleaseAs is not null) is { } misspelled)
        {
            var footer = Spelling.Quote(reader.MessageOf(misspelled).MisspelledReleaseAs!);
            yield return $"Commit {misspelled}: {footer} names no version. To choose one, add a commit that spells the "
                + "footer `Release-As:`.";
        }

        var hiding = commits.FirstOrDefault(each => reader.MessageOf(each).HiddenBreak is not null);
        if (hiding is not null && evidence.Changes.All(change => change.Need < NeedLevel.Major))
        {
            yield return $"Commit {hiding} lists {Spelling.Quote(reader.MessageOf(hiding).HiddenBreak!)}, but only its "
                + "title counts. If that change is breaking, say so in another commit, with `feat!:`.";
        }
    }
}

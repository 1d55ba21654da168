using GitSemver.Git.History;
using GitSemver.Git.Messages;

namespace GitSemver.Releasing.Changes;

/// <summary>A merge's title is a change only where it adds to what the merged commits say.</summary>
internal static class MergeTitles
{
    /// <param name="changes">Those of merges and of other commits.</param>
    /// <param name="inEffect">The commits of the range that count and are not reverted.</param>
    public static List<Change> WithoutRepeats(List<Change> changes, List<Commit> inEffect)
    {
        var titles = changes.FindAll(IsOfMerge);
        if (titles.Count == 0)
        {
            return changes;
        }

        var counted = inEffect.ToHashSet();
        var byWords = changes.Where(change => !IsOfMerge(change)).ToLookup(WordsOf, StringComparer.OrdinalIgnoreCase);
        HashSet<Change> repeats = [];
        foreach (var title in titles)
        {
            var twins = byWords[WordsOf(title)];
            if (!twins.Any() && counted.Contains(title.Commit.Parents[1]))
            {
                continue;
            }

            var brought = ChangeReader
                .BroughtBy(title.Commit)
                .Where(commit => commit != title.Commit && counted.Contains(commit))
                .ToHashSet();
            var twin = twins.FirstOrDefault(change => brought.Contains(change.Commit));
            if (brought.Count == 0 || (twin is not null && Covers(twin, title)))
            {
                repeats.Add(title);
            }
            else if (twin is not null && Covers(title, twin))
            {
                repeats.Add(twin);
            }
        }

        return changes.FindAll(change => !repeats.Contains(change));
    }

    private static bool IsOfMerge(Change change) => change.Commit.Parents.Length > 1;

    private static string WordsOf(Change change) => CommitTitle.WithoutNumber(change.Title.Description);

    private static bool Covers(Change change, Change other) =>
        change.Level >= other.Level && change.Kind <= other.Kind && FootersOf(other).All(FootersOf(change).Contains);

    private static List<string> FootersOf(Change change) =>
        [.. change.Entry.Footers.Select(footer => string.Concat(footer.SelectMany(line => line.Text.Split(' '))))];
}

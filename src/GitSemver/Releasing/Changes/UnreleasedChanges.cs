using GitSemver.Api;
using GitSemver.Git.History;

namespace GitSemver.Releasing.Changes;

/// <summary>What has changed since the last release.</summary>
/// <param name="Last">Where the unreleased work begins.</param>
/// <param name="Changes">Newest first.</param>
/// <param name="ReleaseAs">The newest such footer.</param>
internal sealed record UnreleasedChanges(LastRelease Last, IReadOnlyList<Change> Changes, ReleaseAsFooter? ReleaseAs)
{
    /// <summary>The commits that change the project, with their merges and those that are reverted.</summary>
    public IReadOnlyList<Commit> OwnCommits { get; private init; } = [];

    /// <summary>What the listings of the public API say.</summary>
    public ApiChanges Api { get; private init; } = ApiChanges.None;

    /// <summary>What a lower release has shipped, and the highest lacks. Being released, it makes none due.</summary>
    public IReadOnlyList<Change> Carried { get; private init; } = [];

    public static UnreleasedChanges Since(LastRelease last, ChangeReader reader)
    {
        var read = reader.Read(last.Since, last.Released);
        var movedFrom = last.Start is { } start ? last.Released.Facts.Paths.FormerFolderAt(start) : null;
        var api = reader.Listings.Between(last.Start, last.End, movedFrom);
        return new UnreleasedChanges(last, read.Changes, read.ReleaseAs)
        {
            OwnCommits = read.OwnCommits,
            Api = api,
            Carried = CarriedBy(last, reader),
        };
    }

    private static List<Change> CarriedBy(LastRelease last, ChangeReader reader)
    {
        List<Commit> commits = [.. last.Released.Contained(last.Since)];
        if (commits.Count == 0)
        {
            return [];
        }

        // The highest release may have a copy, as when the lower one picked its fix from there.
        var highest = new ReleasedCommits(last.Released.Facts, [last.Released.Releases[0]]);
        return [.. reader.Read(commits, highest).Changes.Where(change => change.Level != ChangeLevel.None)];
    }
}

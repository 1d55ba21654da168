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
    public ApiChanges Api { get; init; } = ApiChanges.None;

    /// <summary>The reverts that cancel nothing, since they take back only a part.</summary>
    public IReadOnlyList<PartialRevert> PartialReverts { get; private init; } = [];

    public static UnreleasedChanges Since(LastRelease last, ChangeReader reader)
    {
        var read = reader.Read(last.Since, last.Released);
        return new UnreleasedChanges(last, [.. reader.Implied(last, read.Changes), .. read.Changes], read.ReleaseAs)
        {
            OwnCommits = read.OwnCommits,
            Api = ApiAt(last.End, last, reader),
            PartialReverts = read.PartialReverts,
        };
    }

    /// <summary>How the public API at a commit differs from the last release's.</summary>
    public static ApiChanges ApiAt(Commit commit, LastRelease last, ChangeReader reader)
    {
        var movedFrom = last.Start is { } start ? last.Released.Facts.Paths.FormerFolderAt(start) : null;
        return reader.Api.Between(last.Start, commit, movedFrom);
    }
}

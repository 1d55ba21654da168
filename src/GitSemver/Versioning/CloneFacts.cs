using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;

namespace GitSemver.Versioning;

/// <summary>
/// What one question knows of the clone, whatever the settings. The costly facts are read only when they are asked for.
/// </summary>
internal sealed record CloneFacts
{
    public required CommitGraph Graph { get; init; }

    public required RefSnapshot Refs { get; init; }

    public required bool IsBare { get; init; }

    /// <summary>The branch that the user named, if any.</summary>
    public required Branch? GivenBranch { get; init; }

    /// <summary>The branch checked out, else the one that the CI system builds.</summary>
    public required Func<Branch?> CurrentBranch { get; init; }

    /// <summary>Whether the CI system runs this job for a pull request, whatever is checked out.</summary>
    public required Func<bool> BuildsPullRequest { get; init; }

    /// <summary>Whether the clone is set up to fetch one branch alone, and nothing has fetched the others.</summary>
    public required Func<bool> FetchesOneBranch { get; init; }

    /// <summary>Null before the first commit.</summary>
    public Commit? Head => Refs.Head is { } id ? Graph[id] : null;
}

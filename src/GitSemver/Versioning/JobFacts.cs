using GitSemver.Names;

namespace GitSemver.Versioning;

/// <summary>What the caller and the CI system say about this run.</summary>
internal sealed record JobFacts
{
    /// <summary>The settings file that was named, which then is the only one.</summary>
    public string? ConfigFile { get; init; }

    /// <summary>Whether everything has been fetched first.</summary>
    public bool Fetches { get; init; }

    /// <summary>The branch that the user named, if any.</summary>
    public Branch? GivenBranch { get; init; }

    /// <summary>How to get all branches in this CI system; null outside one.</summary>
    public string? CiBranchesFix { get; init; }

    /// <summary>Why the CI system's variables cannot be read. It stops only the answers that need them.</summary>
    public GitSemverException? CiFault { get; init; }

    /// <summary>The branch that the CI system says it builds.</summary>
    public Branch? CiBranch
    {
        get => CiFault is null ? field : throw CiFault;
        init;
    }

    /// <summary>Whether the CI system runs this job for a pull request, whatever is checked out.</summary>
    public bool BuildsPullRequest
    {
        get => CiFault is null ? field : throw CiFault;
        init;
    }
}

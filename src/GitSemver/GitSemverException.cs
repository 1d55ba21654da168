namespace GitSemver;

/// <summary>Why there is no answer. Each value is the exit code that the command line gives for it.</summary>
public enum FailureKind
{
    /// <summary>A setting or an argument is wrong.</summary>
    Usage = 2,

    /// <summary>
    /// The repository cannot answer: there is none, or it is empty, too shallow, damaged or not trusted.
    /// </summary>
    Repository = 3,

    /// <summary>A release was refused.</summary>
    Refused = 4,
}

/// <summary>An expected failure. Its message names the cause and the fix, and is fit to show to a user.</summary>
public class GitSemverException : Exception
{
    internal GitSemverException(FailureKind kind, string message)
        : base(message) => Kind = kind;

    /// <summary>Why there is no answer.</summary>
    public FailureKind Kind { get; }

    internal static GitSemverException Usage(string message) => new(FailureKind.Usage, message);

    internal static GitSemverException Repository(string message) => new(FailureKind.Repository, message);

    internal static GitSemverException Refused(string message) => new(FailureKind.Refused, message);
}

using GitSemver.Text.Diagnostics;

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
    internal GitSemverException(FailureKind kind, Message message, ProjectLocation? project = null)
        : this(kind, new Diagnostic(Severity.Error, message, project)) { }

    internal GitSemverException(FailureKind kind, Diagnostic diagnostic)
        : base(diagnostic.Text) => (Kind, Diagnostic) = (kind, diagnostic);

    /// <summary>Why there is no answer.</summary>
    public FailureKind Kind { get; }

    internal Diagnostic Diagnostic { get; }

    internal static GitSemverException Usage(Message message) => new(FailureKind.Usage, message);

    internal static GitSemverException Repository(Message message) => new(FailureKind.Repository, message);

    internal static GitSemverException Refused(Message message) => new(FailureKind.Refused, message);
}

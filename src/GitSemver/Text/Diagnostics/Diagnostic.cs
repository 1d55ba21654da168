namespace GitSemver.Text.Diagnostics;

internal enum Severity
{
    /// <summary>What a person at the command line should read, though nothing is wrong.</summary>
    Note,
    Warning,
    Error,
}

/// <summary>One project among several.</summary>
/// <param name="Name">Its folder from the repository's root.</param>
/// <param name="Folder">Its folder from the working folder.</param>
internal sealed record ProjectLocation(string Name, string Folder);

/// <summary>A note, a warning or an error. It stays data until the host shows it.</summary>
/// <param name="Severity">Which of those.</param>
/// <param name="Message">The cause and the fix.</param>
/// <param name="Project">What it is about; null where only one project is asked about.</param>
internal sealed record Diagnostic(Severity Severity, Message Message, ProjectLocation? Project = null)
{
    public string Text => Project is null ? Message.ToString() : $"{Project.Name}: {Message.ToText(Project.Folder)}";

    public static Diagnostic Warning(Message message, ProjectLocation? project = null) =>
        new(Severity.Warning, message, project);

    /// <summary>Does one project's work, so that a failure names the project.</summary>
    public static T About<T>(ProjectLocation? project, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (GitSemverException failure) when (project is not null)
        {
            throw new GitSemverException(failure.Kind, failure.Diagnostic.Message, project);
        }
    }
}

using GitSemver.Text.Diagnostics;

namespace GitSemver.Hosting;

/// <summary>All that the library takes from, or tells to, the process that it runs in.</summary>
/// <param name="Environment">Its environment variables.</param>
/// <param name="Report">Takes a note or a warning.</param>
/// <param name="Progress">Takes a line that says how long work is going; the next one replaces it.</param>
/// <param name="Cancellation">Ends walks and child processes.</param>
internal sealed record Host(
    EnvironmentVariables Environment,
    Action<Diagnostic> Report,
    Action<string> Progress,
    CancellationToken Cancellation
)
{
    /// <summary>False in a user's program, which may use libgit2 itself, so its global settings are not ours.</summary>
    public bool OwnsProcess { get; init; }

    /// <summary>Takes what a command has done or would do, which only a person at a terminal is shown.</summary>
    public Action<Message> Tell { get; init; } = _ => { };

    public void Warn(Message message) => Report(Diagnostic.Warning(message));

    public void Warn(IEnumerable<Message> messages, ProjectLocation? project)
    {
        foreach (var message in messages)
        {
            Report(Diagnostic.Warning(message, project));
        }
    }
}

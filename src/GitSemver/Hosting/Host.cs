namespace GitSemver.Hosting;

/// <summary>All that the library takes from, or tells to, the process that it runs in.</summary>
/// <param name="Environment">Its environment variables.</param>
/// <param name="Warn">Takes a warning.</param>
/// <param name="Progress">Takes a line that says how long work is going; the next one replaces it.</param>
/// <param name="Cancellation">Ends walks and child processes.</param>
internal sealed record Host(
    EnvironmentVariables Environment,
    Action<string> Warn,
    Action<string> Progress,
    CancellationToken Cancellation
)
{
    /// <summary>Takes what a person at the command line should read, though nothing is wrong.</summary>
    public Action<string> Note { get; init; } = _ => { };
}

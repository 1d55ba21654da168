namespace GitSemver;

/// <summary>All that the library takes from, or tells to, the process that hosts it.</summary>
/// <param name="ReadVariable">Reads an environment variable.</param>
/// <param name="Warn">Takes a warning.</param>
/// <param name="Progress">Takes a line that says how long work is going; the next one replaces it.</param>
/// <param name="Cancellation">Ends walks and child processes.</param>
internal sealed record Surroundings(Func<string, string?> ReadVariable, Action<string> Warn, Action<string> Progress, CancellationToken Cancellation)
{
    /// <summary>An environment variable. CI systems set those that do not apply to the empty string, so that counts as unset.</summary>
    public string? this[string name] => ReadVariable(name) is { Length: > 0 } value ? value : null;
}

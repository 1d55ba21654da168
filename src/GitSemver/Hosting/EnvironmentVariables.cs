namespace GitSemver.Hosting;

/// <summary>The environment: this process's own, or one that a test makes up.</summary>
internal sealed class EnvironmentVariables(Func<string, string?> read)
{
    public static EnvironmentVariables OfThisProcess { get; } = new(Environment.GetEnvironmentVariable);

    /// <summary>CI systems set the variables that do not apply to the empty string, so that counts as unset.</summary>
    public string? this[string name] => read(name) is { Length: > 0 } value ? value : null;
}

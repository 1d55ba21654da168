namespace GitSemver.Setup.Migration;

/// <summary>What one of another tool's settings becomes here.</summary>
internal abstract record Counterpart
{
    /// <summary>Needs neither a key nor a step.</summary>
    public static Counterpart Nothing { get; } = new NoAction();

    public static Counterpart Key(string name, params string[] values) => new Setting(name, values);

    /// <summary>A key of version.yml.</summary>
    public sealed record Setting(string Name, string[] Values) : Counterpart;

    /// <summary>An MSBuild property of ours, which takes the same value.</summary>
    public sealed record Renamed(string Property) : Counterpart;

    /// <summary>What to write where it is used.</summary>
    public sealed record Replaced(string By) : Counterpart;

    /// <summary>There is none.</summary>
    /// <param name="Advice">Why, or what to do instead.</param>
    public sealed record Missing(string? Advice = null) : Counterpart;

    private sealed record NoAction : Counterpart;
}

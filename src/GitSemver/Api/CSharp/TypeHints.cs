namespace GitSemver.Api.CSharp;

/// <summary>What two listings tell about the types in them, which decides how alike two spellings are.</summary>
internal sealed class TypeHints
{
    private static readonly HashSet<string> WellKnown =
    [
        .. "bool byte sbyte char short ushort int uint long ulong nint nuint float double decimal".Split(' '),
        .. (
            "DateOnly DateTime DateTimeOffset Guid Half Int128 Memory ReadOnlyMemory TimeOnly TimeSpan UInt128 "
            + "ValueTuple Threading.CancellationToken Threading.Tasks.ValueTask Collections.Generic.KeyValuePair"
        )
            .Split(' ')
            .Select(name => "System." + name),
    ];

    private readonly HashSet<string> values = [];
    private readonly HashSet<string> references = [];

    /// <summary>Whether one of them has <c>List&lt;&gt;[]</c> for any array of lists, as older generators do.</summary>
    public bool LacksElementArguments { get; set; }

    public void AddValue(string name) => values.Add(name);

    public void AddReference(string name) => references.Add(name);

    /// <summary>After a struct or an enum, a question mark makes another type, and is no mere annotation.</summary>
    /// <param name="name">Without type arguments.</param>
    public bool IsValue(string name) =>
        WellKnown.Contains(name) || (values.Contains(name) && !references.Contains(name));
}

namespace GitSemver.Api.CSharp;

/// <summary>What both commits tell about their types, which decides how alike two spellings are.</summary>
internal sealed class TypeHints
{
    private const string ValueKeywords =
        "bool byte sbyte char short ushort int uint long ulong nint nuint float double decimal";

    private const string SystemValues =
        "ArraySegment DateOnly DateTime DateTimeKind DateTimeOffset Guid Half Int128 Memory ReadOnlyMemory "
        + "StringComparison TimeOnly TimeSpan UInt128 ValueTuple Threading.CancellationToken Threading.Tasks.ValueTask "
        + "Collections.Generic.KeyValuePair Collections.Immutable.ImmutableArray Net.HttpStatusCode "
        + "Numerics.BigInteger Text.Json.JsonElement";

    private static readonly HashSet<string> WellKnown =
    [
        .. ValueKeywords.Split(' '),
        .. SystemValues.Split(' ').SelectMany(name => new[] { "System." + name, name.Split('.')[^1] }),
    ];

    private readonly HashSet<string> values = [];
    private readonly HashSet<string> references = [];

    /// <summary>Whether a listing has <c>List&lt;&gt;[]</c> for any array of lists, as older generators do.</summary>
    public bool LacksElementArguments { get; set; }

    /// <summary>Whether the declared types that a name may mean are all values; null where there are none.</summary>
    public Func<TypeReference, DeclarationContext, bool?>? AskSource { get; init; }

    public static bool IsWellKnownValue(string name) => WellKnown.Contains(name);

    public void AddValue(string name) => values.Add(name);

    public void AddReference(string name) => references.Add(name);

    /// <summary>After a struct or an enum, a question mark makes another type, and is no mere annotation.</summary>
    /// <param name="name">Without type arguments.</param>
    public bool IsValue(string name) => IsWellKnownValue(name) || (values.Contains(name) && !references.Contains(name));
}

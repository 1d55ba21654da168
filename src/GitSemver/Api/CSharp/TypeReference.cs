namespace GitSemver.Api.CSharp;

/// <summary>A type as a declaration names it.</summary>
/// <param name="Name">Its last identifier, or a mark such as <c>?</c>, <c>[]</c> or <c>ref</c>.</param>
/// <param name="Arguments">Its type arguments, or the types that the mark applies to.</param>
internal sealed record TypeReference(string Name, IReadOnlyList<TypeReference> Arguments)
{
    public const string Nullable = "?";
    public const string Tuple = "()";

    public TypeReference(string name)
        : this(name, []) { }

    /// <summary>What stands before its last dot; null for nothing.</summary>
    public TypeReference? Qualifier { get; init; }

    public bool IsArray => Name.StartsWith('[');

    /// <summary>The name with its qualifiers, and without type arguments.</summary>
    public string DottedName => Qualifier is null ? Name : $"{Qualifier.DottedName}.{Name}";

    public override string ToString() =>
        Name switch
        {
            Nullable or "*" or ['[', ..] => $"{Arguments[0]}{Name}",
            Tuple => $"({string.Join(", ", Arguments)})",
            [.., ' '] => $"{Name}{Arguments[0]}",
            _ => (Qualifier is null ? Name : $"{Qualifier}.{Name}")
                + (Arguments.Count == 0 ? "" : $"<{string.Join(", ", Arguments)}>"),
        };
}

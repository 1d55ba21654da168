namespace GitSemver.Api.CSharp;

internal enum MemberKind
{
    Method,
    Constructor,
    Accessor,
    Event,
    Field,
    Constant,
}

/// <summary>A member as it is written. Each accessor of a property is one.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">An operator has the name that compiled code gives it.</param>
/// <param name="Type">What it returns or holds; null for a constructor, and for a member of an enum.</param>
/// <param name="Modifiers">With the access that it has by default.</param>
/// <param name="Line">From 1.</param>
internal sealed record MemberDeclaration(
    MemberKind Kind,
    string Name,
    TypeReference? Type,
    Modifiers Modifiers,
    int Line
)
{
    public IReadOnlyList<TypeParameter> TypeParameters { get; init; } = [];

    /// <summary>Null where it has no brackets.</summary>
    public IReadOnlyList<Parameter>? Parameters { get; init; }

    /// <summary><c>get</c>, <c>set</c> or <c>init</c>.</summary>
    public string? Accessor { get; init; }

    /// <summary>The expression that gives a constant its value.</summary>
    public string? Value { get; init; }

    /// <summary>The type that it extends, where no parameter says so.</summary>
    public TypeReference? Receiver { get; init; }

    /// <summary>All that follows the owner's name, in the manner of Roslyn's listings.</summary>
    public string Show(string? value) =>
        (Receiver is null ? Name : $"extension({Receiver}).{Name}")
        + TypeParameter.Show(TypeParameters)
        + (Parameters is null ? "" : $"({string.Join(", ", Parameters)})")
        + (Accessor is null ? "" : $".{Accessor}")
        + (value is null ? "" : $" = {value}")
        + (Type is null ? "" : $" -> {Type}");
}

/// <param name="Name">Its identifier.</param>
/// <param name="Type">Without the keywords before it.</param>
/// <param name="Keywords">Such as <c>this</c>, <c>params</c> and <c>ref</c>.</param>
/// <param name="Default">Null where it has none.</param>
internal sealed record Parameter(string Name, TypeReference Type, IReadOnlyList<string> Keywords, string? Default)
{
    public override string ToString() =>
        string.Concat(Keywords.Select(keyword => keyword + " "))
        + $"{Type} {Name}{(Default is null ? "" : $" = {Default}")}";
}

/// <param name="Name">Its identifier.</param>
/// <param name="Variance"><c>in</c>, <c>out</c> or empty.</param>
/// <param name="Constraints">A keyword among them, such as <c>struct</c>, has the form of a type.</param>
internal sealed record TypeParameter(string Name, string Variance, IReadOnlyList<TypeReference> Constraints)
{
    public const string AllowsRefStruct = "allows ref struct";

    public bool IsValueType => Constraints.Any(constraint => constraint.Name is "struct" or "unmanaged");

    public static string Show(IReadOnlyList<TypeParameter> all) =>
        all.Count == 0 ? "" : $"<{string.Join(", ", all.Select(parameter => parameter.Name))}>";

    public override string ToString() => $"{Variance} {Name} : {string.Join(", ", Constraints)}";
}

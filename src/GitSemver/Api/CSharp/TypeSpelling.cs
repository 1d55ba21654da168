using System.Collections.Immutable;

namespace GitSemver.Api.CSharp;

/// <summary>
/// Gives each type one spelling: without aliases and annotations, and with type parameters known by position.
/// In source a type is known by its simple name, since syntax cannot tell its namespace.
/// </summary>
internal sealed record TypeSpelling(TypeCatalog Catalog, DeclarationContext Context, TypeHints Hints)
{
    private ImmutableDictionary<string, TypeArgument> TypeArguments { get; init; } =
        ImmutableDictionary<string, TypeArgument>.Empty;

    /// <summary>For what stands in a type.</summary>
    /// <param name="type">That type.</param>
    /// <param name="hints">Which types are values.</param>
    /// <param name="arguments">What a derived type puts in for its type parameters; null for themselves.</param>
    public static TypeSpelling Within(CSharpType type, TypeHints hints, IReadOnlyList<string>? arguments = null)
    {
        var spelling = type.Outer is null
            ? new TypeSpelling(type.Catalog, type.Parts[0].Context, hints)
            : Within(type.Outer, hints);
        var outerCount = spelling.TypeArguments.Count;
        return spelling.With(type.TypeParameters, index => arguments?[index] ?? $"T{outerCount + index + 1}");
    }

    public TypeSpelling In(TypeDeclaration part) =>
        ReferenceEquals(Context, part.Context) ? this : this with { Context = part.Context };

    public TypeSpelling In(MemberDeclaration method) => With(method.TypeParameters, index => $"TMethod{index + 1}");

    public string Of(TypeReference type) => Of(type, followsAliases: true);

    private TypeSpelling With(IReadOnlyList<TypeParameter> parameters, Func<int, string> spell)
    {
        var added = parameters.Select((parameter, index) =>
            KeyValuePair.Create(parameter.Name, new TypeArgument(spell(index), parameter.IsValueType))
        );
        return parameters.Count == 0 ? this : this with { TypeArguments = TypeArguments.SetItems(added) };
    }

    // What an alias stands for is written without aliases, so no circle of them is followed.
    private string Of(TypeReference type, bool followsAliases)
    {
        if (ArgumentFor(type) is { } argument)
        {
            return argument.Spelling;
        }

        if (followsAliases && Catalog.WithoutAlias(type, Context) is var target && !ReferenceEquals(target, type))
        {
            return Of(target, followsAliases: false);
        }

        string Inner(TypeReference inner) => Of(inner, followsAliases);
        string Arguments() => $"<{string.Join(", ", type.Arguments.Select(Inner))}>";
        return type switch
        {
            { Name: TypeReference.Nullable, Arguments: [var inner] } => Inner(inner) + (IsValue(inner) ? "?" : ""),
            { Name: "Nullable", Arguments: [var inner] } => Inner(inner) + "?",
            { IsArray: true, Arguments: [var element] } when Hints.LacksElementArguments =>
                WithoutArguments(Inner(element)) + type.Name,
            { Name: TypeReference.Tuple } => (Catalog.IsListing ? "System.ValueTuple" : "ValueTuple") + Arguments(),
            { Arguments.Count: > 0 } => NameOf(type) + Arguments(),
            _ => TypeKeywords.For(NameOf(type), isQualified: Catalog.IsListing),
        };
    }

    private static string WithoutArguments(string element) => element.EndsWith('?') ? "?" : element.Split('<')[0];

    private string NameOf(TypeReference type)
    {
        if (!Catalog.IsListing || type.Qualifier is not { } qualifier)
        {
            return type.Name;
        }

        var outerArguments = string.Concat(qualifier.Arguments.Select(argument => $"<{Of(argument)}>"));
        return $"{NameOf(qualifier)}{outerArguments}.{type.Name}";
    }

    private TypeArgument? ArgumentFor(TypeReference type) =>
        type is { Qualifier: null, Arguments.Count: 0 } ? TypeArguments.GetValueOrDefault(type.Name) : null;

    private bool IsValue(TypeReference written)
    {
        var type = Catalog.WithoutAlias(written, Context);
        var name = TypeKeywords.For(Catalog.IsListing ? type.DottedName : type.Name, isQualified: Catalog.IsListing);
        return ArgumentFor(written)?.IsValue
            ?? Hints.AskSource?.Invoke(type, Context)
            ?? (type.Name == TypeReference.Tuple || Hints.IsValue(name));
    }

    private sealed record TypeArgument(string Spelling, bool IsValue);
}

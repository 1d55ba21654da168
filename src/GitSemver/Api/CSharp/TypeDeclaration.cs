namespace GitSemver.Api.CSharp;

internal enum TypeKind
{
    Class,
    Struct,
    Interface,
    Enum,
    Delegate,
}

/// <summary>A type as it is written, or one part of a partial type.</summary>
/// <param name="Kind">A record is a class or a struct.</param>
/// <param name="Name">Its identifier.</param>
/// <param name="Modifiers">Only those that are written.</param>
/// <param name="Context">Where it stands.</param>
/// <param name="Line">From 1.</param>
internal sealed record TypeDeclaration(
    TypeKind Kind,
    string Name,
    Modifiers Modifiers,
    DeclarationContext Context,
    int Line
)
{
    public IReadOnlyList<TypeParameter> TypeParameters { get; init; } = [];

    public IReadOnlyList<TypeReference> Bases { get; init; } = [];

    /// <summary>Of those that no other assembly sees, only the constructors and the constants.</summary>
    public IReadOnlyList<MemberDeclaration> Members { get; init; } = [];

    public IReadOnlyList<TypeDeclaration> Nested { get; init; } = [];

    /// <summary>As compiled code has it, such as <c>List`1</c>.</summary>
    public string NameWithArity => TypeParameters.Count == 0 ? Name : $"{Name}`{TypeParameters.Count}";
}

/// <param name="Path">The file.</param>
/// <param name="Variant">Which of the file's readings, each with other symbols for its <c>#if</c>s.</param>
/// <param name="Namespace">Empty for the global one.</param>
/// <param name="Aliases">The <c>using</c> aliases of the file and of the namespaces round the declaration.</param>
internal sealed record DeclarationContext(
    string Path,
    int Variant,
    string Namespace,
    IReadOnlyDictionary<string, TypeReference> Aliases
);

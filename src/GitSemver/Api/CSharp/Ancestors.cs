using GitSemver.Api.Comparison;

namespace GitSemver.Api.CSharp;

/// <summary>A base type or an interface, with the type arguments that a derived type gives it.</summary>
/// <param name="Reference">As it is written.</param>
/// <param name="Spelling">As the derived type would spell it.</param>
/// <param name="Arguments">Likewise.</param>
/// <param name="Types">Its declarations; none for a type from elsewhere.</param>
internal sealed record Ancestor(
    TypeReference Reference,
    string Spelling,
    IReadOnlyList<string> Arguments,
    IReadOnlyList<CSharpType> Types
)
{
    public bool IsHidden => Types.Count > 0 && !Types.Any(type => type.IsVisible);

    /// <summary>Of a type from elsewhere, only the name can tell.</summary>
    public bool IsInterface =>
        Types.Count > 0 ? Types[0].Kind == TypeKind.Interface : FrameworkTypes.IsNamedLikeInterface(Reference.Name);
}

/// <summary>Walks up from a type.</summary>
internal static class Ancestors
{
    // A type argument can double at each step, in source that does not compile.
    private const int LongestSpelling = 4096;

    public static IEnumerable<Ancestor> All(CSharpType type, TypeHints hints) => Walk(type, hints, _ => true);

    /// <summary>The direct ones. An internal interface gives way to those that it extends.</summary>
    public static IEnumerable<Ancestor> NearestVisible(CSharpType type, TypeHints hints) =>
        Walk(type, hints, ancestor => ancestor.IsHidden).Where(ancestor => !ancestor.IsHidden);

    private static IEnumerable<Ancestor> Walk(CSharpType type, TypeHints hints, Func<Ancestor, bool> goesPast) =>
        TypeHierarchy.Walk(
            Direct(type, hints, arguments: null),
            ancestor => goesPast(ancestor) ? Above(ancestor, hints) : [],
            ancestor => ancestor.Spelling
        );

    private static IEnumerable<Ancestor> Above(Ancestor ancestor, TypeHints hints) =>
        ancestor.Spelling.Length > LongestSpelling
            ? []
            : ancestor.Types.SelectMany(type => Direct(type, hints, ancestor.Arguments));

    private static IEnumerable<Ancestor> Direct(CSharpType type, TypeHints hints, IReadOnlyList<string>? arguments)
    {
        var withinType = TypeSpelling.Within(type, hints, arguments);
        return from part in type.Kind == TypeKind.Enum ? [] : type.Parts
               let spelling = withinType.In(part)
               from written in part.Bases.Concat(ImplicitMembers.BasesOf(type))
               let reference = type.Catalog.WithoutAlias(written, part.Context)
               where spelling.Of(written) != "object"
               select new Ancestor(
                   reference,
                   spelling.Of(written),
                   [.. reference.Arguments.Select(spelling.Of)],
                   type.Catalog.Resolve(written, part.Context).FindAll(parent => parent != type)
               );
    }
}

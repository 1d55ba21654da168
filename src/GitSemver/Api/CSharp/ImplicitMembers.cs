namespace GitSemver.Api.CSharp;

/// <summary>What the compiler adds to a type: a default constructor, and a record's equality.</summary>
internal static class ImplicitMembers
{
    private const Modifiers Added = Modifiers.Public | Modifiers.Synthesized;

    public static IEnumerable<MemberDeclaration> Of(CSharpType type)
    {
        var line = type.Parts[0].Line;
        var constructor = new MemberDeclaration(MemberKind.Constructor, type.Name, null, Added, line);
        if (type.Kind == TypeKind.Class && !type.Has(Modifiers.Static) && LacksConstructor(type))
        {
            yield return constructor with { Parameters = [] };
        }

        if (!type.Has(Modifiers.Record))
        {
            yield break;
        }

        Parameter Self(string name) => new(name, SelfOf(type), [], Default: null);
        var equals = new MemberDeclaration(MemberKind.Method, "Equals", new("bool"), Added, line);
        yield return equals with { Modifiers = Added | Modifiers.Virtual, Parameters = [Self("other")] };
        foreach (var symbol in (string[])["==", "!="])
        {
            yield return equals with
            {
                Name = OperatorNames.Of(symbol),
                Modifiers = Added | Modifiers.Static,
                Parameters = [Self("left"), Self("right")],
            };
        }

        if (!type.IsSealed)
        {
            yield return constructor with
            {
                Modifiers = Modifiers.Protected | Modifiers.Synthesized,
                Parameters = [Self("original")],
            };
        }
    }

    public static IEnumerable<TypeReference> BasesOf(CSharpType type) =>
        type.Has(Modifiers.Record) && !type.Catalog.IsListing ? [new("IEquatable", [SelfOf(type)])] : [];

    private static TypeReference SelfOf(CSharpType type) =>
        new(type.Name, [.. type.TypeParameters.Select(parameter => new TypeReference(parameter.Name))]);

    /// <summary>Whether some choice among the <c>#if</c> branches leaves every file without one.</summary>
    private static bool LacksConstructor(CSharpType type) =>
        type
            .Parts.GroupBy(part => part.Context.Path)
            .All(file =>
                file.GroupBy(part => part.Context.Variant)
                    .Any(parts => !parts.SelectMany(part => part.Members).Any(member => IsOwnConstructor(member, type)))
            );

    // A record's copy constructor does not take the place of the default one.
    private static bool IsOwnConstructor(MemberDeclaration member, CSharpType type) =>
        member.Kind == MemberKind.Constructor
        && !(type.Has(Modifiers.Record) && member.Parameters is [var only] && only.Type.Name == type.Name);
}

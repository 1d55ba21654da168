namespace GitSemver.Api.CSharp;

/// <summary>A whole type: all the parts of a partial one, within the type round it.</summary>
internal sealed class CSharpType
{
    private readonly Modifiers modifiers;

    private CSharpType(IReadOnlyList<TypeDeclaration> parts, CSharpType? outer, TypeCatalog catalog)
    {
        (Parts, Outer, Catalog) = (parts, outer, catalog);
        modifiers = parts.Aggregate(Modifiers.None, (all, part) => all | part.Modifiers);
        if (outer?.Kind == TypeKind.Interface && !Has(Modifiers.Access))
        {
            modifiers |= Modifiers.Public;
        }

        FullName = $"{outer?.FullName ?? Namespace}.{parts[0].NameWithArity}".TrimStart('.');
    }

    public IReadOnlyList<TypeDeclaration> Parts { get; }

    public CSharpType? Outer { get; }

    /// <summary>The library that has it.</summary>
    public TypeCatalog Catalog { get; }

    public TypeKind Kind => Parts[0].Kind;

    public string Name => Parts[0].Name;

    public string Namespace => Parts[0].Context.Namespace;

    /// <summary>With arities, as in <c>Acme.List`1.Enumerator</c>.</summary>
    public string FullName { get; }

    /// <summary>With type parameters, as in <c>Acme.List&lt;T&gt;.Enumerator</c>.</summary>
    public string ShownName =>
        field ??= $"{Outer?.ShownName ?? Namespace}.{Name}{TypeParameter.Show(TypeParameters)}".TrimStart('.');

    /// <summary>Any one part may give the constraints.</summary>
    public IReadOnlyList<TypeParameter> TypeParameters =>
        field ??= Parts
            .MaxBy(part => part.TypeParameters.Sum(parameter => parameter.Constraints.Count))!
            .TypeParameters;

    public IReadOnlyList<CSharpType> Nested => field ??= Merge(Parts.SelectMany(part => part.Nested), Catalog, this);

    public bool IsValueType => Kind is TypeKind.Struct or TypeKind.Enum;

    public bool IsSealed =>
        Kind is not (TypeKind.Class or TypeKind.Interface) || Has(Modifiers.Sealed | Modifiers.Static);

    /// <summary>Whether another assembly can name it.</summary>
    public bool IsVisible =>
        Outer is null
            ? Has(Modifiers.Public)
            : Outer.IsVisible && (Has(Modifiers.Public) || (Has(Modifiers.Protected) && !Outer.IsSealed));

    public bool IsExperimental => Has(Modifiers.Experimental) || (Outer?.IsExperimental ?? Catalog.IsExperimental);

    /// <summary>Those that are written and those that the compiler adds, each with the part that it is in.</summary>
    public ILookup<string, TypeMember> MembersByName =>
        field ??= Parts
            .SelectMany(part => part.Members.Select(member => new TypeMember(member, part)))
            .Concat(
                Catalog.IsListing ? [] : ImplicitMembers.Of(this).Select(member => new TypeMember(member, Parts[0]))
            )
            .ToLookup(member => member.Declaration.Name);

    /// <summary>Namesakes that are not partial come from different <c>#if</c> branches, and stay apart.</summary>
    public static List<CSharpType> Merge(
        IEnumerable<TypeDeclaration> declarations,
        TypeCatalog catalog,
        CSharpType? outer = null
    )
    {
        List<CSharpType> types = [];
        foreach (var namesakes in declarations.GroupBy(part => $"{part.Context.Namespace} {part.NameWithArity}"))
        {
            var isPartial = namesakes.ToLookup(part => part.Modifiers.HasAny(Modifiers.Partial));
            types.AddRange(isPartial[false].Select(whole => new CSharpType([whole], outer, catalog)));
            if (isPartial.Contains(true))
            {
                types.Add(new CSharpType([.. isPartial[true]], outer, catalog));
            }
        }

        return types;
    }

    public bool Has(Modifiers wanted) => modifiers.HasAny(wanted);

    public IEnumerable<CSharpType> SelfAndNested() => Nested.SelectMany(type => type.SelfAndNested()).Prepend(this);
}

/// <summary>A member, and the part of its type that declares it.</summary>
internal sealed record TypeMember(MemberDeclaration Declaration, TypeDeclaration Part);

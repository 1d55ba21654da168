namespace GitSemver.Api.CSharp;

/// <summary>The types of one library at one commit, from its source or from its listing.</summary>
internal abstract class TypeCatalog
{
    /// <summary>A listing gives every name in full, and lists what the compiler adds.</summary>
    public abstract bool IsListing { get; }

    /// <summary>Whether the whole assembly has that attribute.</summary>
    public abstract bool IsExperimental { get; }

    /// <summary>The types with this simple name, nested and hidden ones too.</summary>
    public abstract IReadOnlyList<CSharpType> Named(string name);

    /// <summary>Those, or else the ones in the libraries that this one references.</summary>
    public virtual IReadOnlyList<CSharpType> Reachable(string name) => Named(name);

    /// <summary>The type behind an alias, or else the reference itself.</summary>
    public TypeReference WithoutAlias(TypeReference type, DeclarationContext context) =>
        type is { Qualifier: null, Arguments.Count: 0 }
            ? context.Aliases.GetValueOrDefault(type.Name) ?? GlobalAlias(type.Name) ?? type
            : type;

    /// <summary>The declared types that a name may mean, where those in the same namespace hide the others.</summary>
    public List<CSharpType> Resolve(TypeReference written, DeclarationContext context)
    {
        var reference = WithoutAlias(written, context);
        var candidates = Reachable(reference.Name)
            .Where(type => type.TypeParameters.Count == reference.Arguments.Count)
            .Where(type => reference.Qualifier is null || EndsIn(type, reference))
            .ToList();
        var near = candidates.FindAll(type => type.Namespace == context.Namespace);
        return near.Count > 0 && reference.Qualifier is null ? near : candidates;
    }

    protected virtual TypeReference? GlobalAlias(string name) => null;

    private static bool EndsIn(CSharpType type, TypeReference name) =>
        $".{Member.WithoutArity(type.FullName)}".EndsWith($".{name.DottedName}", StringComparison.Ordinal);
}

using GitSemver.Api.Comparison;

namespace GitSemver.Api.CSharp;

/// <summary>What the C# types of one library inherit.</summary>
internal sealed class CSharpHierarchy(TypeCatalog catalog, TypeHints hints) : TypeHierarchy
{
    private readonly CSharpMembers members = new(hints);
    private readonly Dictionary<string, List<Ancestor>> ancestors = [];
    private readonly Dictionary<string, ILookup<string, Member>> overloads = [];

    public override bool HasConstructor(string owner) =>
        TypesOf(owner)
            .Any(type =>
                type.Kind == TypeKind.Interface
                || type.MembersByName[type.Name].Any(member => member.Declaration.Modifiers.HasAny(Modifiers.Visible))
            );

    public override bool Inherits(Member member)
    {
        if (member.BaseType is { } parent)
        {
            return AncestorsOf(member.Owner).Exists(ancestor => ancestor.Spelling == parent);
        }

        // A class that implements an interface must still declare its members.
        var isInterface = TypesOf(member.Owner).Any(type => type.Kind == TypeKind.Interface);
        var wasPublic = member.Promises.Contains(Member.Public);
        return AncestorsOf(member.Owner)
            .Where(ancestor => ancestor.IsInterface == isInterface)
            .SelectMany(ancestor => Overloads(ancestor, member.Name)[member.Signature])
            .Any(inherited => !wasPublic || inherited.Promises.Contains(Member.Public));
    }

    /// <summary>Source does not show what a type from another library derives from.</summary>
    public override bool MayInherit(Member member) =>
        Inherits(member)
        || (
            !catalog.IsListing
            && member.BaseType is { } parent
            && catalog.Reachable(parent.Split('<')[0]).Count == 0
            && AncestorsOf(member.Owner)
                .Exists(ancestor => ancestor.Types.Count == 0 && FrameworkTypes.MayDerive(ancestor.Reference, parent))
        );

    private IEnumerable<CSharpType> TypesOf(string owner) =>
        catalog
            .Named(Member.WithoutArity(owner).Split('.')[^1])
            .Where(type => type.FullName == owner && type.IsVisible);

    private List<Ancestor> AncestorsOf(string owner)
    {
        if (!ancestors.TryGetValue(owner, out var found))
        {
            ancestors[owner] = found = [.. TypesOf(owner).SelectMany(type => Ancestors.All(type, hints))];
        }

        return found;
    }

    /// <summary>By signature. Only namesakes are spelled, so a large base costs each subclass little.</summary>
    private ILookup<string, Member> Overloads(Ancestor ancestor, string name)
    {
        var key = $"{(ancestor.Types is [var first, ..] ? first.FullName : "")} {ancestor.Spelling} {name}";
        if (!overloads.TryGetValue(key, out var found))
        {
            var namesakes =
                from type in ancestor.Types
                from declared in type.MembersByName[name]
                from member in members.Of(type, declared, TypeSpelling.Within(type, hints, ancestor.Arguments))
                where member.IsInheritable
                select member;
            overloads[key] = found = namesakes.ToLookup(member => member.Signature);
        }

        return found;
    }
}

using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings;

/// <summary>What the types of a listing inherit, where each has a scope that names its bases.</summary>
internal sealed class ListingHierarchy(Listing listing, TypeHints hints) : TypeHierarchy
{
    private readonly Dictionary<Scope, HashSet<string>> signatures = [];
    private readonly Dictionary<string, List<Scope>> ancestors = [];

    private ILookup<Scope, Declaration> Declarations =>
        field ??= listing.Declarations.ToLookup(declaration => declaration.Scope);

    private ILookup<string, Scope> Scopes => field ??= listing.Scopes.ToLookup(scope => scope.Type);

    private HashSet<string> Constructible =>
        field ??=
        [
            .. listing
                .MembersOf(listing.Declarations, hints)
                .Where(member => member is { IsConstructor: true, IsExempt: false })
                .Select(member => member.Owner),
        ];

    public override bool HasConstructor(string owner) => Constructible.Contains(owner);

    public override bool Inherits(Member member) =>
        AncestorsOf(member.Owner).Exists(ancestor => SignaturesOf(ancestor).Contains(member.Signature));

    private IEnumerable<Scope> ParentsOf(Scope type) => listing.Format!.BasesOf(type).SelectMany(name => Scopes[name]);

    private List<Scope> AncestorsOf(string owner)
    {
        if (!ancestors.TryGetValue(owner, out var found))
        {
            ancestors[owner] = found = [.. Walk(Scopes[owner].SelectMany(ParentsOf), ParentsOf, scope => scope.Header)];
        }

        return found;
    }

    private HashSet<string> SignaturesOf(Scope type)
    {
        if (!signatures.TryGetValue(type, out var found))
        {
            var inheritable = listing.MembersOf(Declarations[type], hints).Where(member => member.IsInheritable);
            signatures[type] = found = [.. inheritable.Select(member => member.Signature)];
        }

        return found;
    }
}

using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;
using GitSemver.Api.Listings.Generator;
using GitSemver.Api.Listings.Kotlin;
using GitSemver.Api.Listings.Roslyn;

namespace GitSemver.Api.Listings;

/// <summary>One tool's way to write down a public API.</summary>
internal abstract class ListingFormat
{
    private static readonly ListingFormat[] All =
    [
        new KotlinJvmFormat(),
        new KotlinKlibFormat(),
        new GeneratorFormat(),
        new RoslynFormat(),
    ];

    /// <summary>Null where the lines are in no known format.</summary>
    public static ListingFormat? Of(List<ListingLine> lines) => Array.Find(All, format => format.Recognizes(lines));

    /// <param name="files">The lines of each of one listing's files.</param>
    public abstract List<Section> Read(IReadOnlyList<List<ListingLine>> files);

    public abstract IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints);

    /// <summary>Notes what a listing and its changed entries tell about their types.</summary>
    public virtual void FindHints(Listing listing, IEnumerable<Declaration> changed, TypeHints hints) { }

    /// <summary>The types whose members a type has too.</summary>
    public virtual IEnumerable<string> BasesOf(Scope type) => [];

    public virtual TypeHierarchy HierarchyOf(Listing listing, TypeHints hints) => new ListingHierarchy(listing, hints);

    protected abstract bool Recognizes(List<ListingLine> lines);
}

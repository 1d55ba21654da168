using System.Text.RegularExpressions;
using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings;

/// <summary>The public API of one library, perhaps for one target framework, at one commit.</summary>
/// <param name="name">Its path, which a Shipped and an Unshipped file share.</param>
/// <param name="format">Null where its files are empty, or are no listing.</param>
/// <param name="sections">Its entries.</param>
internal sealed partial class Listing(string name, ListingFormat? format, List<Section> sections)
{
    public string Name => name;

    public ListingFormat? Format => format;

    /// <summary>Reads as many sections as it takes.</summary>
    public IEnumerable<Declaration> Declarations => sections.SelectMany(section => section.Declarations);

    /// <summary>The target frameworks in its path; empty for none.</summary>
    public string Framework => string.Concat(FrameworkInPath().Matches(name).Select(match => match.Groups[1].Value));

    /// <summary>The types that have a scope of their own.</summary>
    public IEnumerable<Scope> Scopes =>
        field ??= [
            .. Declarations
                .Where(declaration => declaration.Text == declaration.Scope.Header)
                .Select(declaration => declaration.Scope),
        ];

    private HashSet<string> SectionTexts => field ??= [.. sections.Select(section => section.Text).OfType<string>()];

    private HashSet<string> Types =>
        field ??= [.. MembersOf(Declarations, new TypeHints()).Select(member => member.Owner)];

    public static string NameOf(string path) => Shipped().Replace(path, "Shipped");

    /// <summary>What the names of one library's listings for different frameworks share.</summary>
    public static string LibraryOf(string name) => FrameworkInPath().Replace(name, "");

    /// <summary>The entries of the sections that another listing does not have word for word.</summary>
    public List<Declaration> Beyond(Listing other)
    {
        var own = sections.FindAll(section => section.Text is null || !other.SectionTexts.Contains(section.Text));
        return own is [var only] ? only.Declarations : [.. own.SelectMany(section => section.Declarations)];
    }

    public int CountSharedTypes(Listing other) => Types.Count(other.Types.Contains);

    public IEnumerable<Member> MembersOf(IEnumerable<Declaration> some, TypeHints hints) =>
        some.SelectMany(declaration => format!.MembersOf(declaration, hints))
            .Select(member =>
                Member.HasUnstableName($"{member.Owner}.{member.Name}") ? member with { IsExperimental = true } : member
            );

    public TypeHierarchy HierarchyWith(TypeHints hints) =>
        format?.HierarchyOf(this, hints) ?? new ListingHierarchy(this, hints);

    [GeneratedRegex("(?:un)?shipped(?=[^/]*$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Shipped();

    // net8.0-windows, netstandard2.0, and Verify's DotNet8_0, Core3_1 and Net4_8; each with the mark that follows it.
    [GeneratedRegex(
        @"(?<![a-z0-9])((?:(?:dot)?net(?:standard|coreapp|core|framework)?|core|mono|uap)[0-9]+(?:[._][0-9]+)*"
            + @"(?:-[a-z]+(?:[0-9]+(?:\.[0-9]+)*)?)?|jvm|android)(?:[./+_-]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FrameworkInPath();
}

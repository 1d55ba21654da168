using System.Text.RegularExpressions;
using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings.Generator;

/// <summary>PublicApiGenerator's text, which is C# with no bodies.</summary>
internal sealed partial class GeneratorFormat : ListingFormat
{
    private const string RefReadOnly = "[System.Runtime.CompilerServices.RequiresLocation] ref ";

    public override List<Section> Read(IReadOnlyList<List<ListingLine>> files)
    {
        var types = new ListedTypes(files.SelectMany(lines => OutermostTypes.Cut(lines.ConvertAll(AsCSharp))));
        return types.Pieces.ConvertAll(piece => new Section(
            types.IsExperimental ? $"experimental {piece.Text}" : piece.Text,
            () => [.. piece.Types.Where(type => type.IsVisible).SelectMany(DeclarationsOf)]
        ));
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints)
    {
        var type = declaration.Scope.Parsed!;
        var members = new CSharpMembers(hints);
        return declaration.Parsed is { } member
            ? members.Of(type, new TypeMember(member, type.Parts[0]), TypeSpelling.Within(type, hints))
            : members.HeaderOf(type);
    }

    public override void FindHints(Listing listing, IEnumerable<Declaration> changed, TypeHints hints)
    {
        hints.LacksElementArguments |= changed.Any(declaration => NoArguments().IsMatch(declaration.Text));
        foreach (var type in TypesOf(listing).ValueTypes)
        {
            hints.AddValue(Member.WithoutArity(type.FullName));
        }
    }

    public override TypeHierarchy HierarchyOf(Listing listing, TypeHints hints) =>
        new CSharpHierarchy(TypesOf(listing), hints);

    /// <summary>Source code that a test approves starts with usings, or has bodies.</summary>
    protected override bool Recognizes(List<ListingLine> lines)
    {
        var first = lines.Where(line => !line.IsComment).Take(200).ToList();
        var start = first.FindIndex(line => line.Text[0] != '[' && line.Indent <= first[0].Indent);
        if (start < 0)
        {
            return first.Count > 0 && first[0].Text.StartsWith("[assembly:", StringComparison.Ordinal);
        }

        return Opening().IsMatch(first[start].Text) && !first.Exists(line => SourceOnly().IsMatch(line.Text));
    }

    private static ListedTypes TypesOf(Listing listing) =>
        listing.Declarations.Select(declaration => declaration.Scope.Parsed!.Catalog).FirstOrDefault() as ListedTypes
        ?? new ListedTypes([]);

    /// <summary>Each text holds all that its members depend on, so that equal texts need no closer look.</summary>
    private static IEnumerable<Declaration> DeclarationsOf(CSharpType type)
    {
        var part = type.Parts[0];
        var header =
            $"{(int)part.Modifiers} {type.Kind} {type.ShownName} : {string.Join(", ", part.Bases)} "
            + string.Join("; ", type.TypeParameters);
        var scope = new Scope(type.FullName, header) { Parsed = type };
        yield return new Declaration(scope, header, type.IsExperimental);
        foreach (var member in type.Parts.SelectMany(declaration => declaration.Members))
        {
            var text =
                $"{member.Show(member.Value)} {(int)member.Kind} {(int)member.Modifiers} "
                + string.Join("; ", member.TypeParameters);
            yield return new Declaration(scope, text, type.IsExperimental) { Parsed = member };
        }
    }

    /// <summary>The generator writes a few things otherwise than C# does, and older ones a few more.</summary>
    private static string AsCSharp(ListingLine line)
    {
        var text = line
            .Text.Replace("class static ", "static class ", StringComparison.Ordinal)
            .Replace(RefReadOnly, "ref readonly ", StringComparison.Ordinal);
        text = text.Contains("& ", StringComparison.Ordinal) ? RefResult().Replace(text, "$1ref $2 ") : text;
        return text.Contains("static ", StringComparison.Ordinal) ? BareOperator().Replace(text, "operator $0") : text;
    }

    [GeneratedRegex(@"^((?:[a-z]+ )*)([\w.<>\[\], ?]*[\w>\]?])& ")]
    private static partial Regex RefResult();

    [GeneratedRegex(@"(?<= )(?<!operator |checked |"".*)(?:[-+*/%&|^!~<>]+=?|==)\(")]
    private static partial Regex BareOperator();

    [GeneratedRegex(@"<[, ]*>\??\[")]
    private static partial Regex NoArguments();

    [GeneratedRegex(
        @"^(?:namespace [\w.@]+ ?(?:$|[;{])|(?:(?:public|protected|internal|static|sealed|abstract|readonly|ref|unsafe"
            + @"|new) )*(?:class|struct|interface|enum|delegate|record) )"
    )]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(?:using|return|var|private|partial|#\w+) |^[^""]*(?: => | partial )")]
    private static partial Regex SourceOnly();
}

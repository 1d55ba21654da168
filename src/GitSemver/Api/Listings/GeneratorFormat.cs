using System.Text.RegularExpressions;
using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;
using GitSemver.Api.CSharp.Syntax;

namespace GitSemver.Api.Listings;

/// <summary>PublicApiGenerator's text, which is C# with no bodies.</summary>
internal sealed partial class GeneratorFormat : ListingFormat
{
    private const string RefReadOnly = "[System.Runtime.CompilerServices.RequiresLocation] ref ";

    public override List<Declaration> Read(IReadOnlyList<List<ListingLine>> files)
    {
        var parsed = files.Select(lines => CSharpReader.Read("", string.Join('\n', lines.Select(AsCSharp)))).ToList();
        return [.. new ListedTypes(parsed).All.Where(type => type.IsVisible).SelectMany(DeclarationsOf)];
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
        foreach (var type in listing.Scopes.Where(scope => scope.Parsed!.IsValueType))
        {
            hints.AddValue(Member.WithoutArity(type.Type));
        }
    }

    public override TypeHierarchy HierarchyOf(Listing listing, TypeHints hints) =>
        new CSharpHierarchy(listing.Scopes.FirstOrDefault()?.Parsed!.Catalog ?? new ListedTypes([]), hints);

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

    private sealed class ListedTypes : TypeCatalog
    {
        private readonly Dictionary<string, CSharpType[]> byName;

        public ListedTypes(List<CSharpFile> files)
        {
            IsExperimental = files.Exists(file => file.IsAssemblyExperimental);
            All =
            [
                .. CSharpType
                    .Merge(files.SelectMany(file => file.Types), this)
                    .SelectMany(type => type.SelfAndNested()),
            ];
            byName = All.GroupBy(type => type.Name).ToDictionary(group => group.Key, group => group.ToArray());
        }

        public List<CSharpType> All { get; }

        public override bool IsListing => true;

        public override bool IsExperimental { get; }

        public override IReadOnlyList<CSharpType> Named(string name) => byName.GetValueOrDefault(name, []);
    }
}

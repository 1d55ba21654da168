using System.Text.RegularExpressions;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings.Kotlin;

/// <summary>Kotlin's <c>.api</c> dump for the JVM: each class with its members' descriptors.</summary>
internal sealed partial class KotlinJvmFormat : ListingFormat
{
    private static readonly string[] OfEveryObject =
    [
        "equals (Ljava/lang/Object;)Z",
        "hashCode ()I",
        "toString ()Ljava/lang/String;",
    ];

    public override List<Section> Read(IReadOnlyList<List<ListingLine>> files)
    {
        List<Declaration> declarations = [];
        var scope = Scope.None;
        foreach (var line in files.SelectMany(lines => lines))
        {
            var text = line.Text;
            if (text.EndsWith('{') && Class().Match(text) is { Success: true } type)
            {
                scope = new Scope(Dotted(type.Groups["name"].Value), text);
            }

            if (text != "}" && !line.IsComment)
            {
                declarations.Add(new Declaration(scope, text));
            }
        }

        return [new Section(declarations)];
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints)
    {
        var (scope, text) = (declaration.Scope, declaration.Text);
        var members = text == scope.Header ? OfClass(scope) : [OfMember(scope, text)];

        // The compiler makes these classes, or not, as its version and its options say.
        var isGenerated = scope.Type.EndsWith("$DefaultImpls", StringComparison.Ordinal) || Has(scope, "synthetic");
        return isGenerated ? members.Select(member => member with { IsExempt = true }) : members;
    }

    public override IEnumerable<string> BasesOf(Scope type) =>
        Class().Match(type.Header).Groups["base"].Captures.Select(name => Dotted(name.Value));

    protected override bool Recognizes(List<ListingLine> lines)
    {
        var first = lines.Where(line => !line.IsComment).Take(50).Select(line => line.Text).ToList();
        return first.Count > 0 && Class().IsMatch(first[0]) && first.All(text => text == "}" || Entry().IsMatch(text));
    }

    private static string Dotted(string name) => name.Replace('/', '.');

    private static Member OfMember(Scope scope, string text)
    {
        var parts = MemberLine().Match(text).Groups;
        var words = parts["words"].Value.Split(' ');
        var signature = parts["signature"].Success ? parts["signature"].Value : text;
        var isConstructor = signature.StartsWith("<init>", StringComparison.Ordinal);
        var isField = parts["kind"].Value == "field";
        var isFinal = words.Contains("final");
        var hasDefaults = signature.Contains("$default ", StringComparison.Ordinal);
        List<string> promises = words.Contains("public") ? [Member.Public] : [];
        if (isField && !isFinal)
        {
            promises.Add(Member.Writable);
        }
        else if (!isFinal && !isConstructor && !words.Contains("static") && !Has(scope, "final"))
        {
            promises.Add(Member.Overridable);
        }

        var kind = words.Contains("static") ? " static" : "";
        return new Member(scope.Type, signature + kind, $"{scope.Type}.{Dotted(signature)}")
        {
            Name = signature.Split(' ', '$')[0],

            // No source can call what is synthetic, though a call that leaves out an argument compiles to it.
            IsExempt = (words.Contains("synthetic") && !hasDefaults) || OfEveryObject.Contains(signature),
            IsConstructor = isConstructor,
            IsInheritable = !isConstructor,
            Promises = promises,
            Demands = words.Contains("abstract") ? [Member.Abstract] : [],
        };
    }

    private static bool Has(Scope type, string flag) => type.Header.Split(" class ")[0].Split(' ').Contains(flag);

    private IEnumerable<Member> OfClass(Scope scope)
    {
        var kind = Array.Find(["annotation", "interface"], flag => Has(scope, flag)) ?? "class";
        yield return new Member(scope.Type, kind, $"{kind} {scope.Type}")
        {
            Promises =
            [
                .. Member.If(Has(scope, "public"), Member.Public),
                .. Member.If(IsOpen(scope), Member.Derivable),
            ],
            Demands = Member.If(Has(scope, "abstract") && IsOpen(scope), Member.Abstract),
        };

        foreach (var name in BasesOf(scope))
        {
            yield return new Member(scope.Type, Member.BaseMark + name, $"{scope.Type} : {name}")
            {
                IsInheritable = true,
            };
        }
    }

    // An enum is final unless an entry has a body, and nobody else can derive from it either way.
    private bool IsOpen(Scope type) => !Has(type, "final") && !BasesOf(type).Contains("java.lang.Enum");

    [GeneratedRegex(@"^(?:public|protected) (?:[a-z]+ )*class (?<name>\S+)(?: :(?: (?<base>[^\s,]+),?)+)? \{$")]
    private static partial Regex Class();

    [GeneratedRegex(@"^(?<words>(?:[a-z]+ )+?)(?<kind>fun|field) (?<signature>.+)$")]
    private static partial Regex MemberLine();

    [GeneratedRegex(@"^(?:public|protected) (?:[a-z]+ )*(?:class|fun|field) ")]
    private static partial Regex Entry();
}

using System.Text.RegularExpressions;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Kotlin;

/// <summary>Kotlin's <c>.api</c> dump for the JVM: each class with its members' descriptors.</summary>
internal sealed partial class KotlinJvmFormat : ListingFormat
{
    private static readonly string[] OfEveryObject =
    [
        "equals (Ljava/lang/Object;)Z",
        "hashCode ()I",
        "toString ()Ljava/lang/String;",
    ];

    public override List<Declaration> Read(IReadOnlyList<List<ListingLine>> files)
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

        return declarations;
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints)
    {
        var (scope, text) = (declaration.Scope, declaration.Text);
        var members = text == scope.Header ? OfClass(scope) : [OfMember(scope, text)];

        // The compiler makes these classes, or not, as its version and its options say.
        var isGenerated =
            scope.Type.EndsWith("$DefaultImpls", StringComparison.Ordinal)
            || scope.Header.Contains(" synthetic ", StringComparison.Ordinal);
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
        var isOpen = !words.Contains("final") && !words.Contains("static") && !IsFinal(scope);
        var hasDefaults = signature.Contains("$default ", StringComparison.Ordinal);
        List<string> promises = words.Contains("public") ? ["public"] : [];
        if (isOpen)
        {
            promises.Add(isConstructor ? "open to derived classes" : Member.Overridable);
        }

        var kind = words.Contains("static") ? " static" : "";
        return new Member(scope.Type, signature + kind, $"{scope.Type}.{Dotted(signature)}")
        {
            // No source can call what is synthetic, though a call that leaves out an argument compiles to it.
            IsExempt = (words.Contains("synthetic") && !hasDefaults) || OfEveryObject.Contains(signature),
            IsConstructor = isConstructor,
            IsInheritable = !isConstructor,
            Promises = promises,
            Demands = words.Contains("abstract") ? ["abstract"] : [],
        };
    }

    private static bool IsFinal(Scope scope) => scope.Header.Contains(" final ", StringComparison.Ordinal);

    private IEnumerable<Member> OfClass(Scope scope)
    {
        var kind = scope.Header.Contains(" interface ", StringComparison.Ordinal) ? "interface" : "class";
        return BasesOf(scope)
            .Select(name => new Member(scope.Type, $": {name}", $"{scope.Type} : {name}") { IsInheritable = true })
            .Prepend(new Member(scope.Type, kind, $"{kind} {scope.Type}"));
    }

    [GeneratedRegex(@"^(?:public|protected) (?:[a-z]+ )*class (?<name>\S+)(?: :(?: (?<base>[^\s,]+),?)+)? \{$")]
    private static partial Regex Class();

    [GeneratedRegex(@"^(?<words>(?:[a-z]+ )+?)(?:fun|field) (?<signature>.+)$")]
    private static partial Regex MemberLine();

    [GeneratedRegex(@"^(?:public|protected) (?:[a-z]+ )*(?:class|fun|field) ")]
    private static partial Regex Entry();
}

using GitSemver.Api.CSharp;

namespace GitSemver.Api.Kotlin;

/// <summary>Kotlin's <c>.klib.api</c> dump, where a comment gives each declaration's signature.</summary>
internal sealed class KotlinKlibFormat : ListingFormat
{
    private const string Comment = " // ";

    private static readonly string[] OfEveryObject = ["equals(kotlin.Any)", "hashCode()", "toString()"];

    public override List<Declaration> Read(IReadOnlyList<List<ListingLine>> files)
    {
        List<Declaration> declarations = [];
        var open = new Stack<Scope>([Scope.None]);
        foreach (var text in files.SelectMany(lines => lines).Select(line => line.Text))
        {
            if (text == "}" && open.Count > 1)
            {
                open.Pop();
            }
            else if (text is not ['/', ..] && text.Contains(Comment, StringComparison.Ordinal))
            {
                var (declared, name, _) = PartsOf(text);
                if (declared.EndsWith('{'))
                {
                    open.Push(new Scope(name, text));
                }

                declarations.Add(new Declaration(open.Peek(), text));
            }
        }

        return declarations;
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints)
    {
        var (declared, name, signature) = PartsOf(declaration.Text);
        var type = declaration.Scope.Type;
        var isType = signature.StartsWith("null[", StringComparison.Ordinal);
        var isMember = !isType && type.Length > 0 && name.StartsWith(type + ".", StringComparison.Ordinal);
        var result = declared.LastIndexOf("): ", StringComparison.Ordinal) is >= 0 and var at ? declared[at..] : "";
        var key = (signature + result).Replace("?", "", StringComparison.Ordinal);
        var shown = signature.Contains('(', StringComparison.Ordinal) ? $"{name}: {declared}" : name;
        var isConstructor = signature.StartsWith("<init>", StringComparison.Ordinal);
        var isSealed = declaration.Scope.Header.StartsWith("sealed ", StringComparison.Ordinal);
        yield return new Member(isMember ? type : name, isMember ? $"{key} {name[type.Length..]}" : key, shown)
        {
            IsExempt =
                (isConstructor && isSealed)
                || OfEveryObject.Any(each => key.StartsWith(each, StringComparison.Ordinal)),
            IsInheritable = isMember && !isConstructor,
        };
    }

    public override IEnumerable<string> BasesOf(Scope type) =>
        CSharpText.Split(CSharpText.Cut(PartsOf(type.Header).Declared.TrimEnd('{'), ":").After.Replace('/', '.'), ",");

    protected override bool Recognizes(List<ListingLine> lines) =>
        lines is [var first, ..] && first.Text == "// Klib ABI Dump";

    private static (string Declared, string Name, string Signature) PartsOf(string text)
    {
        var comment = text.IndexOf(Comment, StringComparison.Ordinal);
        var id = text[(comment + Comment.Length)..].Split('|', 2);
        return (text[..comment], id[0].Replace('/', '.'), id[^1]);
    }
}

using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings.Kotlin;

/// <summary>Kotlin's <c>.klib.api</c> dump, where a comment gives each declaration's signature.</summary>
internal sealed class KotlinKlibFormat : ListingFormat
{
    private const string Comment = " // ";

    private static readonly string[] Kinds = ["annotation", "enum", "value", "interface", "object", "class"];
    private static readonly string[] OfEveryObject = ["equals(kotlin.Any)", "hashCode()", "toString()"];

    public override List<Section> Read(IReadOnlyList<List<ListingLine>> files)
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
                var entry = Entry.Of(text);
                if (entry.Declared.EndsWith('{'))
                {
                    open.Push(new Scope(entry.Name, text));
                }

                declarations.Add(new Declaration(open.Peek(), text));
            }
        }

        return [new Section(declarations)];
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints)
    {
        var entry = Entry.Of(declaration.Text);
        var isType = entry.Signature.StartsWith("null[", StringComparison.Ordinal);
        return isType ? OfType(entry) : [OfMember(entry, declaration.Scope)];
    }

    public override IEnumerable<string> BasesOf(Scope type) => Entry.Of(type.Header).Bases.Select(Brackets.Bare);

    protected override bool Recognizes(List<ListingLine> lines) =>
        lines is [var first, ..] && first.Text == "// Klib ABI Dump";

    private static IEnumerable<Member> OfType(Entry type)
    {
        var kind = Array.Find(Kinds, type.Has) ?? "entry";
        var isOpen = (type.Has("open") || type.Has("abstract")) && kind is "class" or "interface";
        yield return new Member(type.Name, kind, type.Name)
        {
            Promises =
            [
                .. Member.If(isOpen, Member.Derivable),
                .. Member.If(type.Has("fun"), "a functional interface"),
            ],
            Demands = Member.If(kind == "class" && (type.Has("abstract") || type.Has("sealed")), Member.Abstract),
        };

        // The dump names type parameters by their position, which differs from one type to the next.
        foreach (var parent in type.Bases.Select(Brackets.Bare))
        {
            yield return new Member(type.Name, Member.BaseMark + parent, $"{type.Name} : {parent}")
            {
                IsInheritable = true,
            };
        }
    }

    private static Member OfMember(Entry entry, Scope scope)
    {
        var (declared, name, signature) = entry;
        var isInType = scope.Type.Length > 0 && name.StartsWith(scope.Type + ".", StringComparison.Ordinal);
        var ownName = isInType ? name[(scope.Type.Length + 1)..] : "";
        var result = declared.LastIndexOf("): ", StringComparison.Ordinal) is >= 0 and var at ? declared[at..] : "";
        var key = (signature + result).Replace("?", "", StringComparison.Ordinal);
        var shown = signature.Contains('(', StringComparison.Ordinal) ? $"{name}: {declared}" : name;
        var isConstructor = signature.StartsWith("<init>", StringComparison.Ordinal);
        var isInSealed = scope.Header.StartsWith("sealed ", StringComparison.Ordinal);
        var isInFinal = scope.Header.StartsWith("final ", StringComparison.Ordinal);
        return new Member(isInType ? scope.Type : name, $"{key} {ownName}", shown)
        {
            Name = ownName,
            IsExempt =
                (isConstructor && isInSealed)
                || OfEveryObject.Any(method => key.StartsWith(method, StringComparison.Ordinal)),
            IsConstructor = isConstructor,
            IsInheritable = isInType && !isConstructor,
            Promises = Member.If(!isInFinal && (entry.Has("open") || entry.Has("abstract")), Member.Overridable),
            Demands = Member.If(entry.Has("abstract"), Member.Abstract),
        };
    }

    /// <param name="Declared">What stands before the comment.</param>
    /// <param name="Name">The full name, with dots.</param>
    /// <param name="Signature">The rest of the comment.</param>
    private sealed record Entry(string Declared, string Name, string Signature)
    {
        public List<string> Bases =>
            Brackets.Split(Brackets.Cut(Declared.TrimEnd('{'), ":").After.Replace('/', '.'), ",");

        public static Entry Of(string text)
        {
            var comment = text.IndexOf(Comment, StringComparison.Ordinal);
            var id = text[(comment + Comment.Length)..].Split('|', 2);
            return new Entry(text[..comment], id[0].Replace('/', '.'), id[^1]);
        }

        public bool Has(string keyword) =>
            Declared.Split(' ').TakeWhile(word => word.All(char.IsAsciiLetterLower)).Contains(keyword);
    }
}

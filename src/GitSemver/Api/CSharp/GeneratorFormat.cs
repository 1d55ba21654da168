using System.Text.RegularExpressions;

namespace GitSemver.Api.CSharp;

/// <summary>PublicApiGenerator's text: C# with no bodies, nested by braces.</summary>
internal sealed partial class GeneratorFormat : ListingFormat
{
    public override List<Declaration> Read(IReadOnlyList<List<ListingLine>> files)
    {
        var declarations = new List<Declaration>(files.Sum(lines => lines.Count));
        var open = new Stack<Declaration>([new Declaration(Scope.None, "")]);
        var last = open.Peek();
        var attributes = "";
        var isAllExperimental = false;
        foreach (var text in files.SelectMany(Statements))
        {
            if (text == "{")
            {
                open.Push(last);
            }
            else if (text is "}" or "};")
            {
                last = open.Count > 1 ? open.Pop() : last;
            }
            else if (text[0] == '[' && CSharpText.WithoutLeadingAttributes(text).Length == 0)
            {
                isAllExperimental |=
                    text.StartsWith("[assembly:", StringComparison.Ordinal) && Experimental().IsMatch(text);
                attributes += text;
            }
            else
            {
                last = Declare(text, attributes, open.Peek());
                last = last with { IsExperimental = last.IsExperimental || isAllExperimental };
                attributes = "";
                if (last.Scope.Header.Length > 0)
                {
                    declarations.Add(last);
                }
            }
        }

        return declarations;
    }

    public override IEnumerable<Member> MembersOf(Declaration declaration, TypeHints hints) =>
        new GeneratorDeclaration(declaration, hints).Members();

    public override void FindHints(Listing listing, IEnumerable<Declaration> changed, TypeHints hints)
    {
        hints.LacksElementArguments |= changed.Any(declaration => NoArguments().IsMatch(declaration.Text));
        foreach (var type in listing.Scopes.Where(scope => GeneratorType.Of(scope.Header)?.IsValue == true))
        {
            hints.AddValue(CSharpText.Bare(type.Type));
        }
    }

    public override IEnumerable<string> BasesOf(Scope type) => GeneratorType.Of(type.Header)?.Bases ?? [];

    /// <summary>A class that implements an interface must still declare its members.</summary>
    public override bool Inherits(Scope type, Scope from) =>
        GeneratorType.Of(type.Header)?.IsInterface == GeneratorType.Of(from.Header)?.IsInterface;

    /// <summary>Source code that a test approves starts with usings or comments, or has bodies.</summary>
    protected override bool Recognizes(List<ListingLine> lines)
    {
        var first = Statements(lines).Take(200).ToList();
        var start = first.Find(text => text[0] != '[');
        if (start is null)
        {
            return first.Count > 0 && first[0].StartsWith("[assembly:", StringComparison.Ordinal);
        }

        var startsWell = Namespace().IsMatch(start) || GeneratorType.Of(start) is not null;
        return startsWell && !first.Exists(SourceOnly().IsMatch);
    }

    private static Declaration Declare(string text, string attributes, Declaration outer)
    {
        var isExperimental = outer.IsExperimental || (attributes.Length > 0 && Experimental().IsMatch(attributes));
        return new Declaration(ScopeOf(text, outer.Scope), text, isExperimental);
    }

    /// <summary>A type and a namespace open a scope; a member stands in its type's.</summary>
    private static Scope ScopeOf(string text, Scope outer)
    {
        string Within(string name) => outer.Type.Length == 0 ? name : $"{outer.Type}.{name}";
        if (outer.Header.Length == 0 && Namespace().Match(text) is { Success: true } space)
        {
            return new Scope(Within(space.Groups[1].Value), "");
        }

        return GeneratorType.Of(text) is { } type ? new Scope(Within(type.Name), text) : outer;
    }

    /// <summary>Each declaration and attribute on one line, and each brace that nests on its own.</summary>
    private static IEnumerable<string> Statements(List<ListingLine> lines)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            var text = lines[i].Text;
            if (lines[i].IsComment)
            {
                continue;
            }

            var first = i;
            while (i + 1 < lines.Count && text is not ("{" or "}") && Continues(lines[first], lines[i], lines[i + 1]))
            {
                i++;
            }

            if (i > first)
            {
                text = string.Join(' ', lines[first..(i + 1)].Select(line => line.Text));
                text = text.Replace("\" + \"", "", StringComparison.Ordinal);
            }

            var opens = text is [.., ' ', '{'];
            yield return opens ? text[..^2] : text;
            if (opens)
            {
                yield return "{";
            }
        }
    }

    /// <summary>Constraints, long strings and arrays go on in lines that are indented further.</summary>
    private static bool Continues(ListingLine first, ListingLine previous, ListingLine next) =>
        next.Indent > first.Indent && (previous.Text is not [.., ' ', '{'] || previous.Text.Contains('['));

    [GeneratedRegex(@"<[, ]*>\??\[")]
    private static partial Regex NoArguments();

    [GeneratedRegex(@"^namespace ([\w.@]+)(?: \{ \})?$")]
    private static partial Regex Namespace();

    [GeneratedRegex(@"\[(?:assembly: )?(?:[\w.]+\.)?(?:Experimental|RequiresPreviewFeatures)(?:Attribute)?[(\]]")]
    private static partial Regex Experimental();

    [GeneratedRegex(@"^(?:using|return|var|private|partial|#\w+) |^[^""]*(?: => | partial )")]
    private static partial Regex SourceOnly();
}

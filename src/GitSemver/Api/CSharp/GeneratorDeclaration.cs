using System.Text.RegularExpressions;

namespace GitSemver.Api.CSharp;

/// <summary>Reads the members in one declaration of PublicApiGenerator's text.</summary>
internal sealed partial class GeneratorDeclaration(Declaration declaration, TypeHints hints)
{
    private readonly string owner = declaration.Scope.Type;
    private readonly GeneratorType type = GeneratorType.Of(declaration.Scope.Header)!;

    public IEnumerable<Member> Members()
    {
        if (declaration.Text == declaration.Scope.Header)
        {
            return type.IsDelegate ? OfMember(type.Rest) : OfType();
        }

        if (type.IsEnum)
        {
            var text = declaration.Text.TrimEnd(',');
            return [new Member(new CSharpSpelling(hints).Declare(owner), text, $"{owner}.{text}")];
        }

        return OfMember(CSharpText.WithoutLeadingAttributes(declaration.Text));
    }

    /// <summary>Those that callers must meet. <c>notnull</c> is an annotation.</summary>
    private static IEnumerable<string> Constraints(string text, CSharpSpelling spelling) =>
        from clause in text.TrimEnd('{', ' ', '}', ';').Split("where ").Skip(1)
        let parts = CSharpText.Cut(clause, ":")
        from constraint in CSharpText.Split(parts.After, ",")
        where constraint is not ("notnull" or "default") && !constraint.StartsWith("allows ", StringComparison.Ordinal)
        let spelled = spelling.Type(constraint).Replace("new ()", "new()", StringComparison.Ordinal)
        select $"constrained by {spelling.Type(parts.Before)} : {spelled}";

    private IEnumerable<Member> OfType()
    {
        var spelling = new CSharpSpelling(hints);
        var name = spelling.Declare(owner);
        var storage = type.IsEnum ? spelling.Type(type.Bases.FirstOrDefault() ?? "int") : "";
        yield return new Member(name, $"{type.Kind} {storage}", $"{type.Kind} {owner}")
        {
            Promises = type.Words.Contains("public") ? ["public"] : [],
            Demands = [.. Constraints(type.Rest, spelling)],
        };

        foreach (var parent in type.IsEnum ? [] : type.Bases)
        {
            yield return new Member(name, $": {spelling.Type(parent)}", $"{owner} : {parent}") { IsInheritable = true };
        }
    }

    private IEnumerable<Member> OfMember(string text)
    {
        var lead = Modifiers().Match(text).Value;
        var modifiers = lead.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var rest = Conversion().Replace(text[lead.Length..], match =>
            $"{match.Groups["type"]} op_{(match.Value[0] == 'i' ? "Implicit" : "Explicit")}"
        );
        rest = CSharpMember.WithOperatorNamed(rest);

        // A constructor has no type before its name, and a tuple's bracket opens no parameters.
        var first = CSharpText.Find(rest, " ");
        var isConstructor = CSharpText.Find(rest, "(") is > 0 and var open && (first < 0 || open < first);
        var start = isConstructor ? 0 : first + 1;
        var end = CSharpText.Find(rest, "([ ;", start) is >= 0 and var at ? at : rest.Length;
        var parts = new CSharpMember(owner, rest[start..end], rest[..start].TrimEnd(), modifiers);
        if (rest.AsSpan(end) is ['(' or '[', ..])
        {
            var close = CSharpText.Close(rest, end);
            parts = parts with { Parameters = rest[(end + 1)..close] };
            end = Math.Min(close + 1, rest.Length);
        }

        var tail = rest[end..].Trim();
        if (tail.StartsWith('='))
        {
            return [Finish(parts with { Value = tail[1..].TrimEnd(';').Trim() }, "")];
        }

        var accessors = Accessor().Matches(tail);
        if (accessors.Count == 0)
        {
            return [Finish(parts, tail)];
        }

        return accessors.Select(accessor =>
            Finish(
                parts with
                {
                    Accessor = accessor.Groups["name"].Value,
                    Modifiers = accessor.Groups["protected"].Success ? [.. modifiers, "protected"] : modifiers,
                },
                ""
            )
        );
    }

    /// <summary>Adds what this format tells and Roslyn's does not: who may use it, and its constraints.</summary>
    private Member Finish(CSharpMember parts, string constraints)
    {
        var spelling = new CSharpSpelling(hints);
        var member = parts.ToMember(TextOf(parts), spelling);
        var promises = member.Promises.Where(promise => promise != Member.Overridable || !type.IsSealed).ToList();
        var isProtected = parts.Modifiers.Contains("protected") || (parts.IsConstructor && type.IsAbstract);
        if (!isProtected)
        {
            promises.Add("public");
        }

        if (parts.IsConstructor && !type.IsSealed)
        {
            promises.Add("open to derived classes");
        }

        return member with
        {
            IsExempt = member.IsExempt || (isProtected && type.IsSealed),
            Promises = promises,
            Demands = [.. type.IsInterface ? [] : member.Demands, .. Constraints(constraints, spelling)],
        };
    }

    /// <summary>As Roslyn would list it.</summary>
    private string TextOf(CSharpMember parts)
    {
        var parameters = CSharpText.Split(parts.Parameters ?? "", ",").Select(CSharpText.WithoutLeadingAttributes);
        var list = string.Join(", ", parameters);
        return (parts.Modifiers.Contains("static") ? "static " : "")
            + (type.IsDelegate ? owner : $"{owner}.{parts.Name}")
            + (parts.Parameters is null ? "" : $"({list})")
            + (parts.Accessor.Length > 0 ? $".{parts.Accessor}" : "")
            + (parts.Value.Length > 0 ? $" = {parts.Value}" : "")
            + (parts.Type.Length > 0 ? $" -> {parts.Type}" : "");
    }

    [GeneratedRegex(
        @"^(?:(?:public|protected|internal|static|virtual|abstract|override|sealed|readonly|const|volatile|extern"
            + @"|required|new|ref|unsafe|event|async) +)*"
    )]
    private static partial Regex Modifiers();

    [GeneratedRegex(@"^(?:implicit|explicit) operator (?<type>.[^(]*)(?=\()")]
    private static partial Regex Conversion();

    [GeneratedRegex(@"(?<protected>protected (?:internal )?)?\b(?<name>get|set|init);")]
    private static partial Regex Accessor();
}

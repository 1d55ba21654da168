using System.Text.RegularExpressions;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings.Roslyn;

/// <summary>The parts of a member in a listing of Roslyn's.</summary>
/// <param name="Owner">Its type, with the names of the type parameters.</param>
/// <param name="Name">With its own type parameters.</param>
/// <param name="Type">What it returns or holds.</param>
/// <param name="Modifiers">The keywords before it.</param>
internal sealed partial record RoslynMember(string Owner, string Name, string Type, IReadOnlyList<string> Modifiers)
{
    /// <summary>What stands in its brackets; null where it has none.</summary>
    public string? Parameters { get; init; }

    /// <summary><c>get</c>, <c>set</c> or <c>init</c>; empty for all but a property.</summary>
    public string Accessor { get; init; } = "";

    /// <summary>A constant's value; empty for none.</summary>
    public string Value { get; init; } = "";

    public bool IsConstructor => Parameters is not null && Name == Brackets.Bare(Owner).Split('.')[^1];

    /// <summary>So that an operator's symbol is not taken for a bracket.</summary>
    public static string WithOperatorNamed(string text) =>
        Operator()
            .Replace(text, match => OperatorNames.Of(match.Groups["symbol"].Value, match.Groups["checked"].Success), 1);

    public Member ToMember(string text, RoslynSpelling spelling)
    {
        var owner = spelling.Owner(Owner);
        var name = spelling.Declare(Name);
        List<string> promises = [];
        var parameters = Parameters is null ? "" : $"({spelling.Parameters(Parameters, promises)})";
        if (Has("virtual") || Has("abstract") || (Has("override") && !Has("sealed")))
        {
            promises.Add(Member.Overridable);
        }

        var isField = Parameters is null && Accessor.Length == 0 && Value.Length == 0;
        if (isField && !Has("readonly"))
        {
            promises.Add(Member.Writable);
        }

        var kind = Has("static") || Has("const") ? " static" : "";
        var type = spelling.Type(Type);
        return new Member(owner, $"{name}{parameters} {Accessor}{kind} {type} {Value}", text)
        {
            Name = Brackets.Bare(Name),
            IsExempt = Has("override"),
            IsConstructor = IsConstructor,
            IsInheritable = !IsConstructor,
            Promises = promises,
            Demands = Has("abstract") ? [Member.Abstract] : [],
        };
    }

    private bool Has(string modifier) => Modifiers.Contains(modifier);

    [GeneratedRegex(@"\boperator (?<checked>checked )?(?<symbol>[-+*/%&|^!~<>=]+|true|false)(?=\()")]
    private static partial Regex Operator();
}

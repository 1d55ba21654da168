using System.Globalization;
using GitSemver.Api.CSharp.Syntax;

namespace GitSemver.Api.CSharp;

/// <summary>The values of constants and of the members of enums, as far as the library's source gives them.</summary>
internal sealed class Constants
{
    private const int LongestChain = 32;

    private readonly Dictionary<MemberDeclaration, object?> values = new(ReferenceEqualityComparer.Instance);

    /// <summary>Null where syntax cannot tell.</summary>
    public string? TextOf(CSharpType type, TypeMember constant)
    {
        if (type.Catalog.IsListing)
        {
            return constant.Declaration.Value?.Replace("\" + \"", "", StringComparison.Ordinal);
        }

        return ValueOf(type, constant, depth: 0) switch
        {
            string text => $"\"{text.Replace("\r", @"\r").Replace("\n", @"\n")}\"",
            bool truth => truth ? "true" : "false",
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            _ => null,
        };
    }

    /// <summary>The types in which to look for a name.</summary>
    private static IEnumerable<CSharpType> Homes(TypeReference name, CSharpType type, TypeDeclaration part)
    {
        if (name.Qualifier is { } qualifier)
        {
            return type.Catalog.Resolve(qualifier, part.Context) is [var only] ? [only] : [];
        }

        return type.Outer is null ? [type] : Homes(name, type.Outer, part).Prepend(type);
    }

    private object? ValueOf(CSharpType type, TypeMember constant, int depth)
    {
        var (declaration, part) = constant;
        if (declaration.Value is null || depth > LongestChain)
        {
            return null;
        }

        // The empty entry ends a circle of constants.
        if (values.TryAdd(declaration, null))
        {
            var value = new ConstantExpression(Find).Evaluate(declaration.Value);
            var storage = declaration.Type?.Name ?? (part.Bases is [var named, ..] ? named.Name : "int");
            values[declaration] = ConstantExpression.ConvertTo(TypeKeywords.For(storage, isQualified: false), value);
        }

        return values[declaration];

        object? Find(TypeReference name) =>
            Homes(name, type, part).FirstOrDefault(home => home.MembersByName.Contains(name.Name)) is { } home
                ? ValueOf(home, home.MembersByName[name.Name].First(), depth + 1)
                : null;
    }
}

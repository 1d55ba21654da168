using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GitSemver.Api.CSharp.Syntax;

/// <summary>Reads the parts that types and members share: type names, parameters, modifiers and attributes.</summary>
internal static class SignatureReader
{
    // Beyond this a type has no name, so that no file can overflow the stack.
    private const int Deepest = 40;

    public static int LineOf(SyntaxToken token) => token.SyntaxTree!.GetText().Lines.IndexOf(token.SpanStart) + 1;

    public static TypeReference Type(TypeSyntax? syntax) => Type(syntax, depth: 0);

    public static List<Parameter> Parameters(BaseParameterListSyntax list) =>
        [
            .. list.Parameters.Select(parameter => new Parameter(
                parameter.Identifier.ValueText,
                Type(parameter.Type),
                parameter.Modifiers.Count == 0 ? [] : [.. parameter.Modifiers.Select(keyword => keyword.Text)],
                parameter.Default?.Value.ToString().ReplaceLineEndings(" ")
            )),
        ];

    public static IReadOnlyList<TypeParameter> TypeParameters(
        TypeParameterListSyntax? list,
        SyntaxList<TypeParameterConstraintClauseSyntax> clauses
    )
    {
        TypeParameter Read(TypeParameterSyntax parameter)
        {
            var name = parameter.Identifier.ValueText;
            var constraints = clauses
                .Where(clause => clause.Name.Identifier.ValueText == name)
                .SelectMany(clause => clause.Constraints)
                .Select(Constraint);
            return new TypeParameter(name, parameter.VarianceKeyword.Text, [.. constraints]);
        }

        return list is null ? [] : [.. list.Parameters.Select(Read)];
    }

    public static Modifiers ModifiersOf(MemberDeclarationSyntax member) =>
        ModifiersOf(member.Modifiers)
        | (member is RecordDeclarationSyntax ? Modifiers.Record : Modifiers.None)
        | (IsExperimental(member.AttributeLists) ? Modifiers.Experimental : Modifiers.None);

    public static Modifiers ModifiersOf(SyntaxTokenList keywords)
    {
        var all = Modifiers.None;
        foreach (var keyword in keywords)
        {
            all |= ModifierOf(keyword.Kind());
        }

        // Another assembly can reach `protected internal`, but not `private protected`.
        if (keywords.Any(SyntaxKind.PrivateKeyword))
        {
            return all & ~Modifiers.Visible;
        }

        return all.HasAny(Modifiers.Visible) ? all & ~Modifiers.Hidden : all;
    }

    public static bool IsExperimental(SyntaxList<AttributeListSyntax> lists) =>
        lists.Count > 0
        && lists
            .SelectMany(list => list.Attributes)
            .Any(attribute => NameOf(attribute) is "Experimental" or "RequiresPreviewFeatures");

    /// <summary>Without its namespace and its ending.</summary>
    public static string NameOf(AttributeSyntax attribute)
    {
        const string Ending = "Attribute";
        var name = Type(attribute.Name).Name;
        return name.EndsWith(Ending, StringComparison.Ordinal) ? name[..^Ending.Length] : name;
    }

    private static Modifiers ModifierOf(SyntaxKind keyword) =>
        keyword switch
        {
            SyntaxKind.PublicKeyword => Modifiers.Public,
            SyntaxKind.ProtectedKeyword => Modifiers.Protected,
            SyntaxKind.PrivateKeyword or SyntaxKind.InternalKeyword or SyntaxKind.FileKeyword => Modifiers.Hidden,
            SyntaxKind.StaticKeyword or SyntaxKind.ConstKeyword => Modifiers.Static,
            SyntaxKind.AbstractKeyword => Modifiers.Abstract,
            SyntaxKind.VirtualKeyword => Modifiers.Virtual,
            SyntaxKind.OverrideKeyword => Modifiers.Override,
            SyntaxKind.SealedKeyword => Modifiers.Sealed,
            SyntaxKind.ReadOnlyKeyword => Modifiers.ReadOnly,
            SyntaxKind.PartialKeyword => Modifiers.Partial,
            SyntaxKind.RefKeyword => Modifiers.Ref,
            _ => Modifiers.None,
        };

    private static TypeReference Constraint(TypeParameterConstraintSyntax constraint) =>
        constraint switch
        {
            TypeConstraintSyntax type => Type(type.Type),
            ClassOrStructConstraintSyntax kind => new(kind.ClassOrStructKeyword.Text),
            ConstructorConstraintSyntax => new("new()"),
            AllowsConstraintClauseSyntax => new(TypeParameter.AllowsRefStruct),
            _ => new("default"),
        };

    private static TypeReference Type(TypeSyntax? syntax, int depth)
    {
        TypeReference Inner(TypeSyntax? inner) => Type(depth < Deepest ? inner : null, depth + 1);
        TypeReference Passed(FunctionPointerParameterSyntax parameter) =>
            parameter.Modifiers.Aggregate(Inner(parameter.Type), (type, keyword) => new(keyword.Text + " ", [type]));

        return syntax switch
        {
            PredefinedTypeSyntax type => new(type.Keyword.Text),
            IdentifierNameSyntax type => new(type.Identifier.ValueText),
            GenericNameSyntax type => new(
                type.Identifier.ValueText,
                [.. type.TypeArgumentList.Arguments.Select(Inner)]
            ),
            QualifiedNameSyntax type => Inner(type.Right) with { Qualifier = Inner(type.Left) },
            AliasQualifiedNameSyntax type => Inner(type.Name),
            NullableTypeSyntax type => new(TypeReference.Nullable, [Inner(type.ElementType)]),
            PointerTypeSyntax type => new("*", [Inner(type.ElementType)]),
            ArrayTypeSyntax type => type
                .RankSpecifiers.Take(Deepest)
                .Aggregate(Inner(type.ElementType), (element, rank) =>
                    new($"[{new string(',', Math.Max(rank.Rank - 1, 0))}]", [element])
                ),
            TupleTypeSyntax type => new(TypeReference.Tuple, [.. type.Elements.Select(element => Inner(element.Type))]),
            RefTypeSyntax type => new(
                type.ReadOnlyKeyword.IsKind(SyntaxKind.None) ? "ref " : "ref readonly ",
                [Inner(type.Type)]
            ),
            ScopedTypeSyntax type => Inner(type.Type),
            FunctionPointerTypeSyntax type => new(NameOf(type), [.. type.ParameterList.Parameters.Select(Passed)]),
            _ => new(""),
        };
    }

    private static string NameOf(FunctionPointerTypeSyntax type)
    {
        var convention = string.Concat(type.CallingConvention?.DescendantTokens().Select(token => token.Text) ?? []);
        return convention is "" or "managed" ? "delegate*" : $"delegate* {convention}";
    }
}

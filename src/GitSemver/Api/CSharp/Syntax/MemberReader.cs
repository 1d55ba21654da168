using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GitSemver.Api.CSharp.Syntax.SignatureReader;

namespace GitSemver.Api.CSharp.Syntax;

/// <summary>Reads the members of a type.</summary>
internal static class MemberReader
{
    public static IEnumerable<MemberDeclaration> Of(TypeDeclarationSyntax type)
    {
        var members = type.Members.SelectMany(member => Of(member, type is InterfaceDeclarationSyntax));
        if (type.ParameterList is not { } list)
        {
            return members;
        }

        var name = type.Identifier;
        var primary = new MemberDeclaration(
            MemberKind.Constructor,
            name.ValueText,
            null,
            Modifiers.Public,
            LineOf(name)
        )
        {
            Parameters = Parameters(list),
        };
        return [primary, .. members, .. type is RecordDeclarationSyntax ? Positional(type, primary) : []];
    }

    /// <summary>A member with no value counts on from the last that has one.</summary>
    public static IEnumerable<MemberDeclaration> Of(EnumDeclarationSyntax type)
    {
        var (start, steps) = ("", 0);
        foreach (var member in type.Members)
        {
            var name = member.Identifier;
            var modifiers = ModifiersOf(member) | Modifiers.Public;
            yield return new MemberDeclaration(MemberKind.Constant, name.ValueText, null, modifiers, LineOf(name))
            {
                Value = member.EqualsValue?.Value.ToString() ?? $"{start}{steps}",
            };
            (start, steps) = member.EqualsValue is null ? (start, steps + 1) : ($"{name.Text} + ", 1);
        }
    }

    public static MemberDeclaration Of(DelegateDeclarationSyntax type) =>
        new(MemberKind.Method, "Invoke", Type(type.ReturnType), Modifiers.Public, LineOf(type.Identifier))
        {
            Parameters = Parameters(type.ParameterList),
        };

    private static IEnumerable<MemberDeclaration> Of(MemberDeclarationSyntax syntax, bool isInInterface)
    {
        if (syntax is ExtensionBlockDeclarationSyntax block)
        {
            return Extensions(block);
        }

        var modifiers = isInInterface ? InInterface(syntax) : ModifiersOf(syntax);
        var isConstant = syntax.Modifiers.Any(SyntaxKind.ConstKeyword);
        if (!modifiers.HasAny(Modifiers.Visible) && !isConstant && syntax is not ConstructorDeclarationSyntax)
        {
            return [];
        }

        MemberDeclaration Declare(MemberKind kind, SyntaxToken name, TypeSyntax? type) =>
            new(kind, name.ValueText, type is null ? null : Type(type), modifiers, LineOf(name))
            {
                Parameters = syntax is BaseMethodDeclarationSyntax method ? Parameters(method.ParameterList) : null,
            };

        return syntax switch
        {
            MethodDeclarationSyntax method =>
            [
                Declare(MemberKind.Method, method.Identifier, method.ReturnType) with
                {
                    TypeParameters = TypeParameters(method.TypeParameterList, method.ConstraintClauses),
                },
            ],
            ConstructorDeclarationSyntax constructor when !modifiers.HasAny(Modifiers.Static) =>
            [
                Declare(MemberKind.Constructor, constructor.Identifier, null),
            ],
            OperatorDeclarationSyntax method =>
            [
                Declare(MemberKind.Method, method.OperatorToken, method.ReturnType) with
                {
                    Name = OperatorNames.Of(method.OperatorToken.Text, IsPresent(method.CheckedKeyword)),
                },
            ],
            ConversionOperatorDeclarationSyntax method =>
            [
                Declare(MemberKind.Method, method.OperatorKeyword, method.Type) with
                {
                    Name = OperatorNames.Of(method.ImplicitOrExplicitKeyword.Text, IsPresent(method.CheckedKeyword)),
                },
            ],
            PropertyDeclarationSyntax property => Accessors(
                Declare(MemberKind.Accessor, property.Identifier, property.Type),
                property.AccessorList
            ),
            IndexerDeclarationSyntax indexer => Accessors(
                Declare(MemberKind.Accessor, indexer.ThisKeyword, indexer.Type) with
                {
                    Parameters = Parameters(indexer.ParameterList),
                },
                indexer.AccessorList
            ),
            EventDeclarationSyntax handler => [Declare(MemberKind.Event, handler.Identifier, handler.Type)],
            EventFieldDeclarationSyntax { Declaration: var fields } => fields.Variables.Select(variable =>
                Declare(MemberKind.Event, variable.Identifier, fields.Type)
            ),
            FieldDeclarationSyntax { Declaration: var fields } => fields.Variables.Select(variable =>
                Declare(isConstant ? MemberKind.Constant : MemberKind.Field, variable.Identifier, fields.Type) with
                {
                    Value = isConstant ? variable.Initializer?.Value.ToString() : null,
                }
            ),
            _ => [],
        };
    }

    private static bool IsPresent(SyntaxToken token) => !token.IsKind(SyntaxKind.None);

    /// <summary>A member of an interface is public and abstract unless it says otherwise, or has a body.</summary>
    private static Modifiers InInterface(MemberDeclarationSyntax member)
    {
        var modifiers = ModifiersOf(member);
        var accessors = (member as BasePropertyDeclarationSyntax)?.AccessorList?.Accessors ?? [];
        List<SyntaxNode> parts = [.. member.ChildNodes(), .. accessors.SelectMany(accessor => accessor.ChildNodes())];
        if (parts.Exists(part => part is ExplicitInterfaceSpecifierSyntax))
        {
            return Modifiers.Hidden;
        }

        if (!modifiers.HasAny(Modifiers.Static | Modifiers.Sealed))
        {
            var hasBody = parts.Exists(part => part is BlockSyntax or ArrowExpressionClauseSyntax);
            modifiers |= hasBody ? Modifiers.Virtual : Modifiers.Abstract;
        }

        return modifiers.HasAny(Modifiers.Access) ? modifiers : modifiers | Modifiers.Public;
    }

    private static IEnumerable<MemberDeclaration> Accessors(MemberDeclaration property, AccessorListSyntax? list)
    {
        if (list is null)
        {
            return [property with { Accessor = "get" }];
        }

        return list.Accessors.Select(accessor =>
        {
            var access = ModifiersOf(accessor.Modifiers) & Modifiers.Access;
            return property with
            {
                Accessor = accessor.Keyword.Text,
                Modifiers =
                    access == Modifiers.None ? property.Modifiers : (property.Modifiers & ~Modifiers.Access) | access,
            };
        });
    }

    /// <summary>A method in a block compiles to the same as one with a <c>this</c> parameter.</summary>
    private static IEnumerable<MemberDeclaration> Extensions(ExtensionBlockDeclarationSyntax block)
    {
        if (block.ParameterList is not { } list || Parameters(list) is not [var receiver, ..])
        {
            yield break;
        }

        var typeParameters = TypeParameters(block.TypeParameterList, block.ConstraintClauses);
        var members = block.Members.Where(member => member is not TypeDeclarationSyntax);
        foreach (var member in members.SelectMany(member => Of(member, isInInterface: false)))
        {
            var generic = member with { TypeParameters = [.. typeParameters, .. member.TypeParameters] };
            yield return member.Kind == MemberKind.Method && !member.Modifiers.HasAny(Modifiers.Static)
                ? generic with
                {
                    Modifiers = member.Modifiers | Modifiers.Static,
                    Parameters = [receiver with { Keywords = ["this", .. receiver.Keywords] }, .. member.Parameters!],
                }
                : generic with
                {
                    Receiver = receiver.Type,
                };
        }
    }

    /// <summary>What the compiler makes of a record's parameters.</summary>
    private static IEnumerable<MemberDeclaration> Positional(TypeDeclarationSyntax record, MemberDeclaration primary)
    {
        const Modifiers Added = Modifiers.Public | Modifiers.Synthesized;
        var isMutable =
            record.IsKind(SyntaxKind.RecordStructDeclaration) && !record.Modifiers.Any(SyntaxKind.ReadOnlyKeyword);
        var parameters = primary.Parameters!;
        foreach (var parameter in parameters)
        {
            var property = new MemberDeclaration(
                MemberKind.Accessor,
                parameter.Name,
                parameter.Type,
                Added,
                primary.Line
            );
            yield return property with
            {
                Accessor = "get",
            };
            yield return property with
            {
                Accessor = isMutable ? "set" : "init",
            };
        }

        if (parameters.Count > 0)
        {
            yield return new MemberDeclaration(MemberKind.Method, "Deconstruct", new("void"), Added, primary.Line)
            {
                Parameters = [.. parameters.Select(parameter => parameter with { Keywords = ["out"], Default = null })],
            };
        }
    }
}

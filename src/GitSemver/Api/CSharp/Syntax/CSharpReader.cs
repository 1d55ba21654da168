using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GitSemver.Api.CSharp.Syntax;

/// <summary>Reads C#, from source or from a listing, into plain data. Only this folder uses Roslyn.</summary>
internal sealed class CSharpReader
{
    // Beyond this, namespaces and types are taken for an error, so that no file can overflow the stack.
    private const int Deepest = 64;
    private const string ErrorDirective = "CS1029";

    private static readonly CSharpParseOptions Options = new(LanguageVersion.Preview, DocumentationMode.None);

    private readonly List<TypeDeclaration> types = [];
    private readonly Dictionary<string, TypeReference> globalAliases = [];
    private readonly List<string> forwardedTypes = [];
    private bool isAssemblyExperimental;
    private bool hasCleanReading;
    private int? errorLine;
    private int? errorLineOutsideBranches;

    public static CSharpFile Read(string path, string text)
    {
        var source = SourceText.From(text);
        CompilationUnitSyntax Parse(string[] symbols) =>
            CSharpSyntaxTree.ParseText(source, Options.WithPreprocessorSymbols(symbols)).GetCompilationUnitRoot();

        var reader = new CSharpReader();
        var plain = Parse([]);
        var variant = 0;
        foreach (var root in ConditionalBranches.SymbolSets(plain).Select(Parse).Prepend(plain))
        {
            reader.Add(root, new DeclarationContext(path, variant++, "", new Dictionary<string, TypeReference>()));
        }

        return new CSharpFile(
            reader.types,
            reader.globalAliases,
            reader.forwardedTypes,
            reader.isAssemblyExperimental,
            reader.errorLine ?? (reader.hasCleanReading ? null : reader.errorLineOutsideBranches)
        );
    }

    public static TypeReference ReadType(string text) => SignatureReader.Type(SyntaxFactory.ParseTypeName(text));

    private void Add(CompilationUnitSyntax root, DeclarationContext context)
    {
        NoteError(root);
        isAssemblyExperimental |= SignatureReader.IsExperimental(root.AttributeLists);
        forwardedTypes.AddRange(
            root.AttributeLists.SelectMany(list => list.Attributes)
                .Where(attribute => SignatureReader.NameOf(attribute) == "TypeForwardedTo")
                .SelectMany(attribute => attribute.DescendantNodes().OfType<TypeOfExpressionSyntax>())
                .Select(argument => SignatureReader.Type(argument.Type).Name)
        );
        AddMembers(root.Members, WithAliases(context, root.Usings), depth: 0);
    }

    /// <summary>
    /// An error outside the <c>#if</c>s that another reading lacks comes from symbols that no build has, as when a
    /// constant has a value for each target and no <c>#else</c>.
    /// </summary>
    private void NoteError(CompilationUnitSyntax root)
    {
        var error = root.GetDiagnostics()
            .FirstOrDefault(fault => fault.Severity == DiagnosticSeverity.Error && fault.Id != ErrorDirective);
        var line = error?.Location.GetLineSpan().StartLinePosition.Line + 1;
        if (error is null)
        {
            hasCleanReading = true;
        }
        else if (ConditionalBranches.Contain(root, error.Location.SourceSpan.Start))
        {
            errorLine ??= line;
        }
        else
        {
            errorLineOutsideBranches ??= line;
        }
    }

    private void AddMembers(SyntaxList<MemberDeclarationSyntax> members, DeclarationContext context, int depth)
    {
        foreach (var member in members.Where(member => IsShallow(member, depth)))
        {
            if (member is BaseNamespaceDeclarationSyntax space)
            {
                var name = SignatureReader.Type(space.Name).DottedName;
                var inner = context with { Namespace = $"{context.Namespace}.{name}".TrimStart('.') };
                AddMembers(space.Members, WithAliases(inner, space.Usings), depth + 1);
            }
            else if (TypeOf(member, context, depth) is { } type)
            {
                types.Add(type);
            }
        }
    }

    private DeclarationContext WithAliases(DeclarationContext context, SyntaxList<UsingDirectiveSyntax> usings)
    {
        var aliases = new Dictionary<string, TypeReference>(context.Aliases);
        foreach (var directive in usings.Where(directive => directive.Alias is not null))
        {
            var scope = directive.GlobalKeyword.IsKind(SyntaxKind.None) ? aliases : globalAliases;
            scope[directive.Alias!.Name.Identifier.ValueText] = SignatureReader.Type(directive.NamespaceOrType);
        }

        return context with { Aliases = aliases };
    }

    /// <summary>Null where it declares no type.</summary>
    private TypeDeclaration? TypeOf(MemberDeclarationSyntax syntax, DeclarationContext context, int depth)
    {
        TypeDeclaration Declare(TypeKind kind, SyntaxToken name) =>
            new(kind, name.ValueText, SignatureReader.ModifiersOf(syntax), context, SignatureReader.LineOf(name))
            {
                Bases =
                [
                    .. (syntax as BaseTypeDeclarationSyntax)?.BaseList?.Types.Select(parent =>
                        SignatureReader.Type(parent.Type)
                    ) ?? [],
                ],
            };

        return syntax switch
        {
            ExtensionBlockDeclarationSyntax => null,
            EnumDeclarationSyntax type => Declare(TypeKind.Enum, type.Identifier) with
            {
                Members = [.. MemberReader.Of(type)],
            },
            DelegateDeclarationSyntax type => Declare(TypeKind.Delegate, type.Identifier) with
            {
                TypeParameters = SignatureReader.TypeParameters(type.TypeParameterList, type.ConstraintClauses),
                Members = [MemberReader.Of(type)],
            },
            TypeDeclarationSyntax type => Declare(KindOf(type), type.Identifier) with
            {
                TypeParameters = SignatureReader.TypeParameters(type.TypeParameterList, type.ConstraintClauses),
                Members = [.. MemberReader.Of(type)],
                Nested =
                [
                    .. type.Members.Where(member => IsShallow(member, depth))
                        .Select(member => TypeOf(member, context, depth + 1))
                        .OfType<TypeDeclaration>(),
                ],
            },
            _ => null,
        };
    }

    private static TypeKind KindOf(TypeDeclarationSyntax type) =>
        type.Kind() switch
        {
            SyntaxKind.ClassDeclaration or SyntaxKind.RecordDeclaration => TypeKind.Class,
            SyntaxKind.InterfaceDeclaration => TypeKind.Interface,
            _ => TypeKind.Struct,
        };

    private bool IsShallow(MemberDeclarationSyntax member, int depth)
    {
        if (depth > Deepest)
        {
            errorLine ??= SignatureReader.LineOf(member.GetFirstToken());
        }

        return depth <= Deepest;
    }
}

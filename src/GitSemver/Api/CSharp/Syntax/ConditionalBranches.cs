using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GitSemver.Api.CSharp.Syntax;

/// <summary>Finds the symbols to parse a file with, so that each branch of its <c>#if</c>s is read.</summary>
internal static class ConditionalBranches
{
    private const int MostTries = 4096;
    private const int Deepest = 200;

    // No release defines these. The second makes the attributes public that libraries copy from .NET itself.
    private static readonly string[] NeverDefined = ["DEBUG", "SYSTEM_PRIVATE_CORELIB"];

    /// <summary>For each branch that can hold a declaration, the fewest symbols that lead into it.</summary>
    /// <param name="root">The file, parsed with no symbols.</param>
    public static IEnumerable<string[]> SymbolSets(SyntaxNode root) =>
        Branches(root)
            .DistinctBy(conditions => string.Concat(conditions))
            .Select(SymbolsFor)
            .Where(symbols => symbols.Length > 0)
            .DistinctBy(symbols => string.Join(' ', symbols));

    /// <summary>Whether a position lies between an <c>#if</c> and its <c>#endif</c>.</summary>
    public static bool Contain(SyntaxNode root, int position)
    {
        var before = Directives(root).TakeWhile(directive => directive.SpanStart < position).ToList();
        return before.OfType<IfDirectiveTriviaSyntax>().Count() > before.OfType<EndIfDirectiveTriviaSyntax>().Count();
    }

    private static IEnumerable<DirectiveTriviaSyntax> Directives(SyntaxNode root) =>
        root.DescendantTrivia(node => node.ContainsDirectives)
            .Where(trivia => trivia.IsDirective)
            .Select(trivia => (DirectiveTriviaSyntax)trivia.GetStructure()!);

    /// <summary>Each branch as the conditions on the way to it.</summary>
    private static IEnumerable<List<Condition>> Branches(SyntaxNode root)
    {
        List<Condition> path = [];
        var starts = new Stack<int>();
        foreach (var directive in Directives(root))
        {
            switch (directive)
            {
                case IfDirectiveTriviaSyntax opening:
                    starts.Push(path.Count);
                    path.Add(new Condition(opening.Condition, Holds: true));
                    break;
                case BranchingDirectiveTriviaSyntax when starts.Count > 0:
                    path[^1] = path[^1] with { Holds = false };
                    if (directive is ElifDirectiveTriviaSyntax alternative)
                    {
                        path.Add(new Condition(alternative.Condition, Holds: true));
                    }

                    break;
                case EndIfDirectiveTriviaSyntax when starts.TryPop(out var start):
                    path.RemoveRange(start, path.Count - start);
                    continue;
                default:
                    continue;
            }

            if (path.Count <= Deepest && !IsInBody(directive))
            {
                yield return [.. path];
            }
        }
    }

    private static bool IsInBody(DirectiveTriviaSyntax directive) =>
        directive.ParentTrivia.Token.Parent?.AncestorsAndSelf()
            .Any(node => node is BlockSyntax && node.Span.Contains(directive.SpanStart)) == true;

    /// <summary>None where the branch needs none, or no release build reaches it.</summary>
    private static string[] SymbolsFor(List<Condition> conditions)
    {
        var symbols = conditions
            .SelectMany(condition => condition.Expression.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>())
            .Select(name => name.Identifier.ValueText)
            .Where(name => !NeverDefined.Contains(name) && SyntaxFacts.IsValidIdentifier(name))
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        return Subsets(symbols)
                .FirstOrDefault(defined =>
                    conditions.TrueForAll(condition => Evaluate(condition.Expression, defined, 0) == condition.Holds)
                ) ?? [];
    }

    /// <summary>The smallest first. Of too many symbols only each alone is tried, and all together.</summary>
    private static IEnumerable<string[]> Subsets(List<string> symbols)
    {
        if (symbols.Count > BitOperations.Log2(MostTries))
        {
            return [[], .. symbols.Select(symbol => new[] { symbol }), [.. symbols]];
        }

        return Enumerable
            .Range(0, 1 << symbols.Count)
            .OrderBy(int.PopCount)
            .Select(bits => symbols.Where((_, index) => (bits >> index & 1) == 1).ToArray());
    }

    private static bool Evaluate(ExpressionSyntax expression, string[] defined, int depth)
    {
        bool Holds(ExpressionSyntax operand) => depth < Deepest && Evaluate(operand, defined, depth + 1);
        return expression switch
        {
            IdentifierNameSyntax name => defined.Contains(name.Identifier.ValueText),
            ParenthesizedExpressionSyntax brackets => Holds(brackets.Expression),
            PrefixUnaryExpressionSyntax negation => !Holds(negation.Operand),
            BinaryExpressionSyntax binary => binary.Kind() switch
            {
                SyntaxKind.LogicalAndExpression => Holds(binary.Left) && Holds(binary.Right),
                SyntaxKind.LogicalOrExpression => Holds(binary.Left) || Holds(binary.Right),
                SyntaxKind.EqualsExpression => Holds(binary.Left) == Holds(binary.Right),
                _ => Holds(binary.Left) != Holds(binary.Right),
            },
            _ => expression.IsKind(SyntaxKind.TrueLiteralExpression),
        };
    }

    private sealed record Condition(ExpressionSyntax Expression, bool Holds)
    {
        public override string ToString() => $"{Holds}({Expression})";
    }
}

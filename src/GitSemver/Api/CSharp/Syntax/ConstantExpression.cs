using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GitSemver.Api.CSharp.Syntax;

/// <summary>Works out a constant: a <see cref="long"/>, a <see cref="double"/>, a string or a bool.</summary>
/// <param name="valueOf">The value of another constant, by its name; null where that is not known.</param>
internal sealed class ConstantExpression(Func<TypeReference, object?> valueOf)
{
    private const int Deepest = 200;

    private static readonly Dictionary<string, long> Limits = new()
    {
        ["byte.MaxValue"] = byte.MaxValue,
        ["short.MaxValue"] = short.MaxValue,
        ["ushort.MaxValue"] = ushort.MaxValue,
        ["int.MinValue"] = int.MinValue,
        ["int.MaxValue"] = int.MaxValue,
        ["uint.MaxValue"] = uint.MaxValue,
        ["long.MinValue"] = long.MinValue,
        ["long.MaxValue"] = long.MaxValue,
        ["ulong.MaxValue"] = -1,
    };

    /// <summary>An integer as a variable of this type would hold it.</summary>
    public static object? ConvertTo(string type, object? value) =>
        (type, value) switch
        {
            ("byte", long number) => (long)(byte)number,
            ("sbyte", long number) => (long)(sbyte)number,
            ("short", long number) => (long)(short)number,
            ("ushort" or "char", long number) => (long)(ushort)number,
            ("int", long number) => (long)(int)number,
            ("uint", long number) => (long)(uint)number,
            ("float" or "double" or "decimal", long number) => (double)number,
            (not ("float" or "double" or "decimal"), double) => null,
            _ => value,
        };

    /// <summary>Null where syntax cannot tell.</summary>
    public object? Evaluate(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : Evaluate(SyntaxFactory.ParseExpression(text), depth: 0);

    private static object? Literal(object? value) =>
        value switch
        {
            ulong number => (long)number,
            int or uint or char => ((IConvertible)value).ToInt64(null),
            float or decimal => double.Parse(
                ((IConvertible)value).ToString(CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            ),
            _ => value,
        };

    private static object? Unary(string symbol, object? operand) =>
        (symbol, operand) switch
        {
            ("+", _) => operand,
            ("-", long number) => -number,
            ("-", double number) => -number,
            ("~", long number) => ~number,
            ("!", bool truth) => !truth,
            _ => null,
        };

    private static object? Binary(object? left, string symbol, object? right) =>
        (left, right) switch
        {
            (string start, string end) when symbol == "+" && start.Length + end.Length < ushort.MaxValue => start + end,
            (long first, long second) => Arithmetic(first, symbol, second),
            _ => null,
        };

    private static long? Arithmetic(long left, string symbol, long right) =>
        symbol switch
        {
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" when right > 0 => left / right,
            "%" when right > 0 => left % right,
            "|" => left | right,
            "&" => left & right,
            "^" => left ^ right,
            "<<" => left << (int)right,
            ">>" when left >= 0 => left >> (int)right,
            _ => null,
        };

    private static TypeReference NameOf(ExpressionSyntax name) => CSharpReader.ReadType(name.ToString());

    private object? Evaluate(ExpressionSyntax expression, int depth)
    {
        object? Inner(ExpressionSyntax inner) => depth < Deepest ? Evaluate(inner, depth + 1) : null;
        return expression switch
        {
            LiteralExpressionSyntax literal when literal.Kind() != SyntaxKind.DefaultLiteralExpression => Literal(
                literal.Token.Value
            ),
            ParenthesizedExpressionSyntax brackets => Inner(brackets.Expression),
            CheckedExpressionSyntax context => Inner(context.Expression),
            CastExpressionSyntax cast => ConvertTo(cast.Type.ToString(), Inner(cast.Expression)),
            PrefixUnaryExpressionSyntax unary => Unary(unary.OperatorToken.Text, Inner(unary.Operand)),
            BinaryExpressionSyntax binary => Binary(Inner(binary.Left), binary.OperatorToken.Text, Inner(binary.Right)),
            InvocationExpressionSyntax { ArgumentList.Arguments: [var argument] } => NameOf(argument.Expression).Name,
            MemberAccessExpressionSyntax when Limits.TryGetValue(expression.ToString(), out var limit) => limit,
            IdentifierNameSyntax or MemberAccessExpressionSyntax => valueOf(NameOf(expression)),
            _ => null,
        };
    }
}

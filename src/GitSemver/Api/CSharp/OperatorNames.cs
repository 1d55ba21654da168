namespace GitSemver.Api.CSharp;

/// <summary>Names an operator much as compiled code does, so that its symbol is not taken for a bracket.</summary>
internal static class OperatorNames
{
    private static readonly Dictionary<string, string> Names = new()
    {
        ["=="] = "Equality",
        ["!="] = "Inequality",
        ["<"] = "LessThan",
        [">"] = "GreaterThan",
        ["<="] = "LessThanOrEqual",
        [">="] = "GreaterThanOrEqual",
        ["<<"] = "LeftShift",
        [">>"] = "RightShift",
        [">>>"] = "UnsignedRightShift",
        ["+"] = "Addition",
        ["-"] = "Subtraction",
        ["*"] = "Multiply",
        ["/"] = "Division",
        ["%"] = "Modulus",
        ["&"] = "BitwiseAnd",
        ["|"] = "BitwiseOr",
        ["^"] = "ExclusiveOr",
        ["!"] = "LogicalNot",
        ["~"] = "OnesComplement",
        ["++"] = "Increment",
        ["--"] = "Decrement",
        ["true"] = "True",
        ["false"] = "False",
        ["implicit"] = "Implicit",
        ["explicit"] = "Explicit",
    };

    public static string Of(string symbol, bool isChecked = false)
    {
        var name = Names.GetValueOrDefault(symbol) ?? Names.GetValueOrDefault(symbol.TrimEnd('=')) + "Assignment";
        return $"op_{(isChecked ? "Checked" : "")}{name}";
    }
}

namespace GitSemver.Api.CSharp;

/// <summary>Gives C# types and parameters one spelling, without annotations or parameter names.</summary>
/// <param name="hints">What the listings tell about their types.</param>
internal sealed class CSharpSpelling(TypeHints hints)
{
    // Beyond this a type stays as it is written, so that no file can overflow the stack.
    private const int Deepest = 40;
    private const string Nullable = "System.Nullable<";

    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["System.Boolean"] = "bool",
        ["System.Byte"] = "byte",
        ["System.SByte"] = "sbyte",
        ["System.Char"] = "char",
        ["System.Int16"] = "short",
        ["System.UInt16"] = "ushort",
        ["System.Int32"] = "int",
        ["System.UInt32"] = "uint",
        ["System.Int64"] = "long",
        ["System.UInt64"] = "ulong",
        ["System.IntPtr"] = "nint",
        ["System.UIntPtr"] = "nuint",
        ["System.Single"] = "float",
        ["System.Double"] = "double",
        ["System.Decimal"] = "decimal",
        ["System.String"] = "string",
        ["System.Object"] = "object",
        ["System.Void"] = "void",
        ["dynamic"] = "object",
    };

    private static readonly string[] Passings = ["ref", "out", "in"];
    private static readonly string[] Modifiers = [.. Passings, "this", "params", "scoped", "readonly"];

    private readonly List<string> typeParameters = [];

    /// <summary>Told of each type that is written with no question mark, and whether it has a <c>!</c>.</summary>
    public Action<string, bool>? OnType { get; init; }

    /// <summary>The name of a type or method. Its type parameters are known by their position from here on.</summary>
    public string Declare(string name) => CSharpText.WithArity(name, typeParameters);

    public string Type(string text) => Type(text, depth: 0, isMarked: false);

    /// <summary>Adds to the promises what a call may leave out.</summary>
    public string Parameters(string list, List<string> promises)
    {
        List<string> types = [];
        foreach (var parameter in CSharpText.Split(list, ","))
        {
            var (declared, value) = CSharpText.Cut(CSharpText.WithoutLeadingAttributes(parameter), "=");
            var words = CSharpText.Split(declared, " ");
            var modifiers = words.TakeWhile(Modifiers.Contains).ToList();
            var passing = modifiers.Find(Passings.Contains) is { } word ? word + " " : "";
            types.Add(passing + Type(words.ElementAtOrDefault(modifiers.Count) ?? ""));
            if (value.Length > 0 || modifiers.Contains("params"))
            {
                promises.Add(Member.Optional + types.Count);
            }

            if (modifiers.Contains("this"))
            {
                promises.Add("an extension");
            }
        }

        return string.Join(", ", types);
    }

    private string Type(string text, int depth, bool isMarked)
    {
        if (depth++ > Deepest)
        {
            return text;
        }

        switch (text)
        {
            case [.., '!']:
                OnType?.Invoke(CSharpText.Bare(text[..^1]), true);
                return Type(text[..^1], depth, isMarked: true);
            case [.., '?']:
                var inner = Type(text[..^1], depth, isMarked: true);
                return hints.IsValue(CSharpText.Bare(inner)) ? inner + "?" : inner;
            case [.., ']'] when text.LastIndexOf('[') is > 0 and var open:
                return Element(text[..open], depth) + text[open..];
            case ['(', .. var elements, ')']:
                var types = CSharpText.Split(elements, ",").Select(element => CSharpText.Cut(element, " ").Before);
                return Type($"System.ValueTuple<{string.Join(", ", types)}>", depth, isMarked);
            case [.., '>'] when text.StartsWith(Nullable, StringComparison.Ordinal):
                return Type(text[Nullable.Length..^1] + "?", depth, isMarked);
            default:
                return Named(text, depth, isMarked);
        }
    }

    private string Element(string text, int depth)
    {
        var element = Type(text, depth, isMarked: false);
        if (!hints.LacksElementArguments)
        {
            return element;
        }

        return element.EndsWith('?') || text.StartsWith(Nullable, StringComparison.Ordinal)
            ? Nullable
            : CSharpText.Bare(element);
    }

    private string Named(string text, int depth, bool isMarked)
    {
        if (typeParameters.LastIndexOf(text) is >= 0 and var position)
        {
            return $"T{position + 1}";
        }

        if (!isMarked)
        {
            OnType?.Invoke(CSharpText.Bare(text), false);
        }

        string Arguments(string list) =>
            $"<{string.Join(", ", CSharpText.Split(list, ",").Select(each => Type(each, depth, isMarked: false)))}>";
        return Keywords.GetValueOrDefault(text) ?? CSharpText.Rewrite(text, Arguments);
    }
}

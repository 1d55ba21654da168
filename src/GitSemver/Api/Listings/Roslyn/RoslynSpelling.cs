using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings.Roslyn;

/// <summary>Gives C# types and parameters one spelling, without annotations or parameter names.</summary>
/// <param name="hints">What the listings tell about their types.</param>
internal sealed class RoslynSpelling(TypeHints hints)
{
    // Beyond this a type stays as it is written, so that no file can overflow the stack.
    private const int Deepest = 40;
    private const string Nullable = "System.Nullable<";

    private static readonly string[] Keywords = ["ref", "out", "in", "this", "params", "scoped", "readonly"];

    private readonly List<string> typeParameters = [];

    /// <summary>Told of each type that is written with no question mark, and whether it has a <c>!</c>.</summary>
    public Action<string, bool>? OnType { get; init; }

    /// <summary>The name of a type or method. Its type parameters are known by their position from here on.</summary>
    public string Declare(string name) => Brackets.WithArity(name, typeParameters);

    /// <summary>The name of a type, or of an extension block with the type that it extends.</summary>
    public string Owner(string name) =>
        Brackets.Cut(name, "(") is (var block, [.. var receiver, ')'])
            ? $"{Declare(block)}({Parameters(receiver, [])})"
            : Declare(name);

    public string Type(string text) => Type(text, depth: 0, isMarked: false);

    /// <summary>Adds to the promises what a call may leave out.</summary>
    public string Parameters(string list, List<string> promises)
    {
        List<string> types = [];
        foreach (var parameter in Brackets.Split(list, ","))
        {
            var (declared, value) = Brackets.Cut(Brackets.WithoutLeadingAttributes(parameter), "=");
            var words = Brackets.Split(declared, " ");
            var keywords = words.TakeWhile(Keywords.Contains).ToList();

            // The last word is the name. A function pointer's type has several.
            var type = words[keywords.Count..^(words.Count - keywords.Count > 1 ? 1 : 0)];
            types.Add(ParameterRules.Passing(keywords) + Type(string.Join(' ', type)));
            promises.AddRange(ParameterRules.Promises(keywords, value.Length > 0, types.Count));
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
            case [_, ..] when Brackets.Cut(text, " ") is (var keyword, [_, ..] rest):
                return $"{keyword} {Type(rest, depth, isMarked)}";
            case [.., '!']:
                OnType?.Invoke(Brackets.Bare(text[..^1]), true);
                return Type(text[..^1], depth, isMarked: true);
            case [.., '?']:
                var inner = Type(text[..^1], depth, isMarked: true);
                return hints.IsValue(Brackets.Bare(inner)) ? inner + "?" : inner;
            case [.., ']'] when text.LastIndexOf('[') is > 0 and var open:
                return Type(text[..open], depth, isMarked: false) + text[open..];
            case ['(', .. var elements, ')']:
                var types = Brackets.Split(elements, ",").Select(element => Brackets.Cut(element, " ").Before);
                return Type($"System.ValueTuple<{string.Join(", ", types)}>", depth, isMarked);
            case [.., '>'] when text.StartsWith(Nullable, StringComparison.Ordinal):
                return Type(text[Nullable.Length..^1] + "?", depth, isMarked);
            default:
                return Named(text, depth, isMarked);
        }
    }

    private string Named(string text, int depth, bool isMarked)
    {
        if (typeParameters.LastIndexOf(text) is >= 0 and var position)
        {
            return $"T{position + 1}";
        }

        if (!isMarked)
        {
            OnType?.Invoke(Brackets.Bare(text), false);
        }

        string Arguments(string list) =>
            $"<{string.Join(", ", Brackets.Split(list, ",").Select(type => Type(type, depth, isMarked: false)))}>";
        return TypeKeywords.For(Brackets.Rewrite(text, Arguments), isQualified: true);
    }
}

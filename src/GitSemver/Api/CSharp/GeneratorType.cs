using System.Text.RegularExpressions;

namespace GitSemver.Api.CSharp;

/// <summary>A type's own line in PublicApiGenerator's text.</summary>
/// <param name="Name">With its type parameters.</param>
/// <param name="Words">The keywords before the name, which older generators put in another order.</param>
/// <param name="Rest">What follows the name.</param>
internal sealed partial record GeneratorType(string Name, string[] Words, string Rest)
{
    public bool IsInterface => Words.Contains("interface");

    public bool IsEnum => Words.Contains("enum");

    public bool IsDelegate => Words.Contains("delegate");

    public bool IsValue => IsEnum || Words.Contains("struct");

    public bool IsAbstract => Words.Contains("abstract");

    public bool IsSealed => IsValue || Words.Contains("sealed") || Words.Contains("static");

    /// <summary>A record is a class or a struct, and older generators list it as one.</summary>
    public string Kind => Array.Find(Words, word => word is "interface" or "enum" or "struct" or "delegate") ?? "class";

    public List<string> Bases =>
        Rest.StartsWith(':') ? CSharpText.Split(Rest[1..].Split(" where ")[0].TrimEnd('{', ' ', '}'), ",") : [];

    /// <summary>Null where the text declares no type.</summary>
    public static GeneratorType? Of(string text)
    {
        if (!HasKeyword(text) || !Lead().IsMatch(text))
        {
            return null;
        }

        var lead = Lead().Match(text).Value;
        var words = lead.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var rest = text[lead.Length..];
        if (words.Contains("delegate"))
        {
            var name = CSharpText.Split(rest, " ").Skip(1).FirstOrDefault(word => word.Contains('(')) ?? rest;
            return new GeneratorType(CSharpText.Cut(name, "(").Before, words, rest);
        }

        var end = CSharpText.Find(rest, " :({") is >= 0 and var at ? at : rest.Length;
        return new GeneratorType(rest[..end], words, rest[end..].TrimStart());
    }

    /// <summary>Most lines are members, and this tells so far sooner than the pattern.</summary>
    private static bool HasKeyword(ReadOnlySpan<char> text)
    {
        while (text is [>= 'a', ..] && text.IndexOf(' ') is > 0 and var end)
        {
            if (text[..end] is "class" or "struct" or "interface" or "enum" or "delegate" or "record")
            {
                return true;
            }

            text = text[(end + 1)..];
        }

        return false;
    }

    [GeneratedRegex(
        @"^(?:(?:public|protected|internal|static|sealed|abstract|readonly|ref|unsafe|new) )*"
            + @"(?:class|struct|interface|enum|delegate|record) (?:(?:class|struct|static|sealed|abstract) )*"
    )]
    private static partial Regex Lead();
}

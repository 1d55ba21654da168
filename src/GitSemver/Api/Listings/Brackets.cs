using System.Text;

namespace GitSemver.Api.Listings;

/// <summary>Finds the parts of a declaration, past the brackets and literals within them.</summary>
internal static class Brackets
{
    /// <summary>Where one of the marks first stands outside all brackets and literals; -1 for nowhere.</summary>
    public static int Find(string text, string marks, int start = 0)
    {
        var depth = 0;
        for (var i = start; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsAsciiLetter(c))
            {
                continue;
            }

            if (depth == 0 && marks.Contains(c, StringComparison.Ordinal))
            {
                return i;
            }

            if (c is '"' or '\'')
            {
                i = EndOfLiteral(text, i);
            }
            else if (c is '(' or '[' or '<' or '{')
            {
                depth++;
            }
            else if (c is ')' or ']' or '>' or '}' && depth > 0)
            {
                depth--;
            }
        }

        return -1;
    }

    /// <summary>Where the bracket at an index closes; the text's length if it never does.</summary>
    public static int Close(string text, int open) =>
        Find(text, ")]>}", open + 1) is >= 0 and var at ? at : text.Length;

    /// <summary>The parts between the marks that stand outside all brackets. Empty ones are left out.</summary>
    public static List<string> Split(string text, string marks)
    {
        List<string> parts = [];
        for (var start = 0; start < text.Length;)
        {
            var end = Find(text, marks, start) is >= 0 and var at ? at : text.Length;
            if (text.AsSpan(start, end - start).Trim() is { Length: > 0 } part)
            {
                parts.Add(part.ToString());
            }

            start = end + 1;
        }

        return parts;
    }

    /// <summary>What stands before a mark and what after it; all and nothing where there is none.</summary>
    public static (string Before, string After) Cut(string text, string marks) =>
        Find(text, marks) is >= 0 and var at ? (text[..at].TrimEnd(), text[(at + 1)..].Trim()) : (text, "");

    public static string WithoutLeadingAttributes(string text)
    {
        var start = 0;
        while (start < text.Length && text[start] is '[' or ' ')
        {
            start = text[start] == ' ' ? start + 1 : Close(text, start) + 1;
        }

        return text[Math.Min(start, text.Length)..];
    }

    /// <summary>A name less all that stands in angle brackets.</summary>
    public static string Bare(string name) => Rewrite(name, _ => "");

    /// <summary>A name with its arity in place of its type parameters, which it adds to a list.</summary>
    public static string WithArity(string name, List<string> typeParameters) =>
        Rewrite(name, inside =>
        {
            var names = Split(inside, ",").ConvertAll(parameter => parameter.Split(' ')[^1].TrimEnd('!', '?'));
            typeParameters.AddRange(names);
            return $"`{names.Count}";
        });

    /// <summary>Replaces each outermost pair of angle brackets, with what it holds.</summary>
    public static string Rewrite(string name, Func<string, string> replace)
    {
        if (!name.Contains('<', StringComparison.Ordinal))
        {
            return name;
        }

        var result = new StringBuilder();
        var start = 0;
        while (start < name.Length && name.IndexOf('<', start) is >= 0 and var open)
        {
            var close = Close(name, open);
            result.Append(name, start, open - start).Append(replace(name[(open + 1)..close]));
            start = close + 1;
        }

        return result.Append(name.AsSpan(Math.Min(start, name.Length))).ToString();
    }

    private static int EndOfLiteral(string text, int start)
    {
        var isVerbatim = start > 0 && text[start - 1] == '@';
        var i = start + 1;
        while (i < text.Length && text[i] != text[start])
        {
            i += text[i] == '\\' && !isVerbatim ? 2 : 1;
        }

        return i;
    }
}

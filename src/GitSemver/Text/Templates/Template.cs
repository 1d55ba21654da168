using System.Globalization;
using System.Text;

namespace GitSemver.Text.Templates;

/// <summary>
/// Text with variables in braces: <c>{Major}.{Minor}</c>, <c>{Sha:12}</c>, <c>{Minor:02}</c>. A doubled brace
/// stands for itself.
/// </summary>
internal sealed class Template
{
    private const int WidestPadding = 99;

    private readonly List<Part> parts = [];

    /// <summary>Its text and its variables, in order.</summary>
    public IEnumerable<(string Text, Variable? Variable)> Parts => parts.Select(part => (part.Text, part.Variable));

    public IEnumerable<Variable> Variables => parts.Select(part => part.Variable).OfType<Variable>();

    /// <summary>Whether it always gives digits alone.</summary>
    public bool IsNumber => parts.TrueForAll(part => part.Variable?.IsNumber() ?? part.Text.All(char.IsAsciiDigit));

    /// <summary>Whether it asks for zeros in front, by a width or by writing them.</summary>
    public bool StartsWithZeros => parts is [{ Padding: > 0 } or { Text: ['0', ..] }, ..];

    public static Template Parse(string text)
    {
        var template = new Template();
        for (var at = 0; at < text.Length;)
        {
            template.parts.Add(TakePart(text, ref at));
        }

        return template;
    }

    /// <summary>Why a template cannot serve as build metadata, or null.</summary>
    public static string? FindMetadataFault(string text)
    {
        List<Part> parts;
        try
        {
            parts = Parse(text).parts;
        }
        catch (GitSemverException exception)
        {
            return exception.Message;
        }

        if (
            parts.Find(part =>
                part.Variable is Variable.Version or Variable.DockerTag or Variable.InformationalVersion
            ) is
            { } circular
        )
        {
            return $"{{{circular.Variable}}} holds the metadata itself. Use another variable, such as {{ShortSha}}.";
        }

        if (parts.Find(part => !part.Text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.')) is { } invalid)
        {
            return $"{Wording.Quote(invalid.Text)} cannot stand in a version. "
                + $"Use letters, digits, hyphens, dots and variables such as {{ShortSha}}.";
        }

        return null;
    }

    public string Fill(Func<Variable, string> valueOf)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            var value = part.Variable is { } variable ? valueOf(variable).PadLeft(part.Padding, '0') : part.Text;
            var length = Math.Min(value.Length, part.Length);
            text.Append(value, 0, length > 0 && char.IsHighSurrogate(value[length - 1]) ? length - 1 : length);
        }

        return text.ToString();
    }

    private static Part TakePart(string text, ref int at)
    {
        var start = at;
        var rest = text.AsSpan(start);
        if (rest is ['{', '{', ..] or ['}', '}', ..])
        {
            at += 2;
            return new Part(text.Substring(start, 1));
        }

        if (rest[0] is not ('{' or '}'))
        {
            var brace = rest.IndexOfAny('{', '}');
            at += brace >= 0 ? brace : rest.Length;
            return new Part(text[start..at]);
        }

        var close = rest.IndexOf('}');
        if (close <= 0)
        {
            throw GitSemverException.Usage(
                $"The template {Wording.Quote(text)} has a lone '{rest[0]}' at position {start + 1}. "
                    + "Pair it, or double it to mean the brace itself."
            );
        }

        at += close + 1;
        return Placeholder(text.Substring(start + 1, close - 1));
    }

    private static Part Placeholder(string inside)
    {
        var words = inside.Split(':', 2);
        var name = words[0].Trim();
        var isWord = name.All(char.IsAsciiLetterOrDigit) && !name.All(char.IsAsciiDigit);
        if (!isWord || !Enum.TryParse<Variable>(name, ignoreCase: true, out var variable))
        {
            var names = Enum.GetNames<Variable>();
            var hint = OtherSpellings.AllVariables.Ours(name) is { } ours
                ? $" Did you mean {ours}?"
                : Wording.Suggestion(name, names);
            throw GitSemverException.Usage(
                $"There is no variable {Wording.Quote(name)}.{hint} The variables are {string.Join(", ", names)}."
            );
        }

        if (words.Length == 1)
        {
            return new Part("", variable);
        }

        if (variable.IsNumber() && PaddingOf(words[1]) is { } padding)
        {
            return padding <= WidestPadding
                ? new Part("", variable, Padding: padding)
                : throw GitSemverException.Usage(
                    $"{Wording.Quote("{" + inside + "}")} pads to over {WidestPadding} digits. Use a smaller width."
                );
        }

        if (!int.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out var length) || length == 0)
        {
            throw GitSemverException.Usage(
                $"{Wording.Quote("{" + inside + "}")} needs a length above zero after its colon, as in {{Sha:12}}."
            );
        }

        return new Part("", variable, length);
    }

    /// <summary>Both 03 and, as in .NET, 000 mean three digits. Null where there is no leading zero.</summary>
    private static int? PaddingOf(string width)
    {
        var isNumber = int.TryParse(width, NumberStyles.None, CultureInfo.InvariantCulture, out var digits);
        if (!isNumber || width[0] != '0')
        {
            return null;
        }

        return digits == 0 ? width.Length : digits;
    }

    private sealed record Part(string Text, Variable? Variable = null, int Length = int.MaxValue, int Padding = 0);
}

using System.Globalization;
using System.Text;
using GitSemver.Text;

namespace GitSemver.Versioning;

/// <summary>Text with variables in braces: <c>{Major}.{Minor}</c>, <c>{Sha:12}</c>. A doubled brace stands for itself.</summary>
internal sealed class Template
{
    private readonly List<Part> parts = [];

    public static Template Parse(string text)
    {
        var template = new Template();
        for (var at = 0; at < text.Length;)
        {
            var rest = text.AsSpan(at);
            var isDoubled = rest is ['{', '{', ..] or ['}', '}', ..];
            var length = isDoubled ? 2
                : rest[0] == '{' ? rest.IndexOf('}') + 1
                : rest.IndexOfAny('{', '}') is var brace and >= 0 ? brace
                : rest.Length;
            template.parts.Add(
                length == 0
                    ? throw GitSemverException.Usage(
                        $"The template {Spelling.Quote(text)} has a lone '{rest[0]}' at position {at + 1}. "
                        + "Pair it, or double it to mean the brace itself.")
                : isDoubled ? new Part(text.Substring(at, 1))
                : rest[0] == '{' ? Placeholder(text.Substring(at + 1, length - 2))
                : new Part(text.Substring(at, length)));
            at += length;
        }

        return template;
    }

    /// <summary>Why a template cannot serve as build metadata, or null.</summary>
    public static string? FindMetadataFault(string text)
    {
        try
        {
            var parts = Parse(text).parts;
            return parts.Find(part => part.Variable is Variable.Version or Variable.DockerTag or Variable.InformationalVersion) is { } circular
                ? $"{{{circular.Variable}}} holds the metadata itself. Use another variable, such as {{ShortSha}}."
                : parts.Find(part => !part.Text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.')) is { } invalid
                ? $"{Spelling.Quote(invalid.Text)} cannot stand in a version. Use letters, digits, hyphens, dots and variables such as {{ShortSha}}."
                : null;
        }
        catch (GitSemverException exception)
        {
            return exception.Message;
        }
    }

    public string Fill(Variables variables)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
        {
            var value = part.Variable is { } variable ? variables[variable] : part.Text;
            var length = Math.Min(value.Length, part.Length);
            text.Append(value, 0, length > 0 && char.IsHighSurrogate(value[length - 1]) ? length - 1 : length);
        }

        return text.ToString();
    }

    private static Part Placeholder(string inside)
    {
        var words = inside.Split(':', 2);
        var name = words[0].Trim();
        if (!name.All(char.IsAsciiLetter) || !Enum.TryParse<Variable>(name, ignoreCase: true, out var variable))
        {
            var names = Enum.GetNames<Variable>();
            throw GitSemverException.Usage(
                $"There is no variable {Spelling.Quote(name)}.{Spelling.Suggestion(name, names)} The variables are {string.Join(", ", names)}.");
        }

        return words.Length == 1 ? new Part("", variable)
            : int.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out var length) && length > 0 ? new Part("", variable, length)
            : throw GitSemverException.Usage($"{Spelling.Quote($"{{{inside}}}")} needs a length above zero after its colon, as in {{Sha:12}}.");
    }

    private sealed record Part(string Text, Variable? Variable = null, int Length = int.MaxValue);
}

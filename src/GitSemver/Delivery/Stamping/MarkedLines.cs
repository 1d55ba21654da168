using System.Text.RegularExpressions;
using GitSemver.Delivery.Variables;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Delivery.Stamping;

/// <summary>
/// Lines whose comment says <c>gitsemver: TEMPLATE</c>. The version that stands before it is rewritten, or the one on
/// the next line if the comment stands alone.
/// </summary>
internal static partial class MarkedLines
{
    private const string Label = "gitsemver:";

    // A prerelease ends at its last part with a digit, so that the .zip of app-1.0.0-rc.1.zip is none of it.
    private const string Suffix = @"[0-9A-Za-z-]+(?:\.(?:[0-9A-Za-z-]+\.)*?(?:[0-9A-Za-z-]*[0-9][0-9A-Za-z-]*|dirty))*";
    private const string Phase =
        @"[._~]?(?i:(?:alpha|beta|rc|preview|pre|dev|post|snapshot)(?:\.?[0-9]+)?|(?:a|b|c|cr|m)[0-9]+)(?![A-Za-z])";
    private const string Tail = $@"(?:{Phase})*(?:-{Suffix})?(?:\+{Suffix})?";
    private const string WholeVersion = @"[0-9]+(?:\.[0-9]+){2,3}" + Tail;
    private const string AnyVersion = @"[0-9]+(?:\.[0-9]+)+" + Tail;
    private const string Number = "(?<!_)[0-9]+(?!_)";
    private const string Quoted = @"(?<=[=:(,\s][""'])[^""'\s]*(?=[""'])";
    private const string Assigned = @"(?<=\w=)[\w./+:@-]+(?=\s*$)";

    /// <param name="file">What messages call it.</param>
    /// <param name="text">Its text.</param>
    /// <param name="variables">Fill the templates.</param>
    public static List<Edit> In(string file, string text, VariableSet variables)
    {
        List<Edit> edits = [];
        var lines = text.Contains(Label, StringComparison.Ordinal) ? text.Split('\n') : [];
        for (var (index, start) = (0, 0); index < lines.Length; start += lines[index++].Length + 1)
        {
            try
            {
                if (MarkAt(lines, index) is { } mark)
                {
                    var offset = start + (mark.IsAbove ? lines[index].Length + 1 : 0);
                    edits.AddRange(Apply(mark, variables).Select(edit => edit with { Start = offset + edit.Start }));
                }
            }
            catch (GitSemverException failure) when (failure.Kind == FailureKind.Usage)
            {
                throw GitSemverException.Usage($"{file}:{index + 1}: {failure.Message}");
            }
        }

        return edits;
    }

    /// <summary>
    /// A branch's name may hold what would end a string or start a command, and no one escape suits every file.
    /// </summary>
    public static string Harmless(string value) =>
        value.All(c => char.IsLetterOrDigit(c) || c is '.' or '-' or '+' or '_' or '/' or ':' or '@' or ',' or ' ')
            ? value
            : throw GitSemverException.Usage(
                $"{Wording.Quote(value)} holds characters that could be read as code there. Use another variable."
            );

    private static Mark? MarkAt(string[] lines, int index)
    {
        var mark = MarkIn(lines[index]);
        if (mark is null || mark.Code.Any(c => char.IsLetterOrDigit(c) || c is '"' or '\''))
        {
            return mark;
        }

        var next = lines.ElementAtOrDefault(index + 1) ?? "";
        return MarkIn(next) is null
            ? mark with { Code = next, IsAbove = true }
            : throw GitSemverException.Usage("the next line has a gitsemver comment too. Remove one of the two.");
    }

    private static Mark? MarkIn(string line)
    {
        var label = line.IndexOf(Label, StringComparison.Ordinal);
        if (
            label < 0
            || CommentStart().Match(line, label) is not { Success: true } comment
            || TemplateText().Match(line, label + Label.Length) is not { Success: true } written
        )
        {
            return null;
        }

        return new Mark(written.Groups["template"].Value, line[..comment.Index]);
    }

    private static IEnumerable<Edit> Apply(Mark mark, VariableSet variables)
    {
        var template = Template.Parse(mark.Template);
        var value = template.Fill(variable => Harmless(variables.ValueOf(variable)));
        var place = mark.IsAbove ? "on the line below this" : "before this line's";
        var found = PatternsFor(template, mark)
            .Select(pattern => Find(pattern, mark.Code))
            .FirstOrDefault(matches => matches.Count > 0)
            ?? throw GitSemverException.Usage(
                $"no version stands {place} gitsemver comment. Write one there, such as \"0.0.0\"."
            );

        // Many languages read a bare 0102 as octal, and a major of 0 does not ask for that.
        var isQuoted = mark.Code.ElementAtOrDefault(found[0].Index - 1) is '"' or '\'';
        if (template is { IsNumber: true, StartsWithZeros: false } && !isQuoted)
        {
            value = value.TrimStart('0').PadLeft(1, '0');
        }

        // Stamped already, perhaps with more than the patterns take for a version.
        var at = mark.Code.IndexOf(value, StringComparison.Ordinal);
        if (at >= 0 && found.TrueForAll(match => match.Index >= at && match.Index + match.Length <= at + value.Length))
        {
            return [new Edit(at, value.Length, value)];
        }

        if (found.Exists(match => match.Value != found[0].Value))
        {
            throw GitSemverException.Usage(
                $"{(mark.IsAbove ? "the next" : "this")} line has several versions: "
                    + $"{Wording.List(found.ConvertAll(match => match.Value))}. Put the one to stamp on a line of its "
                    + "own."
            );
        }

        var old = found[0].Groups["version"].Value;
        var flavour = Flavours.Of(old, template, variables);
        if (!value.Contains(flavour, StringComparison.Ordinal))
        {
            var keeping = mark.Template.Insert(mark.Template.LastIndexOf('}') + 1, flavour);
            throw GitSemverException.Usage(
                $"stamping {old} would lose {flavour}, which is no prerelease. To keep it, write "
                    + $"`gitsemver: {keeping}`. To drop it, remove it from the line. Nothing was changed."
            );
        }

        // A last word, as in +abc123.local, looks like a file's extension unless the new version has it too.
        var words = LastWords().Match(value).Value;
        int Rest(int end) => mark.Code.AsSpan(end).StartsWith(words, StringComparison.Ordinal) ? words.Length : 0;
        return found.Select(match => new Edit(match.Index, match.Length + Rest(match.Index + match.Length), value));
    }

    /// <summary>The likeliest first: what the template itself gives, and then any version.</summary>
    private static IEnumerable<string> PatternsFor(Template template, Mark mark)
    {
        if (template.Variables.Any(variable => PatternOf(variable, AnyVersion) is null))
        {
            return mark.IsAbove ? [Quoted, Assigned] : [Quoted];
        }

        string Own(string version) =>
            template.IsNumber
                ? Number
                : string.Concat(
                    template.Parts.Select(part =>
                        part.Variable is { } variable ? PatternOf(variable, version) : Regex.Escape(part.Text)
                    )
                );
        var hasLead = template.Parts.First().Text.StartsWith('v');
        var any = $"{(hasLead ? "v?" : "")}(?<version>{AnyVersion})";
        return new[] { Own(WholeVersion), Own(AnyVersion), any }.Select(pattern =>
            $@"(?<![0-9A-UW-Za-uw-z.]){pattern}(?![0-9A-Za-z]|\.[0-9])"
        );
    }

    /// <summary>Null for a variable that may be any text.</summary>
    private static string? PatternOf(Variable variable, string version) =>
        variable switch
        {
            _ when variable.IsNumber() => Number,
            Variable.Version
            or Variable.SemVer
            or Variable.InformationalVersion
            or Variable.DockerTag
            or Variable.Pep440
            or Variable.AssemblyVersion
            or Variable.FileVersion => $"(?<version>{version})",
            _ when variable.IsTruthValue() => "(?:true|false)",
            _ => null,
        };

    private static List<Match> Find(string pattern, string code)
    {
        try
        {
            return Regex.Matches(code, pattern, RegexOptions.None, TimeSpan.FromSeconds(5)).ToList();
        }
        catch (RegexMatchTimeoutException)
        {
            throw GitSemverException.Usage(
                "this line is too long to find its version in. Put the version on a line of its own."
            );
        }
    }

    [GeneratedRegex(@"(?:\.[A-Za-z-]+)+$")]
    private static partial Regex LastWords();

    // The nearest before the label.
    [GeneratedRegex(@"<!--|<%|//|/\*|\(\*|--|::|\bREM\b|[#;%']", RegexOptions.RightToLeft)]
    private static partial Regex CommentStart();

    [GeneratedRegex(@"\G[ \t]*(?<template>[^\s{]*\{\S*?)(?:-->|\*/|\*\)|#>|%>|\s|$)")]
    private static partial Regex TemplateText();

    /// <param name="Template">As it is written.</param>
    /// <param name="Code">The text that contains the version.</param>
    /// <param name="IsAbove">Whether that is the next line.</param>
    private sealed record Mark(string Template, string Code, bool IsAbove = false);
}

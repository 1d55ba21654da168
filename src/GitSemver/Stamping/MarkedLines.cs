using System.Text.RegularExpressions;
using GitSemver.Templates;
using GitSemver.Text;
using GitSemver.Variables;

namespace GitSemver.Stamping;

/// <summary>
/// Lines whose comment says <c>gitsemver: TEMPLATE</c>. The version that stands before it is rewritten.
/// </summary>
internal static partial class MarkedLines
{
    private const string Label = "gitsemver:";

    // A prerelease ends at its last part with a digit, so that the .zip of app-1.0.0-rc.1.zip is none of it.
    private const string Suffix = @"[0-9A-Za-z-]+(?:\.(?:[0-9A-Za-z-]+\.)*?(?:[0-9A-Za-z-]*[0-9][0-9A-Za-z-]*|dirty))*";
    private const string Tail = $@"(?:(?:a|b|rc)[0-9]+)?(?:\.(?:dev|post)[0-9]+)?(?:-{Suffix})?(?:\+{Suffix})?";
    private const string WholeVersion = @"[0-9]+(?:\.[0-9]+){2,3}" + Tail;
    private const string AnyVersion = @"[0-9]+(?:\.[0-9]+)+" + Tail;
    private const string Quoted = @"(?<=[=:(,\s][""'])[^""'\s]*(?=[""'])";

    /// <param name="file">What messages call it.</param>
    /// <param name="text">Its text.</param>
    /// <param name="variables">Fill the templates.</param>
    public static List<Edit> In(string file, string text, VariableSet variables)
    {
        List<Edit> edits = [];
        var (start, number) = (0, 1);
        foreach (var line in text.Contains(Label, StringComparison.Ordinal) ? text.Split('\n') : [])
        {
            try
            {
                edits.AddRange(InLine(line, variables).Select(edit => edit with { Start = start + edit.Start }));
            }
            catch (GitSemverException failure) when (failure.Kind == FailureKind.Usage)
            {
                throw GitSemverException.Usage($"{file}:{number}: {failure.Message}");
            }

            (start, number) = (start + line.Length + 1, number + 1);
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
                $"{Spelling.Quote(value)} holds characters that could be read as code there. Use another variable."
            );

    private static IEnumerable<Edit> InLine(string line, VariableSet variables)
    {
        var label = line.IndexOf(Label, StringComparison.Ordinal);
        if (
            label < 0
            || CommentStart().Match(line, label) is not { Success: true } comment
            || TemplateText().Match(line, label + Label.Length) is not { Success: true } written
        )
        {
            return [];
        }

        var template = Template.Parse(written.Groups["template"].Value);
        var value = template.Fill(variable => Harmless(variables.ValueOf(variable)));
        var code = line[..comment.Index];
        var found = PatternsFor(template)
            .Select(pattern => Find(pattern, code))
            .FirstOrDefault(matches => matches.Count > 0)
            ?? throw GitSemverException.Usage(
                "no version stands before this line's gitsemver comment. Write one there, such as 0.0.0."
            );
        if (found.Exists(match => match.Value != found[0].Value))
        {
            throw GitSemverException.Usage(
                $"this line has several versions: {Spelling.Some(found.ConvertAll(match => match.Value))}. Put the one "
                    + "to stamp on a line of its own."
            );
        }

        return found.Select(match => new Edit(match.Index, match.Length, value));
    }

    /// <summary>The likeliest first: what the template itself gives, and then any version.</summary>
    private static IEnumerable<string> PatternsFor(Template template)
    {
        if (template.Variables.Any(variable => PatternOf(variable, AnyVersion) is null))
        {
            return [Quoted];
        }

        string Own(string version) =>
            string.Concat(
                template.Parts.Select(part =>
                    part.Variable is { } variable ? PatternOf(variable, version) : Regex.Escape(part.Text)
                )
            );
        var hasLead = template.Parts.First().Text.StartsWith('v');
        return new[] { Own(WholeVersion), Own(AnyVersion), (hasLead ? "v?" : "") + AnyVersion }.Select(pattern =>
            $@"(?<![0-9A-UW-Za-uw-z.]){pattern}(?![0-9A-Za-z]|\.[0-9])"
        );
    }

    /// <summary>Null for a variable that may be any text.</summary>
    private static string? PatternOf(Variable variable, string version) =>
        variable switch
        {
            Variable.Major or Variable.Minor or Variable.Patch or Variable.Height => "(?<!_)[0-9]+(?!_)",
            Variable.Version
            or Variable.SemVer
            or Variable.InformationalVersion
            or Variable.DockerTag
            or Variable.Pep440
            or Variable.AssemblyVersion
            or Variable.FileVersion => version,
            Variable.IsTagged or Variable.IsDirty => "(?:true|false)",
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

    // The nearest before the label.
    [GeneratedRegex(@"<!--|<%|//|/\*|\(\*|--|::|\bREM\b|[#;%']", RegexOptions.RightToLeft)]
    private static partial Regex CommentStart();

    [GeneratedRegex(@"\G[ \t]*(?<template>[^\s{]*\{\S*?)(?:-->|\*/|\*\)|#>|%>|\s|$)")]
    private static partial Regex TemplateText();
}

using System.Text.RegularExpressions;

namespace GitSemver.Api.CSharp;

/// <summary>What a file may declare, by a search that is far quicker than a parse and may find too much.</summary>
/// <param name="TypeNames">Each word that follows a keyword such as <c>class</c>.</param>
/// <param name="ValueTypeNames">Those that follow <c>struct</c> or <c>enum</c>.</param>
/// <param name="SpeaksForAssembly">Whether it may have an alias or an attribute that bears on other files.</param>
internal sealed partial record FileOutline(List<string> TypeNames, List<string> ValueTypeNames, bool SpeaksForAssembly)
{
    public static FileOutline Of(string text)
    {
        var outline = new FileOutline([], [], AssemblyWide().IsMatch(text));
        foreach (Match match in TypeKeyword().Matches(text))
        {
            var name = match.Groups[1].Value;
            outline.TypeNames.Add(name);
            if (match.ValueSpan is "struct" or "enum")
            {
                outline.ValueTypeNames.Add(name);
            }
        }

        // A delegate's name follows its return type.
        foreach (Match match in Delegate().Matches(text))
        {
            outline.TypeNames.AddRange(match.Groups[1].Captures.Select(word => word.Value));
        }

        return outline;
    }

    [GeneratedRegex(@"(?:class|struct|interface|enum|record)(?=(?>\s|/\*.*?\*/|(?://|#).*)+@?(\w+))")]
    private static partial Regex TypeKeyword();

    [GeneratedRegex(@"delegate(?=(?>[^\w;{]+|(\w+))+;)")]
    private static partial Regex Delegate();

    [GeneratedRegex(
        @"global\s+using\s[^;=]*=|TypeForwardedTo|assembly\s*:[^\]]*(?:Experimental|RequiresPreviewFeatures)"
    )]
    private static partial Regex AssemblyWide();
}

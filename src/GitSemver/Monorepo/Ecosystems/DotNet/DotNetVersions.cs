using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>Where a .nuspec and an assembly's attributes keep the version.</summary>
internal static partial class DotNetVersions
{
    public static IEnumerable<Edit> In(string name, string text, VersionForms version) =>
        Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".nuspec" => InNuspec(text, version.NuGet),
            ".cs" => InAssemblyInfo(CSharpParts().Matches(text), version),
            ".fs" => InAssemblyInfo(FSharpParts().Matches(text), version),
            ".vb" => InAssemblyInfo(VisualBasicParts().Matches(text), version),
            _ => [],
        };

    private static IEnumerable<Edit> InNuspec(string text, string version)
    {
        var metadata = BuildXml
            .Parse(text)
            .Root!.Elements()
            .Where(element => element.Name.LocalName == "metadata");
        if (
            metadata.Elements().FirstOrDefault(element => element.Name.LocalName == "version") is not IXmlLineInfo place
        )
        {
            return [];
        }

        var lineStart = LineEnd()
            .Matches(text)
            .Take(place.LineNumber - 1)
            .Select(end => end.Index + end.Length)
            .LastOrDefault();
        var content = ElementText().Match(text, lineStart + place.LinePosition - 1).Groups["text"];
        return content.Success ? [new Edit(content.Index, content.Length, version)] : [];
    }

    /// <summary>The patterns match comments and strings too, so that an attribute within one is passed over.</summary>
    private static IEnumerable<Edit> InAssemblyInfo(MatchCollection parts, VersionForms version)
    {
        foreach (var groups in parts.Select(part => part.Groups).Where(groups => groups["value"].Success))
        {
            var variable = groups["kind"].Value.ToLowerInvariant() switch
            {
                "" => Variable.AssemblyVersion,
                "file" => Variable.FileVersion,
                _ => Variable.InformationalVersion,
            };
            yield return new Edit(groups["value"].Index, groups["value"].Length, version.Of(variable));
        }
    }

    private const string Attribute =
        @"\bAssembly(?<kind>File|Informational)?Version(?:Attribute)?\s*\(?\s*@?""(?<value>[^""\r\n]*)""";

    [GeneratedRegex(@"//[^\r\n]*|/\*[\s\S]*?(?:\*/|\z)|(?<=[:,.]\s{0,20})" + Attribute + @"|""(?:[^""\\\r\n]|\\.)*""")]
    private static partial Regex CSharpParts();

    [GeneratedRegex(
        @"//[^\r\n]*|\(\*[\s\S]*?(?:\*\)|\z)|(?<=[:;.]\s{0,20})" + Attribute + @"|""(?:[^""\\\r\n]|\\.)*"""
    )]
    private static partial Regex FSharpParts();

    [GeneratedRegex(
        @"(?:'|\bREM\b)[^\r\n]*|(?<=[:.]\s{0,20})" + Attribute + @"|""[^""\r\n]*""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex VisualBasicParts();

    [GeneratedRegex(@"\r\n|\r|\n")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"\G[^<>]*(?<!/)>\s*(?<text>[^<\s]*)\s*</")]
    private static partial Regex ElementText();
}

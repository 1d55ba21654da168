using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using GitSemver.Projects;
using GitSemver.Templates;
using GitSemver.Text;
using GitSemver.Variables;

namespace GitSemver.Stamping;

/// <summary>Where the kinds of file that are known keep their version, and how their tools spell it.</summary>
internal static partial class VersionPlaces
{
    public static IReadOnlyList<string> LockFiles { get; } = ["package-lock.json", "npm-shrinkwrap.json"];

    /// <summary>None for any other kind of file.</summary>
    /// <exception cref="SyntaxException">The file is not what its name says.</exception>
    public static IEnumerable<Edit> In(string name, string text, VariableSet variables)
    {
        var semVer = variables.ValueOf(Variable.SemVer);
        if (LockFiles.Contains(name))
        {
            return InLockFile(text, "", semVer);
        }

        return (name, Path.GetExtension(name).ToLowerInvariant()) switch
        {
            (Manifest.Npm, _) => Strings(JsonValues.Read(text), text, semVer, ["version"]),
            (Manifest.Cargo, _) => Strings(
                TomlValues.Read(text),
                text,
                semVer,
                ["package", "version"],
                ["workspace", "package", "version"]
            ),
            ("pyproject.toml", _) => Strings(
                TomlValues.Read(text),
                text,
                variables.ValueOf(Variable.Pep440),
                ["project", "version"],
                ["tool", "poetry", "version"]
            ),
            ("Chart.yaml", _) => InChart(text, semVer),
            (_, ".nuspec") => InNuspec(text, variables.PackageVersion),
            (_, ".cs") => InAssemblyInfo(CSharpParts().Matches(text), variables),
            (_, ".fs") => InAssemblyInfo(FSharpParts().Matches(text), variables),
            (_, ".vb") => InAssemblyInfo(VisualBasicParts().Matches(text), variables),
            _ => [],
        };
    }

    /// <summary>The entries of the package in one folder, which is given from the lock file's own.</summary>
    public static IEnumerable<Edit> InLockFile(string text, string folder, string version)
    {
        string[][] keys =
            folder.Length == 0
                ?
                [
                    ["version"],
                    ["packages", "", "version"],
                ]
                :
                [
                    ["packages", folder, "version"],
                ];
        return Strings(JsonValues.Read(text), text, version, keys);
    }

    private static IEnumerable<Edit> Strings(
        List<DataValue> values,
        string text,
        string version,
        params string[][] keys
    ) =>
        keys.Select(key => values.At(key))
            .Where(value => value is not null && text[value.Start] is '"' or '\'')
            .Select(value => Edit.Of(value!, text, version));

    private static IEnumerable<Edit> InChart(string text, string version)
    {
        // An anchor, a tag or a block before the value is not ours to remove.
        var value = YamlValues.Read(text).At("version");
        return value is { Length: > 0 } && text[value.Start] is not ('&' or '!' or '|' or '>')
            ? [Edit.Of(value, text, version)]
            : [];
    }

    private static IEnumerable<Edit> InNuspec(string text, string version)
    {
        var metadata = BuildElement
            .ParseXml(text)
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
    private static IEnumerable<Edit> InAssemblyInfo(MatchCollection parts, VariableSet variables)
    {
        foreach (var groups in parts.Select(part => part.Groups).Where(groups => groups["value"].Success))
        {
            var variable = groups["kind"].Value.ToLowerInvariant() switch
            {
                "" => Variable.AssemblyVersion,
                "file" => Variable.FileVersion,
                _ => variables.HasOwnInformationalVersion ? Variable.InformationalVersion : Variable.SemVer,
            };
            yield return new Edit(
                groups["value"].Index,
                groups["value"].Length,
                MarkedLines.Harmless(variables.ValueOf(variable))
            );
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

using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>An attribute in the code that gives an assembly a version.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Origin">Its place and name.</param>
/// <param name="Property">The MSBuild property that does the same.</param>
/// <param name="Value">The numbers that it starts with.</param>
internal sealed record VersionAttribute(string Path, Origin Origin, string Property, string Value);

internal static partial class VersionAttributes
{
    private const string Attribute =
        @"[Aa]ssembly\s*:\s*(?:[\w.]+\.)?Assembly(?<kind>File|Informational|)Version(?:Attribute)?"
        + @"\s*\(\s*(?=@?""?(?<value>[\d.*]*))";

    private const string Strings =
        @"(?<quotes>""{3,})[\s\S]*?\k<quotes>|@\$?""(?:[^""]|"""")*""|""(?:[^""\\\n]|\\.)*""|'\\?.'";

    public static IEnumerable<VersionAttribute> In(BuildFiles build, SetupFiles files) =>
        from mention in build.HasProjects ? files.Mentions.InCode(Anywhere()) : []
        where RepoPath.IsWithin(mention.Path, files.Folder) && build.IsInProduct(mention.Path)
        let text = files.Read(mention.Path)
        from part in PartsOf(mention.Path).Matches(text)
        where part.Groups["kind"].Success
        let kind = part.Groups["kind"].Value
        let line = text.AsSpan(0, part.Index).Count('\n') + 1
        select new VersionAttribute(
            mention.Path,
            new Origin($"{files.Shown(mention.Path)}:{line}", $"the attribute Assembly{kind}Version"),
            kind.Length == 0 ? "AssemblyVersion" : kind + "Version",
            part.Groups["value"].Value
        );

    /// <summary>The patterns match comments and strings too, so that an attribute within one is passed over.</summary>
    private static Regex PartsOf(string path) =>
        Path.GetExtension(path) switch
        {
            ".vb" => VisualBasicParts(),
            ".fs" => FSharpParts(),
            _ => CSharpParts(),
        };

    [GeneratedRegex(Attribute)]
    private static partial Regex Anywhere();

    [GeneratedRegex($@"//.*|/\*[\s\S]*?\*/|{Strings}|{Attribute}")]
    private static partial Regex CSharpParts();

    [GeneratedRegex($@"//.*|\(\*(?!\))[\s\S]*?\*\)|{Strings}|{Attribute}")]
    private static partial Regex FSharpParts();

    [GeneratedRegex($@"'.*|""[^""]*""|{Attribute}")]
    private static partial Regex VisualBasicParts();
}

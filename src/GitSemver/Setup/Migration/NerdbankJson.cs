using System.Globalization;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>Reads version.json as Nerdbank.GitVersioning does: keys in any letter case, and 2.0 for 2.</summary>
internal static class NerdbankJson
{
    private static readonly HashSet<string> Keys = new(StringComparer.OrdinalIgnoreCase)
    {
        "assemblyVersion",
        "branchName",
        "buildNumberOffset",
        "inherit",
        "nugetPackageVersion",
        "pathFilters",
        "precision",
        "publicReleaseRefSpec",
        "release",
        "semVer",
        "semVer1NumericIdentifierPadding",
        "tagName",
        "version",
        "versionHeightOffset",
    };

    /// <summary>Known keys come back in the spelling above, and the words of a choice in lower case.</summary>
    /// <exception cref="SyntaxException">The text is not JSON.</exception>
    public static List<DataValue> Read(string text) => JsonValues.Read(text).ConvertAll(Respelled);

    public static int? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : null;

    private static DataValue Respelled(DataValue value)
    {
        var key = Array.ConvertAll(value.Key, word => Keys.TryGetValue(word, out var known) ? known : word);
        var isChoice = key is ["inherit"] or ["assemblyVersion", "precision"];
        return value with { Key = key, Text = isChoice ? value.Text.ToLowerInvariant() : value.Text };
    }
}

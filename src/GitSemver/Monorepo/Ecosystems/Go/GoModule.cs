using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Go;

/// <summary>A module as Go finds it for a tag.</summary>
/// <param name="File">Its go.mod, from the repository's root.</param>
/// <param name="Path">The module path there, which from 2.0.0 on must end in the major.</param>
internal sealed partial record GoModule(string File, string Path)
{
    private const string OldHost = "gopkg.in/";

    private bool IsOnOldHost => Path.StartsWith(OldHost, StringComparison.Ordinal);

    private string Stem => (IsOnOldHost ? DottedMajor() : Major()).Replace(Path, "");

    /// <summary>Null where Go reads no such tag, or finds no go.mod for it.</summary>
    /// <param name="tag">The tag's name.</param>
    /// <param name="read">Gives a file of the tag's commit; null where there is none.</param>
    public static GoModule? Of(string tag, Func<string, byte[]?> read)
    {
        if (Tag().Match(tag) is not { Success: true } name)
        {
            return null;
        }

        // A major may live in a folder of its own, such as v2.
        var (folder, major) = (name.Groups[1].Value, name.Groups[2].Value);
        string[] files = major is "0" or "1" ? [$"{folder}go.mod"] : [$"{folder}v{major}/go.mod", $"{folder}go.mod"];
        foreach (var file in files)
        {
            if (read(file) is { } bytes && Declaration().Match(TextFile.Decode(bytes).Text) is { Success: true } found)
            {
                return new GoModule(file, found.Groups[1].Value);
            }
        }

        return null;
    }

    public bool Fits(SemanticVersion version) => Path == PathFor(version.Major);

    public string PathFor(BigInteger major)
    {
        var number = major.ToString(CultureInfo.InvariantCulture);
        if (IsOnOldHost)
        {
            return $"{Stem}.v{number}";
        }

        return major < 2 ? Stem : $"{Stem}/v{number}";
    }

    [GeneratedRegex(@"^(.+/)?v([0-9]+)\.[0-9]+\.[0-9]+(?:-.+)?$")]
    private static partial Regex Tag();

    [GeneratedRegex("""^[ \t]*module(?:[ \t]+|\s*\(\s*)["`]?((?:(?!//)[^\s"`()])+)""", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex("/v(?:[2-9]|[1-9][0-9]+)$")]
    private static partial Regex Major();

    [GeneratedRegex(@"\.v[0-9]+$")]
    private static partial Regex DottedMajor();
}

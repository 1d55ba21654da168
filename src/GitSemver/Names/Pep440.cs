using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace GitSemver.Names;

/// <summary>Versions as Python spells them, in the same order.</summary>
internal static partial class Pep440
{
    /// <param name="version">Its metadata is left out.</param>
    /// <param name="rerelease">What marks its tag as a re-release; empty for none.</param>
    public static string Of(SemanticVersion version, string rerelease = "")
    {
        var release = version.Truncate(VersionLevel.Patch).ToString();
        if (version.IsPrerelease)
        {
            return release + Prerelease(version.Prerelease.ToLowerInvariant());
        }

        var again = Rerelease().Match(rerelease);
        return again.Success
            ? $"{release}.{again.Groups["post"].Value.ToLowerInvariant()}{Number(again.Groups["number"].Value)}"
            : release;
    }

    private static string Prerelease(string text)
    {
        if (Phase().Match(text) is not { Success: true, Groups: var parts })
        {
            return Development(text);
        }

        var (word, number, rest) = (parts["word"].Value, Number(parts["number"].Value), parts["rest"].Value);
        if (word == "dev")
        {
            return $".dev{number}{Local(rest)}";
        }

        // alpha.0 is the label of builds, which come before every prerelease.
        var phase = word[0] is 'a' or 'b' ? word[..1] : "rc";
        if (phase == "a" && number.IsZero)
        {
            return Development(rest);
        }

        // A build after rc.1 is on its way to rc2.
        return rest.Length == 0 ? $"{phase}{number}" : $"{phase}{number + 1}{Development(rest)}";
    }

    /// <summary>A height is the number of a development release. Any other text can only be a local version.</summary>
    private static string Development(string text) =>
        text.All(char.IsAsciiDigit) ? $".dev{Number(text)}" : $".dev0{Local(text)}";

    private static string Local(string text)
    {
        var words = text.Split(['.', '-'], StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 0 ? "" : $"+{string.Join('.', words)}";
    }

    private static BigInteger Number(string digits) =>
        digits.Length == 0 ? 0 : BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<word>alpha|a|beta|b|rc|c|preview|pre|dev)(?:[.-]?(?<number>[0-9]+))?(?:\.(?<rest>.+))?$")]
    private static partial Regex Phase();

    [GeneratedRegex(@"^(?:(?<post>[Pp]ost)\.?)?(?<number>[0-9]+)$")]
    private static partial Regex Rerelease();
}

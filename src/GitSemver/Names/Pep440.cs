using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace GitSemver.Names;

/// <summary>Versions as Python spells them, in the same order.</summary>
internal static partial class Pep440
{
    /// <param name="version">Its metadata is left out.</param>
    /// <param name="rerelease">What marks its tag as a re-release; empty for none.</param>
    /// <param name="tagged">The version of the tag that it counts from; null for none.</param>
    public static string Of(SemanticVersion version, string rerelease = "", SemanticVersion? tagged = null)
    {
        var release = version.Truncate(VersionLevel.Patch).ToString();
        if (version.IsPrerelease)
        {
            var start = tagged?.NextPatch() == version.NextPatch() ? tagged.Prerelease : "";
            var text = version.Prerelease.ToLowerInvariant();

            // Python reads the tag rc as rc0, and its first build must not pass for rc1.
            return PhaseOf(start) is "a" or "b" or "rc" && text.StartsWith(start + '.', StringComparison.Ordinal)
                ? release + Prerelease(text.Insert(start.Length, "0"), followsTag: true)
                : release + Prerelease(text, followsTag: start is "alpha.0" or "a.0");
        }

        var again = Rerelease().Match(rerelease);
        return again.Success
            ? $"{release}.{again.Groups["post"].Value.ToLowerInvariant()}{Number(again.Groups["number"].Value)}"
            : release;
    }

    /// <summary>
    /// A tag's own version, in Python's normal form. Null where Python does not take the name, or disagrees on whether
    /// it is a prerelease: it reads <c>1.3.0-1</c> as coming after 1.3.0.
    /// </summary>
    /// <param name="name">Without its prefix.</param>
    /// <param name="isPrerelease">Whether we read it as one.</param>
    public static string? OfTag(string name, bool isPrerelease)
    {
        var match = Valid().Match(name.ToLowerInvariant());
        var parts = match.Groups;
        var isBeforeRelease = parts["pre"].Success || (parts["dev"].Success && !parts["post"].Success);
        if (!match.Success || isPrerelease != isBeforeRelease)
        {
            return null;
        }

        string Part(string group, string word) => parts[group].Success ? $"{word}{Number(parts[group].Value)}" : "";
        return string.Join('.', parts["release"].Value.Split('.').Select(Number))
            + Part("pre", PhaseOf(parts["word"].Value) ?? "")
            + Part("post", ".post")
            + Part("dev", ".dev")
            + Local(parts["local"].Value.Replace('_', '.'));
    }

    /// <summary>Python's word for a kind of prerelease; null where it has none.</summary>
    public static string? PhaseOf(string word) =>
        word switch
        {
            "alpha" or "a" => "a",
            "beta" or "b" => "b",
            "rc" or "c" or "preview" or "pre" => "rc",
            "dev" => "dev",
            _ => null,
        };

    /// <summary>Whether it is a prerelease in Python's own spelling, as <c>1.3.0b2</c> and <c>1.3.0.dev4</c>.</summary>
    public static bool IsOwnSpelling(string name) => OwnSpelling().IsMatch(name);

    /// <summary><c>1.3.0-b2</c> as <c>1.3.0b2</c>. Any other kind of version stays as it is.</summary>
    public static string WithoutHyphen(string version) =>
        version.Replace("-dev", ".dev", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal) is var name
        && IsOwnSpelling(name)
            ? name
            : version;

    private static string Prerelease(string text, bool followsTag)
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

        // alpha.0 is the label of builds, which come before every prerelease, unless a tag has that name.
        var phase = PhaseOf(word);
        if (phase == "a" && number.IsZero && !followsTag && !text.StartsWith("a0", StringComparison.Ordinal))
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

    [GeneratedRegex(
        @"^(?<release>[0-9]+(?:\.[0-9]+)*)(?:[-_.]?(?<word>alpha|a|beta|b|rc|c|preview|pre)[-_.]?(?<pre>[0-9]*))?"
            + @"(?:-(?<post>[0-9]+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>[0-9]*))?(?:[-_.]?dev[-_.]?(?<dev>[0-9]*))?"
            + @"(?:\+(?<local>[a-z0-9]+(?:[-_.][a-z0-9]+)*))?$"
    )]
    private static partial Regex Valid();

    [GeneratedRegex(@"^[0-9]+(?:\.[0-9]+){1,2}(?:a|b|rc|\.dev)(?:0|[1-9][0-9]*)\z")]
    private static partial Regex OwnSpelling();

    [GeneratedRegex(@"^(?:(?<post>[Pp]ost)\.?)?(?<number>[0-9]+)$")]
    private static partial Regex Rerelease();
}

using System.Numerics;

namespace GitSemver.SemVer;

/// <summary>The strict grammar of SemVer 2.0.0, in one pass.</summary>
internal static class VersionParser
{
    /// <summary>The version, or null and what is wrong with the text.</summary>
    public static SemanticVersion? Read(ReadOnlySpan<char> text, out string? fault)
    {
        var at = 0;
        BigInteger major = 0,
            minor = 0,
            patch = 0;
        string prerelease = "",
            build = "";
        fault = (text.Length > Text.MaxLength ? Text.TooLong : null)
            ?? Number(text, ref at, "major", out major)
            ?? Dot(text, ref at, "minor")
            ?? Number(text, ref at, "minor", out minor)
            ?? Dot(text, ref at, "patch")
            ?? Number(text, ref at, "patch", out patch)
            ?? Suffixes(text, at, out prerelease, out build);
        return fault is null ? new SemanticVersion(major, minor, patch, prerelease, build) : null;
    }

    private static string? Number(ReadOnlySpan<char> text, ref int at, string part, out BigInteger number)
    {
        number = 0;
        var digits = text.Slice(at, Text.CountDigits(text[at..]));
        if (digits.IsEmpty)
        {
            return $"expected the {part} number, but found {Text.Found(text, at)}";
        }

        if (digits is ['0', _, ..])
        {
            return $"the {part} number has a leading zero at position {at + 1}";
        }

        number = Text.Number(digits);
        at += digits.Length;
        return null;
    }

    private static string? Dot(ReadOnlySpan<char> text, ref int at, string nextPart) =>
        text[at++..] is ['.', ..]
            ? null
            : $"expected a dot and the {nextPart} number, but found {Text.Found(text, at - 1)}";

    private static string? Suffixes(ReadOnlySpan<char> text, int at, out string prerelease, out string build)
    {
        prerelease = build = "";
        if (text[at..] is not ([] or ['-' or '+', ..]))
        {
            return $"expected '-', '+' or the end after the patch number, but found {Text.Found(text, at)}";
        }

        var plus = text.IndexOf('+');
        string? fault = null;
        if (text[at..] is ['-', ..])
        {
            prerelease = text[(at + 1)..(plus < 0 ? text.Length : plus)].ToString();
            fault = Identifiers.FindFault(prerelease, isPrerelease: true, at + 1);
        }

        if (plus >= 0)
        {
            build = text[(plus + 1)..].ToString();
            fault ??= Identifiers.FindFault(build, isPrerelease: false, plus + 1);
        }

        return fault;
    }
}

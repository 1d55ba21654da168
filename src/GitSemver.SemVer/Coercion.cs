using System.Numerics;

namespace GitSemver.SemVer;

/// <summary>Reads version-like text as the nearest valid version.</summary>
internal static class Coercion
{
    public static SemanticVersion? Read(ReadOnlySpan<char> text, out string? fault)
    {
        var start = text.IndexOfAnyInRange('0', '9');
        if (text.Length > Text.MaxLength || start < 0)
        {
            fault = text.Length > Text.MaxLength ? Text.TooLong : "it holds no number";
            return null;
        }

        fault = null;
        var rest = text[start..].TrimEnd();
        var major = TakeNumber(ref rest);
        var minor = TakeDottedNumber(ref rest);
        var patch = TakeDottedNumber(ref rest);
        if (rest is [] or ['.' or '+', ..])
        {
            return new SemanticVersion(major, minor, patch, "", Clean(rest, isPrerelease: false));
        }

        rest = char.IsAsciiLetter(rest[0]) ? rest : rest[1..];
        var plus = rest.Contains('+') ? rest.IndexOf('+') : rest.Length;
        return new SemanticVersion(
            major,
            minor,
            patch,
            Clean(rest[..plus], isPrerelease: true),
            Clean(rest[plus..], isPrerelease: false)
        );
    }

    private static BigInteger TakeNumber(ref ReadOnlySpan<char> text)
    {
        var digits = text[..Text.CountDigits(text)];
        text = text[digits.Length..];
        return Text.Number(digits);
    }

    private static BigInteger TakeDottedNumber(ref ReadOnlySpan<char> text)
    {
        if (text is not ['.', >= '0' and <= '9', ..])
        {
            return 0;
        }

        text = text[1..];
        return TakeNumber(ref text);
    }

    private static string Clean(ReadOnlySpan<char> list, bool isPrerelease)
    {
        var identifiers = list.ToString().Split(['.', '+'], StringSplitOptions.RemoveEmptyEntries);
        for (var i = 0; i < identifiers.Length; i++)
        {
            var characters = identifiers[i].ToCharArray();
            for (var j = 0; j < characters.Length; j++)
            {
                characters[j] = Identifiers.IsAllowed(characters[j]) ? characters[j] : '-';
            }

            var identifier = new string(characters);
            identifiers[i] =
                isPrerelease && Text.IsNumber(identifier) ? identifier.TrimStart('0').PadLeft(1, '0') : identifier;
        }

        return string.Join('.', identifiers);
    }
}

using System.Numerics;

namespace GitSemver.SemVer.Ranges;

/// <summary>A version as the simple and npm syntaxes write it, where numbers may be missing or wildcards.</summary>
/// <param name="Floor">The version with zeros for the numbers not given, and without build metadata.</param>
/// <param name="Given">How many numbers stand before the first wildcard or the end.</param>
/// <param name="HasWildcard">Whether a wildcard was written.</param>
/// <param name="EndsInHyphen">Whether a hyphen stands with no prerelease after it.</param>
/// <param name="Build">What follows a plus; null where there is no plus.</param>
internal sealed record PartialVersion(
    SemanticVersion Floor,
    int Given,
    bool HasWildcard,
    bool EndsInHyphen,
    string? Build
)
{
    public bool IsComplete => Given == 3;

    /// <summary>The first release above all that the given numbers cover.</summary>
    public SemanticVersion Ceiling => Raise(Given - 1);

    /// <summary>Where a tilde ends: at the next minor, or the next major if only that was given.</summary>
    public SemanticVersion TildeCeiling => Raise(Math.Min(Given - 1, 1));

    /// <summary>Where a caret ends: the first number that is not zero goes up, or else the last one given.</summary>
    public SemanticVersion CaretCeiling => Raise(Math.Min(Given - 1, FirstNotZero));

    private int FirstNotZero =>
        Floor switch
        {
            { Major.IsZero: false } => 0,
            { Minor.IsZero: false } => 1,
            _ => 2,
        };

    /// <summary>
    /// Reads one. With <paramref name="isLenient"/>, as in npm, a wildcard hides whatever follows it.
    /// </summary>
    public static PartialVersion Read(Scanner scanner, bool isLenient)
    {
        var numbers = new BigInteger[3];
        int given = 0,
            parts = 0;
        do
        {
            if (!scanner.TakeAny("*xX"))
            {
                if (given < parts && !isLenient)
                {
                    throw scanner.Expected("only wildcards after a wildcard");
                }

                var number = scanner.Number(allowsLeadingZero: false);
                if (given == parts)
                {
                    numbers[given++] = number;
                }
            }
        } while (++parts < 3 && scanner.Take("."));

        var takesSuffixes = given == 3 || (isLenient && parts == 3);
        var prerelease =
            takesSuffixes && scanner.Take("-")
                ? scanner.IdentifierList(isPrerelease: true, mayBeEmpty: !isLenient)
                : null;
        var build =
            (takesSuffixes || isLenient) && scanner.Take("+")
                ? scanner.IdentifierList(isPrerelease: false, mayBeEmpty: !isLenient)
                : null;
        var floor = new SemanticVersion(numbers[0], numbers[1], numbers[2], given == 3 ? prerelease ?? "" : "");
        return new PartialVersion(floor, given, HasWildcard: given < parts, EndsInHyphen: prerelease is "", build);
    }

    /// <summary>The release where the number at an index is one higher, and all later ones are zero.</summary>
    public SemanticVersion Raise(int index) =>
        index switch
        {
            <= 0 => new(Floor.Major + 1, 0, 0),
            1 => new(Floor.Major, Floor.Minor + 1, 0),
            _ => new(Floor.Major, Floor.Minor, Floor.Patch + 1),
        };
}

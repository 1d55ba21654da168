using System.Numerics;

namespace GitSemver.SemVer.Ranges;

/// <summary>NuGet's intervals and floating versions: <c>[1.0,2.0)</c>, <c>1.2.*</c>, <c>1.0.0-rc.*</c>.</summary>
internal static class NuGetSyntax
{
    public static Alternative Read(Scanner scanner)
    {
        scanner.SkipSpaces();
        var opening = scanner.TakeFirstOf("[", "(");
        var alternative =
            opening.Length > 0
                ? new Alternative([Bracketed(scanner, includesLower: opening == "[")])
                : Bare(Bound.Read(scanner));
        scanner.SkipSpaces();
        return scanner.AtEnd ? alternative with { IgnoresCase = true } : throw scanner.Expected("the end");
    }

    private static Alternative Bare(Bound bound)
    {
        if (!bound.Floats)
        {
            return new Alternative([Between(bound, true, null, false)]);
        }

        var numbers = new PartialVersion(
            bound.Version.Truncate(VersionLevel.Patch),
            Math.Min(bound.Fixed, 3),
            false,
            false,
            null
        );
        var interval =
            numbers.Given == 0 ? Interval.All : Interval.UpTo(Interval.Earliest(numbers.Floor), numbers.Ceiling);
        return new Alternative([bound.Revision > 0 ? Interval.None : interval], version =>
            bound.PrereleaseStart is { } start && version.Prerelease.StartsWith(start, StringComparison.Ordinal)
        );
    }

    private static Interval Bracketed(Scanner scanner, bool includesLower)
    {
        var lower = OptionalBound(scanner);
        if (!scanner.Take(","))
        {
            return includesLower && lower is { Floats: false } && scanner.Take("]")
                ? Between(lower, true, lower, true)
                : throw scanner.Expected("a comma, or one version in square brackets");
        }

        var upper = OptionalBound(scanner);
        var closing = scanner.TakeFirstOf("]", ")");
        var includesUpper = closing.Length > 0 ? closing == "]" : throw scanner.Expected("']' or ')'");
        if (lower is null && upper is null)
        {
            throw new FormatException("an interval needs at least one bound");
        }

        if (upper is { Floats: true })
        {
            throw new FormatException("the upper bound cannot float");
        }

        var order = lower is null || upper is null ? -1 : lower.CompareTo(upper);
        if (order > 0 || (order == 0 && includesLower != includesUpper))
        {
            throw new FormatException("the lower bound is not below the upper one");
        }

        return Between(lower, includesLower, upper, includesUpper);
    }

    private static Bound? OptionalBound(Scanner scanner)
    {
        scanner.SkipSpaces();
        var bound = scanner.Rest is [',' or ']' or ')', ..] ? null : Bound.Read(scanner);
        scanner.SkipSpaces();
        return bound;
    }

    // A semantic version has no fourth number, so 1.2.3.4 lies just above the release 1.2.3.
    private static Interval Between(Bound? lower, bool includesLower, Bound? upper, bool includesUpper) =>
        new(
            lower?.Nearest,
            includesLower && !(lower?.Revision > 0),
            upper?.Nearest,
            includesUpper || upper?.Revision > 0
        );

    /// <param name="Version">The lowest version that the text covers, in lower case.</param>
    /// <param name="Revision">The fourth number.</param>
    /// <param name="Fixed">How many numbers stand before a star; 4 where no number floats.</param>
    /// <param name="PrereleaseStart">
    /// What stands before a star in the prerelease; null where that does not float.
    /// </param>
    private sealed record Bound(SemanticVersion Version, BigInteger Revision, int Fixed, string? PrereleaseStart)
    {
        public bool Floats => Fixed < 4 || PrereleaseStart is not null;

        public SemanticVersion Nearest => Revision > 0 ? Version.Truncate(VersionLevel.Patch) : Version;

        public static Bound Read(Scanner scanner)
        {
            var numbers = new BigInteger[4];
            int count = 0,
                fixedCount = 4;
            do
            {
                if (scanner.Take("*"))
                {
                    fixedCount = count;
                    break;
                }

                numbers[count] = scanner.Number(allowsLeadingZero: true);
            } while (++count < 4 && scanner.Take("."));

            var (prerelease, start) = scanner.Take("-")
                ? ReadPrerelease(scanner, mustFloat: fixedCount < 4)
                : ("", null);
            var bound = new Bound(
                new SemanticVersion(numbers[0], numbers[1], numbers[2], prerelease),
                numbers[3],
                fixedCount,
                start
            );
            if (!bound.Floats && scanner.Take("+"))
            {
                scanner.IdentifierList(isPrerelease: false, mayBeEmpty: false);
            }

            return bound;
        }

        public int CompareTo(Bound other) =>
            (Version.Truncate(VersionLevel.Patch), Revision, Version).CompareTo(
                (other.Version.Truncate(VersionLevel.Patch), other.Revision, other.Version)
            );

        private static (string Lowest, string? Start) ReadPrerelease(Scanner scanner, bool mustFloat)
        {
            var position = scanner.Position;
            var word = scanner.Word().ToLowerInvariant();
            var floats = scanner.Take("*");
            if (mustFloat && !floats)
            {
                throw scanner.Expected("'*' to end the prerelease of a floating version");
            }

            var lowest = floats && word is ("" or [.., '.']) ? word + "0" : word;
            return Identifiers.FindFault(lowest, isPrerelease: true, position) is { } fault
                ? throw new FormatException(fault)
                : (lowest, floats ? word : null);
        }
    }
}

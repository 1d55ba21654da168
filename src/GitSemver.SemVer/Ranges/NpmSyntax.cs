namespace GitSemver.SemVer.Ranges;

/// <summary>npm's ranges: <c>&gt;=1.2.0 &lt;1.4 || 2.0.0 - 2.4</c>.</summary>
internal static class NpmSyntax
{
    public static Alternative[] Read(Scanner scanner, bool includesPrereleases)
    {
        List<Alternative> alternatives = [];
        do
        {
            alternatives.Add(ToAlternative(Comparisons(scanner), includesPrereleases));
        } while (scanner.Take("||"));

        return [.. alternatives];
    }

    private static List<(string Relation, PartialVersion Version)> Comparisons(Scanner scanner)
    {
        List<(string Relation, PartialVersion Version)> comparisons = [];
        scanner.SkipSpaces();
        while (!AtAlternativeEnd(scanner))
        {
            if (comparisons is [("", var from)] && scanner.Take("-"))
            {
                comparisons =
                [
                    ("from", from),
                    (
                        "<=",
                        scanner.SkipSpaces() ? Version(scanner) : throw scanner.Expected("a space after the hyphen")
                    ),
                ];
                scanner.SkipSpaces();
                return AtAlternativeEnd(scanner)
                    ? comparisons
                    : throw scanner.Expected("'||' or the end after a hyphen range");
            }

            comparisons.Add((scanner.TakeFirstOf("<=", ">=", "~>", "=", "<", ">", "^", "~"), Version(scanner)));
            if (!scanner.SkipSpaces() && !AtAlternativeEnd(scanner))
            {
                throw scanner.Expected("a space, '||' or the end");
            }
        }

        return comparisons;
    }

    private static bool AtAlternativeEnd(Scanner scanner) => scanner.Rest is [] or ['|', '|', ..];

    private static PartialVersion Version(Scanner scanner)
    {
        scanner.SkipSpaces();
        scanner.Take("=");
        scanner.Take("v");
        return PartialVersion.Read(scanner, isLenient: true);
    }

    private static Alternative ToAlternative(
        List<(string Relation, PartialVersion Version)> comparisons,
        bool includesPrereleases
    )
    {
        var named = comparisons
            .Select(each => each.Version.Floor)
            .Where(floor => floor.IsPrerelease)
            .Select(floor => floor.NextPatch())
            .ToHashSet();
        return new Alternative(
            [.. comparisons.Select(each => ToInterval(each.Relation, each.Version, includesPrereleases))],
            includesPrereleases ? null : prerelease => named.Contains(prerelease.NextPatch())
        );
    }

    private static Interval ToInterval(string relation, PartialVersion version, bool includesPrereleases)
    {
        if (version.Given == 0)
        {
            return relation is "<" or ">" ? Interval.None : Interval.All;
        }

        SemanticVersion Widened(SemanticVersion bound) =>
            includesPrereleases && !bound.IsPrerelease ? Interval.Earliest(bound) : bound;
        var floor = version.Floor;
        var start = version.IsComplete ? floor : Widened(floor);
        return (relation, version.IsComplete) switch
        {
            ("^", _) => Interval.UpTo(start, version.CaretCeiling),
            ("~" or "~>", _) => Interval.UpTo(start, version.TildeCeiling),
            ("from", _) => Interval.AtLeast(Widened(floor)),
            (">=", _) => Interval.AtLeast(start),
            ("<", true) => Interval.Below(floor),
            ("<", false) => Interval.UpTo(null, floor),
            (">", true) => Interval.Above(floor),
            (">", false) => Interval.AtLeast(Widened(version.Ceiling)),
            ("<=", true) => Interval.AtMost(floor),
            ("<=", false) => Interval.UpTo(null, version.Ceiling),
            (_, true) => Interval.Exactly(floor),
            (_, false) => Interval.UpTo(start, version.Ceiling),
        };
    }
}

namespace GitSemver.SemVer.Ranges;

/// <summary>Comma-separated comparisons: <c>&gt;=1.2,&lt;2,!=1.4.1</c>.</summary>
internal static class SimpleSyntax
{
    public static Alternative Read(Scanner scanner, bool fillsZeros)
    {
        List<Interval> intervals = [];
        do
        {
            scanner.SkipSpaces();
            intervals.Add(Comparison(scanner, fillsZeros));
            scanner.SkipSpaces();
        } while (scanner.Take(","));

        return scanner.AtEnd ? new Alternative([.. intervals]) : throw scanner.Expected("a comma or the end");
    }

    private static Interval Comparison(Scanner scanner, bool fillsZeros)
    {
        var position = scanner.Position + 1;
        var relation = scanner.TakeFirstOf("==", "!=", "<=", ">=", "~=", "=", "<", ">", "^", "~");
        scanner.SkipSpaces();
        scanner.TakeAny("vV");
        var version = PartialVersion.Read(scanner, isLenient: false);
        if (fillsZeros && !version.HasWildcard)
        {
            version = version with { Given = 3 };
        }

        if (version.Build is not null && relation is not ("" or "=" or "==" or "!="))
        {
            throw new FormatException(
                "build metadata has no order, so it goes with == and != only, "
                    + $"not with '{relation}' at position {position}"
            );
        }

        if (version.Given == 0)
        {
            return relation is "" or "=" or "==" or ">="
                ? Interval.All
                : throw new FormatException($"'{relation}' at position {position} needs a number, not a bare wildcard");
        }

        return ToInterval(relation, version);
    }

    private static Interval ToInterval(string relation, PartialVersion version)
    {
        var floor = version.Floor;

        // Whoever shuts out a release rarely wants its prereleases. Writing any suffix asks for the exact comparison.
        var start =
            floor.IsPrerelease || version.EndsInHyphen || version.Build is not null ? floor : Interval.Earliest(floor);
        return (relation, version.IsComplete) switch
        {
            ("^", _) => Interval.UpTo(floor, version.CaretCeiling),
            ("~", _) => Interval.UpTo(floor, version.TildeCeiling),
            ("~=", _) => Interval.UpTo(floor, version.Raise(version.Given - 2)),
            (">=", _) => Interval.AtLeast(floor),
            ("<", _) => Interval.Below(start),
            (">", true) => Interval.Above(floor),
            (">", false) => Interval.AtLeast(version.Ceiling),
            ("<=", true) => Interval.AtMost(floor),
            ("<=", false) => Interval.UpTo(null, version.Ceiling),
            ("!=", true) => new Interval(start, true, floor, true) { Build = version.Build }.Inverse(),
            ("!=", false) => new Interval(start, true, version.Ceiling, false).Inverse(),
            (_, true) => Interval.Exactly(floor) with { Build = version.Build },
            (_, false) => Interval.UpTo(floor, version.Ceiling),
        };
    }
}

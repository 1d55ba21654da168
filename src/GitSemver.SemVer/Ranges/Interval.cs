namespace GitSemver.SemVer.Ranges;

/// <summary>The versions between two bounds of precedence, either of which may be absent.</summary>
internal sealed record Interval(SemanticVersion? Lower, bool IncludesLower, SemanticVersion? Upper, bool IncludesUpper)
{
    public static Interval All { get; } = new(null, false, null, false);

    public static Interval None { get; } = All.Inverse();

    /// <summary>The build metadata that a version must have too; null for any.</summary>
    public string? Build { get; init; }

    private bool IsInverse { get; init; }

    public static Interval Exactly(SemanticVersion version) => new(version, true, version, true);

    public static Interval AtLeast(SemanticVersion lower) => new(lower, true, null, false);

    public static Interval Above(SemanticVersion lower) => new(lower, false, null, false);

    public static Interval AtMost(SemanticVersion upper) => new(null, false, upper, true);

    public static Interval Below(SemanticVersion upper) => new(null, false, upper, false);

    /// <summary>From a version up to a release, leaving out that release and its prereleases.</summary>
    public static Interval UpTo(SemanticVersion? lower, SemanticVersion release) =>
        new(lower, true, Earliest(release), false);

    /// <summary>The lowest version with these three numbers, since no prerelease sorts below <c>0</c>.</summary>
    public static SemanticVersion Earliest(SemanticVersion release) => release.WithPrerelease("0");

    public Interval Inverse() => this with { IsInverse = !IsInverse };

    public bool Holds(SemanticVersion version) =>
        IsInverse
        != (
            (Lower is null || (IncludesLower ? version >= Lower : version > Lower))
            && (Upper is null || (IncludesUpper ? version <= Upper : version < Upper))
            && (Build is null || version.Build == Build)
        );
}

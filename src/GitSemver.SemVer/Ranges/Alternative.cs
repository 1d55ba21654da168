namespace GitSemver.SemVer.Ranges;

/// <summary>
/// The model behind every syntax: a range matches where one alternative does, and that needs all its intervals.
/// </summary>
/// <param name="Intervals">What must all hold.</param>
/// <param name="AdmitsPrerelease">A further test that only prereleases face; null admits all.</param>
/// <param name="IgnoresCase">Whether prereleases are compared in lower case, as the bounds then are.</param>
internal sealed record Alternative(
    Interval[] Intervals,
    Func<SemanticVersion, bool>? AdmitsPrerelease = null,
    bool IgnoresCase = false
)
{
    public bool Matches(SemanticVersion version)
    {
        var compared = IgnoresCase ? version.WithPrerelease(version.Prerelease.ToLowerInvariant()) : version;
        return Intervals.All(interval => interval.Holds(compared))
            && (!compared.IsPrerelease || AdmitsPrerelease is null || AdmitsPrerelease(compared));
    }
}

namespace GitSemver.SemVer;

public sealed partial class SemanticVersion
{
    /// <summary>
    /// The smallest X.0.0 above this version: <c>1.0.2</c> gives <c>2.0.0</c>, and <c>1.0.0-rc.1</c> gives
    /// <c>1.0.0</c>.
    /// </summary>
    public SemanticVersion NextMajor() => new(IsPrerelease && Minor.IsZero && Patch.IsZero ? Major : Major + 1, 0, 0);

    /// <summary>The smallest X.Y.0 above this version.</summary>
    public SemanticVersion NextMinor() => new(Major, IsPrerelease && Patch.IsZero ? Minor : Minor + 1, 0);

    /// <summary>The smallest release above this version.</summary>
    public SemanticVersion NextPatch() => new(Major, Minor, IsPrerelease ? Patch : Patch + 1);

    /// <summary>
    /// The next prerelease, always above this version: <c>1.0.2</c> gives <c>1.0.3-rc.1</c>, and that gives
    /// <c>1.0.3-rc.2</c>.
    /// </summary>
    /// <param name="label">
    /// A label to count under, such as <c>beta</c>. Where it sorts below the present one, the patch goes up too.
    /// Null keeps the present label, and starts <c>rc</c> after a release.
    /// </param>
    /// <remarks><c>rc9</c> gives <c>rc9.1</c>, because <c>rc10</c> sorts below <c>rc9</c>.</remarks>
    /// <exception cref="ArgumentException">The label is not a valid prerelease.</exception>
    public SemanticVersion NextPrerelease(string? label = null)
    {
        if (IsPrerelease && (label is null || Identifiers.IsCountedUnder(Prerelease, label)))
        {
            var counted = new SemanticVersion(Major, Minor, Patch, Identifiers.Increment(Prerelease));
            return counted > this ? counted : new(Major, Minor, Patch, Prerelease + ".1");
        }

        var first = new SemanticVersion(Major, Minor, Patch, (label ?? "rc") + ".1");
        return first > this ? first : new(Major, Minor, Patch + 1, first.Prerelease);
    }

    /// <summary>
    /// Counts the build metadata up: none gives <c>build.1</c>, and <c>build.9</c> gives <c>build.10</c>.
    /// </summary>
    public SemanticVersion NextBuild() => WithBuild(Identifiers.Increment(Build.Length > 0 ? Build : "build"));

    /// <summary>This version with another prerelease; empty for none.</summary>
    /// <exception cref="ArgumentException">An identifier is not valid.</exception>
    public SemanticVersion WithPrerelease(string prerelease) => new(Major, Minor, Patch, prerelease, Build);

    /// <summary>This version with other build metadata; empty for none.</summary>
    /// <exception cref="ArgumentException">An identifier is not valid.</exception>
    public SemanticVersion WithBuild(string build) => new(Major, Minor, Patch, Prerelease, build);

    /// <summary>
    /// Keeps the parts up to and including a level. Later numbers become zero, and later identifiers are dropped.
    /// </summary>
    public SemanticVersion Truncate(VersionLevel level) =>
        level switch
        {
            VersionLevel.Major => new(Major, 0, 0),
            VersionLevel.Minor => new(Major, Minor, 0),
            VersionLevel.Patch => new(Major, Minor, Patch),
            VersionLevel.Prerelease => WithBuild(""),
            VersionLevel.Build => this,
            _ => throw new ArgumentOutOfRangeException(nameof(level)),
        };
}

namespace GitSemver.SemVer;

/// <summary>The ways to write a <see cref="VersionRange"/>, and to read it.</summary>
public enum RangeSyntax
{
    /// <summary>
    /// Comma-separated comparisons, all of which must hold: <c>&gt;=1.2,&lt;2,!=1.4.1</c>. A missing number is a
    /// wildcard.
    /// </summary>
    Simple,

    /// <summary>As <see cref="Simple"/>, but a missing number is zero: <c>1.2</c> is 1.2.0.</summary>
    SimpleZeroFill,

    /// <summary>
    /// npm's ranges: <c>^1.2 || 2.0.0 - 2.4</c>. A prerelease matches only beside a
    /// bound with the same three numbers and a prerelease.
    /// </summary>
    Npm,

    /// <summary>As <see cref="Npm"/>, but prereleases match like any other version.</summary>
    NpmIncludePrerelease,

    /// <summary>NuGet's intervals and floating versions: <c>[1.0,2.0)</c>, <c>1.2.*</c>.</summary>
    NuGet,
}

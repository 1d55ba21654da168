namespace GitSemver.SemVer;

/// <summary>The parts of a version, from left to right.</summary>
public enum VersionLevel
{
    /// <summary>The first number.</summary>
    Major,

    /// <summary>The second number.</summary>
    Minor,

    /// <summary>The third number.</summary>
    Patch,

    /// <summary>What follows the hyphen.</summary>
    Prerelease,

    /// <summary>What follows the plus.</summary>
    Build,
}

using System.Numerics;

namespace GitSemver.Names;

/// <summary>A release line: all the versions X.Y.*.</summary>
internal sealed record Line(BigInteger Major, BigInteger Minor) : IComparable<Line>
{
    public SemanticVersion First => new(Major, Minor, 0);

    public static bool operator <(Line left, Line right) => left.CompareTo(right) < 0;

    public static bool operator >(Line left, Line right) => left.CompareTo(right) > 0;

    public static Line Of(SemanticVersion version) => new(version.Major, version.Minor);

    public int CompareTo(Line? other)
    {
        if (other is null)
        {
            return 1;
        }

        return Major != other.Major ? Major.CompareTo(other.Major) : Minor.CompareTo(other.Minor);
    }

    public override string ToString() => $"{Major}.{Minor}";
}

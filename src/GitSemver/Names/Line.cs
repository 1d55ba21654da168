using System.Numerics;

namespace GitSemver.Names;

/// <summary>A release line: all the versions X.Y.* or, with no <paramref name="Minor"/>, a whole major.</summary>
internal sealed record Line(BigInteger Major, BigInteger? Minor) : IComparable<Line>
{
    public SemanticVersion First => new(Major, Minor ?? 0, 0);

    public bool IsWholeMajor => Minor is null;

    public static bool operator <(Line left, Line right) => left.CompareTo(right) < 0;

    public static bool operator >(Line left, Line right) => left.CompareTo(right) > 0;

    public static Line Of(SemanticVersion version) => new(version.Major, version.Minor);

    public bool Holds(SemanticVersion version) => Around(version) == this;

    public bool EndsBefore(SemanticVersion version) => Around(version) > this;

    public bool StartsAfter(SemanticVersion version) => Around(version) < this;

    public int CompareTo(Line? other)
    {
        if (other is null)
        {
            return 1;
        }

        return Major != other.Major ? Major.CompareTo(other.Major) : Nullable.Compare(Minor, other.Minor);
    }

    public override string ToString() => IsWholeMajor ? $"{Major}" : $"{Major}.{Minor}";

    private Line Around(SemanticVersion version) => new(version.Major, IsWholeMajor ? null : version.Minor);
}

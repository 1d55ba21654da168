using System.Numerics;

namespace GitSemver.Names;

/// <summary>A release line: all the versions X.Y.* or, with no <paramref name="Minor"/>, a whole major.</summary>
internal sealed record ReleaseLine(BigInteger Major, BigInteger? Minor) : IComparable<ReleaseLine>
{
    public SemanticVersion First => new(Major, Minor ?? 0, 0);

    public bool IsWholeMajor => Minor is null;

    public static bool operator <(ReleaseLine left, ReleaseLine right) => left.CompareTo(right) < 0;

    public static bool operator >(ReleaseLine left, ReleaseLine right) => left.CompareTo(right) > 0;

    public static ReleaseLine Of(SemanticVersion version) => new(version.Major, version.Minor);

    public bool Contains(SemanticVersion version) => Around(version) == this;

    public bool EndsBefore(SemanticVersion version) => Around(version) > this;

    public bool StartsAfter(SemanticVersion version) => Around(version) < this;

    public int CompareTo(ReleaseLine? other)
    {
        if (other is null)
        {
            return 1;
        }

        return Major != other.Major ? Major.CompareTo(other.Major) : Nullable.Compare(Minor, other.Minor);
    }

    public override string ToString() => IsWholeMajor ? $"{Major}" : $"{Major}.{Minor}";

    private ReleaseLine Around(SemanticVersion version) => new(version.Major, IsWholeMajor ? null : version.Minor);
}

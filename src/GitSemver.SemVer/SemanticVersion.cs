using System.Collections.Immutable;
using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Text.Json.Serialization;

namespace GitSemver.SemVer;

/// <summary>An immutable SemVer 2.0.0 version, such as <c>1.2.3-rc.1+build.5</c>.</summary>
/// <remarks>
/// <see cref="CompareTo(SemanticVersion)"/> and the ordering operators use precedence, which ignores build metadata.
/// Equality and hashing include it. As in the specification, no number has an upper limit.
/// </remarks>
[JsonConverter(typeof(SemanticVersionJsonConverter))]
[TypeConverter(typeof(SemanticVersionTypeConverter))]
public sealed partial class SemanticVersion
    : IEquatable<SemanticVersion>,
        IComparable<SemanticVersion>,
        IComparable,
        ISpanFormattable
{
    /// <summary>Builds a version from its parts.</summary>
    /// <param name="major">The first number.</param>
    /// <param name="minor">The second number.</param>
    /// <param name="patch">The third number.</param>
    /// <param name="prerelease">Dot-separated identifiers without the leading hyphen, or empty.</param>
    /// <param name="build">Dot-separated identifiers without the leading plus, or empty.</param>
    /// <exception cref="ArgumentException">A number is negative, or an identifier is not valid.</exception>
    public SemanticVersion(
        BigInteger major,
        BigInteger minor,
        BigInteger patch,
        string prerelease = "",
        string build = ""
    )
    {
        Major = NotNegative(major, nameof(major));
        Minor = NotNegative(minor, nameof(minor));
        Patch = NotNegative(patch, nameof(patch));
        Prerelease = Valid(prerelease, isPrerelease: true, nameof(prerelease));
        Build = Valid(build, isPrerelease: false, nameof(build));
    }

    /// <summary>Orders by SemVer precedence: versions that differ only in build metadata compare as equal.</summary>
    public static IComparer<SemanticVersion> PrecedenceComparer { get; } =
        Comparer<SemanticVersion>.Create(ComparePrecedence);

    /// <summary>
    /// Orders by precedence and then by build metadata, so that only equal versions compare as equal.
    /// </summary>
    public static IComparer<SemanticVersion> TotalComparer { get; } = Comparer<SemanticVersion>.Create(CompareTotally);

    /// <summary>The first number.</summary>
    public BigInteger Major { get; }

    /// <summary>The second number.</summary>
    public BigInteger Minor { get; }

    /// <summary>The third number.</summary>
    public BigInteger Patch { get; }

    /// <summary>What follows the hyphen, such as <c>rc.1</c>; empty for a release.</summary>
    public string Prerelease { get; }

    /// <summary>What follows the plus, such as <c>build.5</c>; empty for none.</summary>
    public string Build { get; }

    /// <summary>Whether <see cref="Prerelease"/> holds anything.</summary>
    public bool IsPrerelease => Prerelease.Length > 0;

    /// <summary><see cref="Prerelease"/>, split at its dots.</summary>
    public ImmutableArray<string> PrereleaseIdentifiers => [.. Identifiers.Split(Prerelease)];

    /// <summary><see cref="Build"/>, split at its dots.</summary>
    public ImmutableArray<string> BuildIdentifiers => [.. Identifiers.Split(Build)];

    /// <summary>Whether both are the same version, build metadata included.</summary>
    public static bool operator ==(SemanticVersion? left, SemanticVersion? right) => Equals(left, right);

    /// <summary>Whether they differ, if only in build metadata.</summary>
    public static bool operator !=(SemanticVersion? left, SemanticVersion? right) => !Equals(left, right);

    /// <summary>Whether the left has the lower precedence.</summary>
    public static bool operator <(SemanticVersion? left, SemanticVersion? right) => ComparePrecedence(left, right) < 0;

    /// <summary>Whether the left has the lower or the same precedence.</summary>
    public static bool operator <=(SemanticVersion? left, SemanticVersion? right) =>
        ComparePrecedence(left, right) <= 0;

    /// <summary>Whether the left has the higher precedence.</summary>
    public static bool operator >(SemanticVersion? left, SemanticVersion? right) => ComparePrecedence(left, right) > 0;

    /// <summary>Whether the left has the higher or the same precedence.</summary>
    public static bool operator >=(SemanticVersion? left, SemanticVersion? right) =>
        ComparePrecedence(left, right) >= 0;

    /// <summary>Gives the three numbers.</summary>
    public void Deconstruct(out BigInteger major, out BigInteger minor, out BigInteger patch) =>
        (major, minor, patch) = (Major, Minor, Patch);

    /// <summary>Gives all five parts.</summary>
    public void Deconstruct(
        out BigInteger major,
        out BigInteger minor,
        out BigInteger patch,
        out string prerelease,
        out string build
    ) => (major, minor, patch, prerelease, build) = (Major, Minor, Patch, Prerelease, Build);

    /// <summary>Compares by precedence, which ignores build metadata. Null is lowest.</summary>
    public int CompareTo(SemanticVersion? other) => ComparePrecedence(this, other);

    int IComparable.CompareTo(object? obj) =>
        obj is null or SemanticVersion
            ? CompareTo(obj as SemanticVersion)
            : throw new ArgumentException("A version compares only with another version.", nameof(obj));

    /// <summary>Whether both are the same version, build metadata included.</summary>
    public bool Equals(SemanticVersion? other) => CompareTo(other) == 0 && Build == other?.Build;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SemanticVersion);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Major, Minor, Patch, Prerelease, Build);

    /// <summary>The version as the specification writes it; the same in every culture.</summary>
    public override string ToString()
    {
        var prerelease = IsPrerelease ? "-" + Prerelease : "";
        var build = Build.Length > 0 ? "+" + Build : "";
        return $"{Digits(Major)}.{Digits(Minor)}.{Digits(Patch)}{prerelease}{build}";
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString();

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) => Text.TryCopy(ToString(), destination, out charsWritten);

    private static string Digits(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    private static int ComparePrecedence(SemanticVersion? left, SemanticVersion? right)
    {
        if (left is null || right is null)
        {
            return (left is not null).CompareTo(right is not null);
        }

        if (left.Major != right.Major)
        {
            return Math.Sign(left.Major.CompareTo(right.Major));
        }

        if (left.Minor != right.Minor)
        {
            return Math.Sign(left.Minor.CompareTo(right.Minor));
        }

        if (left.Patch != right.Patch)
        {
            return Math.Sign(left.Patch.CompareTo(right.Patch));
        }

        if (left.IsPrerelease != right.IsPrerelease)
        {
            return left.IsPrerelease ? -1 : 1;
        }

        return Math.Sign(Identifiers.Compare(left.Prerelease, right.Prerelease));
    }

    private static int CompareTotally(SemanticVersion? left, SemanticVersion? right)
    {
        var order = ComparePrecedence(left, right);
        return order != 0 || left is null || right is null
            ? order
            : Math.Sign(Identifiers.Compare(left.Build, right.Build));
    }

    private static BigInteger NotNegative(BigInteger number, string name) =>
        number.Sign >= 0
            ? number
            : throw new ArgumentOutOfRangeException(name, "A version's numbers cannot be negative.");

    private static string Valid(string identifiers, bool isPrerelease, string name)
    {
        ArgumentNullException.ThrowIfNull(identifiers, name);
        return identifiers.Length > 0 && Identifiers.FindFault(identifiers, isPrerelease, offset: 0) is { } fault
            ? throw new ArgumentException($"{Text.Quote(identifiers)} is not valid: {fault}.", name)
            : identifiers;
    }
}

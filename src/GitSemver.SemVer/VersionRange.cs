using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using GitSemver.SemVer.Ranges;

namespace GitSemver.SemVer;

/// <summary>An immutable set of versions, written in one of the <see cref="RangeSyntax"/> forms.</summary>
/// <remarks>Two ranges are equal when their text and syntax are.</remarks>
[JsonConverter(typeof(VersionRangeJsonConverter))]
[TypeConverter(typeof(VersionRangeTypeConverter))]
public sealed class VersionRange : IEquatable<VersionRange>, ISpanParsable<VersionRange>, ISpanFormattable
{
    private readonly string text;
    private readonly Alternative[] alternatives;

    private VersionRange(string text, RangeSyntax syntax, Alternative[] alternatives) =>
        (this.text, Syntax, this.alternatives) = (text, syntax, alternatives);

    /// <summary>The syntax that the range was read in.</summary>
    public RangeSyntax Syntax { get; }

    /// <summary>Whether both have the same text and syntax.</summary>
    public static bool operator ==(VersionRange? left, VersionRange? right) => Equals(left, right);

    /// <summary>Whether they differ in text or syntax.</summary>
    public static bool operator !=(VersionRange? left, VersionRange? right) => !Equals(left, right);

    /// <summary>
    /// Reads a range in the simple syntax, or in the one that a prefix from <see cref="ToQualifiedString"/> names.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is not a range. The message says why, and whether another syntax would take it.
    /// </exception>
    public static VersionRange Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var (syntax, rest) = Syntaxes.Unqualify(text);
        return Parse(rest, syntax);
    }

    /// <summary>Reads a range of at most 4,096 characters in the given syntax.</summary>
    /// <exception cref="FormatException">
    /// The text is not a range. The message says why, and whether another syntax would take it.
    /// </exception>
    public static VersionRange Parse(string text, RangeSyntax syntax)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Syntaxes.Read(text, syntax, out var fault) is { } alternatives
            ? new VersionRange(text, syntax, alternatives)
            : throw new FormatException(Syntaxes.Explain(text, syntax, fault));
    }

    /// <summary>Reads a range as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out VersionRange? range)
    {
        var (syntax, rest) = Syntaxes.Unqualify(text ?? "");
        return TryParse(text is null ? null : rest, syntax, out range);
    }

    /// <summary>
    /// Reads a range as <see cref="Parse(string, RangeSyntax)"/> does, and returns false where that throws.
    /// </summary>
    public static bool TryParse(
        [NotNullWhen(true)] string? text,
        RangeSyntax syntax,
        [NotNullWhen(true)] out VersionRange? range
    )
    {
        range =
            text is not null && Syntaxes.Read(text, syntax, out _) is { } alternatives
                ? new VersionRange(text, syntax, alternatives)
                : null;
        return range is not null;
    }

    static VersionRange IParsable<VersionRange>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<VersionRange>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out VersionRange result
    ) => TryParse(s, out result);

    static VersionRange ISpanParsable<VersionRange>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool ISpanParsable<VersionRange>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out VersionRange result
    ) => TryParse(s.ToString(), out result);

    /// <summary>Whether the version is in the range.</summary>
    public bool Matches(SemanticVersion version)
    {
        ArgumentNullException.ThrowIfNull(version);
        return alternatives.Any(alternative => alternative.Matches(version));
    }

    /// <summary>The versions that are in the range, in the order given.</summary>
    public IEnumerable<SemanticVersion> Filter(IEnumerable<SemanticVersion> versions) => versions.Where(Matches);

    /// <summary>The highest of the versions that are in the range, or null.</summary>
    public SemanticVersion? SelectHighest(IEnumerable<SemanticVersion> versions) =>
        Filter(versions).Max(SemanticVersion.TotalComparer);

    /// <summary>The lowest of the versions that are in the range, or null.</summary>
    public SemanticVersion? SelectLowest(IEnumerable<SemanticVersion> versions) =>
        Filter(versions).Min(SemanticVersion.TotalComparer);

    /// <summary>Whether both have the same text and syntax.</summary>
    public bool Equals(VersionRange? other) => other is not null && text == other.text && Syntax == other.Syntax;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as VersionRange);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(text, Syntax);

    /// <summary>The text that the range was read from.</summary>
    public override string ToString() => text;

    /// <summary>
    /// The text for storing: any syntax but the simple one is named first, as in <c>npm:^1.2 || 2</c>, so that
    /// <see cref="Parse(string)"/> gives an equal range back.
    /// </summary>
    public string ToQualifiedString() => Syntaxes.Qualifier(Syntax) + text;

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => text;

    bool ISpanFormattable.TryFormat(
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) => Text.TryCopy(text, destination, out charsWritten);
}

using System.Diagnostics.CodeAnalysis;

namespace GitSemver.SemVer;

public sealed partial class SemanticVersion : ISpanParsable<SemanticVersion>
{
    /// <summary>Reads a version strictly: no prefix, no spaces, no missing part, at most 4,096 characters.</summary>
    /// <exception cref="FormatException">
    /// The text is not a version. The message names the part and the position.
    /// </exception>
    public static SemanticVersion Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return VersionParser.Read(text, out var fault)
            ?? throw new FormatException($"{Text.Quote(text)} is not a version: {fault}.");
    }

    /// <summary>Reads a version as <see cref="Parse(string)"/> does, and returns false where that throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out SemanticVersion? version) =>
        (version = VersionParser.Read(text, out _)) is not null;

    /// <summary>
    /// Makes a version of version-like text, from its first digit on. Missing numbers become zero, a fourth goes to the
    /// build metadata, and characters that a version cannot hold become hyphens: <c>v2.1pre5</c> gives
    /// <c>2.1.0-pre5</c>.
    /// </summary>
    /// <exception cref="FormatException">The text holds no digit, or more than 4,096 characters.</exception>
    public static SemanticVersion Coerce(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Coercion.Read(text, out var fault)
            ?? throw new FormatException($"{Text.Quote(text)} cannot be made a version: {fault}.");
    }

    /// <summary>Makes a version as <see cref="Coerce"/> does, and returns false where that throws.</summary>
    public static bool TryCoerce([NotNullWhen(true)] string? text, [NotNullWhen(true)] out SemanticVersion? version) =>
        (version = Coercion.Read(text, out _)) is not null;

    // Explicit, because no culture changes a version: a public overload would have analyzers ask every caller for one.
    static SemanticVersion IParsable<SemanticVersion>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<SemanticVersion>.TryParse(
        [NotNullWhen(true)] string? s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out SemanticVersion result
    ) => TryParse(s, out result);

    static SemanticVersion ISpanParsable<SemanticVersion>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s.ToString());

    static bool ISpanParsable<SemanticVersion>.TryParse(
        ReadOnlySpan<char> s,
        IFormatProvider? provider,
        [MaybeNullWhen(false)] out SemanticVersion result
    ) => (result = VersionParser.Read(s, out _)) is not null;
}

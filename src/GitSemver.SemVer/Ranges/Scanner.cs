using System.Numerics;

namespace GitSemver.SemVer.Ranges;

/// <summary>A position in a range's text. A fault is a <see cref="FormatException"/> that names the position.</summary>
internal sealed class Scanner(string text)
{
    public int Position { get; private set; }

    public bool AtEnd => Position == text.Length;

    public ReadOnlySpan<char> Rest => text.AsSpan(Position);

    public bool Take(string token) => Advance(Rest.StartsWith(token, StringComparison.Ordinal) ? token.Length : 0);

    public bool TakeAny(string characters) =>
        Advance(!AtEnd && characters.Contains(Rest[0], StringComparison.Ordinal) ? 1 : 0);

    /// <summary>The first of the tokens that stands here, or empty.</summary>
    public string TakeFirstOf(params string[] tokens) => Array.Find(tokens, Take) ?? "";

    public bool SkipSpaces() => Advance(Rest.Length - Rest.TrimStart().Length);

    public BigInteger Number(bool allowsLeadingZero)
    {
        var digits = Rest[..Text.CountDigits(Rest)];
        if (digits is ['0', _, ..] && !allowsLeadingZero)
        {
            throw new FormatException($"a number has a leading zero at position {Position + 1}");
        }

        return Advance(digits.Length) ? Text.Number(digits) : throw Expected("a number");
    }

    public string Word()
    {
        var start = Position;
        while (!AtEnd && (Identifiers.IsAllowed(Rest[0]) || Rest[0] == '.'))
        {
            Position++;
        }

        return text[start..Position];
    }

    public string IdentifierList(bool isPrerelease, bool mayBeEmpty)
    {
        var start = Position;
        var list = Word();
        return (list.Length > 0 || !mayBeEmpty) && Identifiers.FindFault(list, isPrerelease, start) is { } fault
            ? throw new FormatException(fault)
            : list;
    }

    public FormatException Expected(string what) => new($"expected {what}, but found {Text.Found(text, Position)}");

    private bool Advance(int count)
    {
        Position += count;
        return count > 0;
    }
}

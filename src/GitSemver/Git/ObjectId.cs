using System.Buffers.Binary;

namespace GitSemver.Git;

/// <summary>A SHA-1 or SHA-256 object id, held inline so that a million of them cost no allocation.</summary>
internal readonly struct ObjectId : IEquatable<ObjectId>
{
    private const int MaxLength = 32;
    private const string Digits = "0123456789abcdef";

    /// <summary>
    /// For each byte, its value as a digit, or -1. .NET 8 reads hex only from text, which a walk would pay for.
    /// </summary>
    private static readonly int[] DigitValues = ReadDigits();

    private readonly ulong a,
        b,
        c,
        d;
    private readonly int length;

    public ObjectId(ReadOnlySpan<byte> bytes)
    {
        a = BinaryPrimitives.ReadUInt64BigEndian(bytes);
        b = BinaryPrimitives.ReadUInt64BigEndian(bytes[8..]);
        c =
            bytes.Length == MaxLength
                ? BinaryPrimitives.ReadUInt64BigEndian(bytes[16..])
                : (ulong)BinaryPrimitives.ReadUInt32BigEndian(bytes[16..]) << 32;
        d = bytes.Length == MaxLength ? BinaryPrimitives.ReadUInt64BigEndian(bytes[24..]) : 0;
        length = bytes.Length;
    }

    /// <summary>Always seven digits, because git's own length varies by clone.</summary>
    public string Short => ToString()[..7];

    public int FirstByte => (int)(a >> 56);

    public static bool operator ==(ObjectId left, ObjectId right) => left.Equals(right);

    public static bool operator !=(ObjectId left, ObjectId right) => !left.Equals(right);

    public static ObjectId? TryParse(string hex) => TryParse(System.Text.Encoding.ASCII.GetBytes(hex));

    public static ObjectId? TryParse(ReadOnlySpan<byte> hex)
    {
        if (hex.Length is not (40 or 64))
        {
            return null;
        }

        Span<byte> bytes = stackalloc byte[hex.Length / 2];
        var all = 0;
        for (var i = 0; i < bytes.Length; i++)
        {
            var (high, low) = (DigitValues[hex[2 * i]], DigitValues[hex[(2 * i) + 1]]);
            bytes[i] = (byte)((high << 4) | low);
            all |= high | low;
        }

        return all < 0 ? null : new ObjectId(bytes);
    }

    public byte[] ToBytes()
    {
        Span<byte> bytes = stackalloc byte[MaxLength];
        return WriteInto(bytes).ToArray();
    }

    /// <summary>The order of the bytes, as in git's sorted files.</summary>
    public int CompareTo(ObjectId other)
    {
        if (a != other.a)
        {
            return a.CompareTo(other.a);
        }

        if (b != other.b)
        {
            return b.CompareTo(other.b);
        }

        return c != other.c ? c.CompareTo(other.c) : d.CompareTo(other.d);
    }

    public bool Equals(ObjectId other) =>
        a == other.a && b == other.b && c == other.c && d == other.d && length == other.length;

    public override bool Equals(object? obj) => obj is ObjectId other && Equals(other);

    public override int GetHashCode() => (int)(a ^ b);

    public override string ToString() => string.Create(length * 2, this, static (hex, id) =>
        {
            var bytes = id.WriteInto(stackalloc byte[MaxLength]);
            for (var i = 0; i < hex.Length; i++)
            {
                hex[i] = Digits[i % 2 == 0 ? bytes[i / 2] >> 4 : bytes[i / 2] & 15];
            }
        });

    private static int[] ReadDigits()
    {
        var values = new int[256];
        for (var code = 0; code < values.Length; code++)
        {
            values[code] =
                code < 128 ? Digits.IndexOf(char.ToLowerInvariant((char)code), StringComparison.Ordinal) : -1;
        }

        return values;
    }

    private Span<byte> WriteInto(Span<byte> bytes)
    {
        BinaryPrimitives.WriteUInt64BigEndian(bytes, a);
        BinaryPrimitives.WriteUInt64BigEndian(bytes[8..], b);
        BinaryPrimitives.WriteUInt64BigEndian(bytes[16..], c);
        BinaryPrimitives.WriteUInt64BigEndian(bytes[24..], d);
        return bytes[..length];
    }
}

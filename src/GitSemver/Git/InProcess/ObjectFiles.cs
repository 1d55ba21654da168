using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using Microsoft.Win32.SafeHandles;

namespace GitSemver.Git.InProcess;

/// <summary>
/// Abbreviates ids as git does, from the names of loose objects and the indexes of packs. libgit2 always starts at
/// seven digits.
/// </summary>
internal sealed class ObjectFiles(RepositoryLayout layout)
{
    private const int IdLength = 20,
        FanOutLength = 256 * 4,
        FewestDigits = 4,
        UsualDigits = 7;

    public string Abbreviate(ObjectId id, int? digits, string? coreAbbrev)
    {
        var hex = id.ToString();
        long packed = 0;
        List<string> neighbours = [];
        foreach (var folder in Folders())
        {
            packed += Files(Path.Combine(folder, "pack"), "*.idx")
                .Sum(index => SearchIndex(index, id.ToBytes(), neighbours));
            neighbours.AddRange(
                Files(Path.Combine(folder, hex[..2]), "*").Select(file => hex[..2] + Path.GetFileName(file))
            );
        }

        var shared = neighbours
            .Where(other => other != hex)
            .Select(other => hex.AsSpan().CommonPrefixLength(other))
            .DefaultIfEmpty()
            .Max();
        var wanted = digits
            ?? Configured(coreAbbrev)
            ?? Math.Max(UsualDigits, (BitOperations.Log2((ulong)packed) + 2) / 2);
        return hex[..Math.Clamp(Math.Max(wanted, shared + 1), FewestDigits, hex.Length)];
    }

    private static int? Configured(string? coreAbbrev) =>
        coreAbbrev?.ToLowerInvariant() switch
        {
            null or "auto" => null,
            "no" or "off" or "false" or "" => int.MaxValue,
            _ => int.TryParse(coreAbbrev, CultureInfo.InvariantCulture, out var digits) && digits >= FewestDigits
                ? digits
                : throw GitSemverException.Usage(
                    $"core.abbrev is '{coreAbbrev}'. Set it to auto, no, or a number of at least {FewestDigits}."
                ),
        };

    private static string[] Files(string folder, string pattern) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, pattern) : [];

    /// <summary>
    /// Adds the ids on either side of this one in a pack's sorted index, and returns how many the pack has.
    /// </summary>
    private static long SearchIndex(string path, byte[] id, List<string> neighbours)
    {
        try
        {
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            var hasHeader = Read(file, 0, 4) is [0xFF, (byte)'t', (byte)'O', (byte)'c'];
            var (fanOut, firstId, stride) = hasHeader
                ? (8, 8 + FanOutLength, IdLength)
                : (0, FanOutLength + 4, IdLength + 4);
            long count = BinaryPrimitives.ReadUInt32BigEndian(Read(file, fanOut + FanOutLength - 4, 4));
            byte[] IdAt(long index) => Read(file, firstId + (index * stride), IdLength);

            long low = 0;
            for (var high = count; low < high;)
            {
                var middle = (low + high) / 2;
                (low, high) = IdAt(middle).AsSpan().SequenceCompareTo(id) < 0 ? (middle + 1, high) : (low, middle);
            }

            for (var index = Math.Max(low - 1, 0); index <= low + 1 && index < count; index++)
            {
                neighbours.Add(Convert.ToHexString(IdAt(index)).ToLowerInvariant());
            }

            return File.Exists(Path.ChangeExtension(path, "pack")) ? count : 0;
        }
        catch (FileNotFoundException)
        {
            // `git gc` has just replaced this pack.
            return 0;
        }
    }

    private static byte[] Read(SafeFileHandle file, long offset, int length)
    {
        var bytes = new byte[length];
        return RandomAccess.Read(file, bytes, offset) == length
            ? bytes
            : throw GitErrors.Damaged("a pack's index is cut off");
    }

    /// <summary>The object folder, and all that it borrows from.</summary>
    private List<string> Folders()
    {
        List<string> folders = [layout.ObjectsFolder];
        for (var i = 0; i < folders.Count; i++)
        {
            var folder = folders[i];
            var list = Path.Combine(folder, "info", "alternates");
            var lines = SharedFile.Lines(list);
            var borrowed = lines
                .Where(line => line is [not '#', ..])
                .Select(line => RepositoryLayout.RealPath(Path.Combine(folder, line)));
            folders.AddRange([.. borrowed.Except(folders)]);
        }

        return folders;
    }
}

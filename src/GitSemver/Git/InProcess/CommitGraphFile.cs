using System.Buffers.Binary;
using System.IO.MemoryMappedFiles;

namespace GitSemver.Git.InProcess;

/// <summary>
/// Git's commit-graph file, or one layer of a chain of them: dates and parents with nothing to inflate. LibGit2Sharp
/// does not use it. It is only a cache, so whatever is odd about it makes it answer null.
/// </summary>
internal sealed class CommitGraphFile : IDisposable
{
    private const int IdLength = 20,
        RowLength = IdLength + 16;
    private const uint NoParent = 0x7000_0000,
        HighBit = 0x8000_0000;

    private readonly MemoryMappedViewAccessor view;
    private readonly CommitGraphFile? below;
    private readonly long fanOut,
        ids,
        rows,
        edges,
        firstPosition,
        count;

    private CommitGraphFile(MemoryMappedViewAccessor view, CommitGraphFile? below)
    {
        (this.view, this.below) = (view, below);
        (fanOut, ids, rows, edges) = (Chunk("OIDF"u8), Chunk("OIDL"u8), Chunk("CDAT"u8), Chunk("EDGE"u8));
        firstPosition = below is null ? 0 : below.firstPosition + below.count;
        count = Number(fanOut + (255 * 4));
    }

    /// <summary>Null where there is none, or where the history differs from the stored commits.</summary>
    public static CommitGraphFile? TryOpen(RepositoryLayout layout)
    {
        var info = Path.Combine(layout.ObjectsFolder, "info");
        var single = Path.Combine(info, "commit-graph");
        CommitGraphFile? top = null;
        try
        {
            var files = File.Exists(single)
                ? [single]
                : Array.ConvertAll(layout.ReadLines("objects/info/commit-graphs/commit-graph-chain"), hash =>
                    Path.Combine(info, "commit-graphs", $"graph-{hash}.graph")
                );
            foreach (var file in layout.ReadLines("info/grafts").Length == 0 ? files : [])
            {
                top = Open(file, top);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The layers that did open stand on their own.
        }

        return top;
    }

    /// <summary>Null for a commit that is newer than the file.</summary>
    public CommitHeader? Find(ObjectId id)
    {
        try
        {
            var index = IndexOf(id);
            return index >= 0 ? Row(rows + (index * RowLength)) : below?.Find(id);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        view.Dispose();
        below?.Dispose();
    }

    private static CommitGraphFile Open(string file, CommitGraphFile? below)
    {
        using var stream = SharedFile.Open(file);
        using var map = MemoryMappedFile.CreateFromFile(
            stream,
            null,
            0,
            MemoryMappedFileAccess.Read,
            HandleInheritability.None,
            leaveOpen: true
        );
        var view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        try
        {
            var opened = new CommitGraphFile(view, below);
            var isKnownFormat =
                opened.Number(0) == BinaryPrimitives.ReadUInt32BigEndian("CGPH"u8) && opened.Number(4) >> 16 == 0x0101;
            return
                isKnownFormat
                && opened.ids >= 0
                && opened.rows >= 0
                && opened.rows + (opened.count * RowLength) <= stream.Length
                ? opened
                : throw new IOException();
        }
        catch
        {
            view.Dispose();
            throw;
        }
    }

    private long IndexOf(ObjectId id)
    {
        long low = id.FirstByte == 0 ? 0 : Number(fanOut + ((id.FirstByte - 1) * 4));
        for (long high = Number(fanOut + (id.FirstByte * 4)); low < high;)
        {
            var middle = (low + high) / 2;
            var order = IdAt(firstPosition + middle).CompareTo(id);
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order < 0 ? (middle + 1, high) : (low, middle);
        }

        return -1;
    }

    private CommitHeader Row(long at)
    {
        var (first, second) = (Number(at + IdLength), Number(at + IdLength + 4));
        var time = ((long)(Number(at + IdLength + 8) & 3) << 32) | Number(at + IdLength + 12);
        ObjectId[] parents = (first, second) switch
        {
            (NoParent, _) => [],
            (_, NoParent) => [IdAt(first)],
            (_, < HighBit) => [IdAt(first), IdAt(second)],
            _ => [IdAt(first), .. FurtherParents(second - HighBit)],
        };
        return new CommitHeader(time, parents);
    }

    /// <summary>An octopus merge's parents after the first. The last has its high bit set.</summary>
    private List<ObjectId> FurtherParents(long index)
    {
        List<ObjectId> parents = [];
        for (uint edge = 0; edge < HighBit; index++)
        {
            edge = Number(edges < 0 ? edges : edges + (index * 4));
            parents.Add(IdAt(edge & ~HighBit));
        }

        return parents;
    }

    private ObjectId IdAt(long position)
    {
        if (position < firstPosition)
        {
            return below!.IdAt(position);
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(position - firstPosition, count);
        return new ObjectId(Bytes(ids + ((position - firstPosition) * IdLength), IdLength));
    }

    /// <summary>Where a chunk starts; -1 where the file has none such.</summary>
    private long Chunk(ReadOnlySpan<byte> name)
    {
        for (var entry = 8; entry < 8 + (Bytes(6, 1)[0] * 12); entry += 12)
        {
            if (Number(entry) == BinaryPrimitives.ReadUInt32BigEndian(name))
            {
                return ((long)Number(entry + 4) << 32) | Number(entry + 8);
            }
        }

        return -1;
    }

    private uint Number(long at) => BinaryPrimitives.ReadUInt32BigEndian(Bytes(at, 4));

    // The view's own readers take a reference count on every call, which costs more than all else here.
    private unsafe ReadOnlySpan<byte> Bytes(long at, int length)
    {
        var memory = view.SafeMemoryMappedViewHandle;
        ObjectDisposedException.ThrowIf(memory.IsClosed, this);
        return at >= 0 && at <= (long)memory.ByteLength - length
            ? new ReadOnlySpan<byte>((byte*)memory.DangerousGetHandle() + at, length)
            : throw new ArgumentOutOfRangeException(nameof(at));
    }
}

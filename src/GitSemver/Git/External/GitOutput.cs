namespace GitSemver.Git.External;

/// <summary>Reads what git writes, and gives up on a git that stays silent for too long.</summary>
internal sealed class GitOutput : IDisposable
{
    private readonly Stream stream;
    private readonly Timer watchdog;
    private byte[] buffer = new byte[64 * 1024];
    private int start,
        end;
    private volatile bool isWaiting,
        gaveUp;

    /// <param name="stream">Git's standard output.</param>
    /// <param name="timeout">How long one read may take.</param>
    /// <param name="giveUp">Must make the blocked read end, as killing the process does.</param>
    public GitOutput(Stream stream, TimeSpan timeout, Action giveUp)
    {
        this.stream = stream;
        Timeout = timeout;
        watchdog = new Timer(_ =>
        {
            if (isWaiting)
            {
                gaveUp = true;
                giveUp();
            }
        });
    }

    public TimeSpan Timeout { get; }

    /// <summary>False at the end; half a line counts as none. The line is valid until the next read.</summary>
    public bool TryReadLine(out ReadOnlySpan<byte> line) => TryReadUntil((byte)'\n', out line);

    /// <summary>The next byte, which stays unread; -1 at the end.</summary>
    public int Peek() => start < end || Fill() ? buffer[start] : -1;

    public bool TryReadUntil(byte mark, out ReadOnlySpan<byte> line)
    {
        int length;
        while ((length = buffer.AsSpan(start..end).IndexOf(mark)) < 0)
        {
            if (!Fill())
            {
                line = [];
                return false;
            }
        }

        line = Take(length + 1)[..^1];
        return true;
    }

    /// <summary>Null where the output ends first.</summary>
    public byte[]? Read(int length)
    {
        while (end - start < length)
        {
            if (!Fill())
            {
                return null;
            }
        }

        return Take(length).ToArray();
    }

    /// <summary>False where the output ends first.</summary>
    public bool Skip(long length)
    {
        while (length > end - start)
        {
            length -= end - start;
            start = end;
            if (!Fill())
            {
                return false;
            }
        }

        start += (int)length;
        return true;
    }

    public ReadOnlySpan<byte> ReadToEnd()
    {
        while (Fill()) { }

        return Take(end - start);
    }

    /// <summary>Starts the wait afresh, because git has shown some other sign of life.</summary>
    public void Postpone() => watchdog.Change(Timeout, System.Threading.Timeout.InfiniteTimeSpan);

    public void Dispose() => watchdog.Dispose();

    private ReadOnlySpan<byte> Take(int length) => buffer.AsSpan((start += length) - length, length);

    private bool Fill()
    {
        if (start > 0)
        {
            buffer.AsSpan(start..end).CopyTo(buffer);
            (start, end) = (0, end - start);
        }

        if (end == buffer.Length)
        {
            Array.Resize(
                ref buffer,
                end < 1 << 29
                    ? end * 2
                    : throw GitSemverException.Repository(
                        "git wrote over 500 MB in one answer. Check the installed git."
                    )
            );
        }

        Postpone();
        isWaiting = true;
        var count = stream.Read(buffer, end, buffer.Length - end);
        isWaiting = false;
        end += count;
        return !gaveUp
            ? count > 0
            : throw GitSemverException.Repository(
                $"git gave no answer for {Timeout.TotalSeconds:0} seconds and was stopped. "
                    + $"If it needs longer, set {GitCommand.TimeoutVariable} to more seconds."
            );
    }
}

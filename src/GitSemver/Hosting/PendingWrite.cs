namespace GitSemver.Hosting;

/// <summary>
/// One file's update. The new bytes go into a copy beside the file, which then takes its name in one step. Where a
/// copy could not stand for the file, as with several hard links, the file is written in place.
/// </summary>
internal sealed class PendingWrite(FileUpdate update)
{
    private string target = update.Path;
    private byte[]? before;
    private string? copy;
    private bool isTouched;

    public string Path => update.Path;

    public bool IsInPlace => copy is null;

    /// <summary>.NET reports a write past the limit on a file's size as an argument out of range.</summary>
    public static bool IsFailure(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>Does all that can be done without changing the file.</summary>
    public void Prepare()
    {
        if (!update.IsNew && new FileInfo(Path) is { LinkTarget: not null } link)
        {
            target = FileIdentity.RealPath(link);
        }

        if (update.IsNew || !File.Exists(target))
        {
            WriteCopy(mode: null);
            return;
        }

        // Opening it for writing refuses a read-only file, which a rename would replace.
        using var file = Open(target, FileMode.Open);
        before = new byte[file.Length];
        file.ReadExactly(before);
        if (FileIdentity.Of(file.SafeFileHandle) is not { Links: 1 } identity)
        {
            return;
        }

        try
        {
            if (!WriteCopy(OperatingSystem.IsWindows() ? null : File.GetUnixFileMode(file.SafeFileHandle), identity))
            {
                RemoveCopy();
            }
        }
        catch (UnauthorizedAccessException)
        {
            // The folder takes no new file.
            RemoveCopy();
        }
    }

    public void Commit()
    {
        if (before is null)
        {
            File.Move(copy!, target, overwrite: false);
            (copy, isTouched) = (null, true);
            return;
        }

        isTouched = true;
        if (copy is null || !Try(() => File.Replace(copy, target, destinationBackupFileName: null)))
        {
            // A file that is mounted into a container cannot be renamed over.
            RemoveCopy();
            Overwrite(update.Content);
        }

        copy = null;
    }

    /// <summary>Whether the file is as it was.</summary>
    public bool TryUndo()
    {
        if (!isTouched)
        {
            return true;
        }

        if (before is null)
        {
            return Try(() => File.Delete(target));
        }

        // This write may fail where the first did, having put back all that the first changed.
        var isRestored = Try(() => Overwrite(before));
        return isRestored || (Try(() => isRestored = File.ReadAllBytes(target).SequenceEqual(before)) && isRestored);
    }

    public void RemoveCopy()
    {
        if (copy is not null)
        {
            Try(() => File.Delete(copy));
            copy = null;
        }
    }

    private static bool Try(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception exception) when (IsFailure(exception))
        {
            return false;
        }
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);

    /// <summary>Whether the copy could be given the file's owner.</summary>
    private bool WriteCopy(UnixFileMode? mode, FileIdentity? identity = null)
    {
        copy = System.IO.Path.Join(System.IO.Path.GetDirectoryName(target), $".gitsemver-{Guid.NewGuid():N}.tmp");
        using var file = Open(copy, FileMode.CreateNew);
        if (identity?.TryGiveOwnerTo(file.SafeFileHandle) == false)
        {
            return false;
        }

        if (mode is not null && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(file.SafeFileHandle, mode.Value);
        }

        file.Write(update.Content);
        file.Flush(flushToDisk: true);
        return true;
    }

    /// <summary>The end is written first, so that a full disk is met before any old byte is lost.</summary>
    private void Overwrite(byte[] content)
    {
        using var file = Open(target, FileMode.Open);
        var shared = (int)Math.Min(file.Length, content.Length);
        file.Position = shared;
        file.Write(content.AsSpan(shared));
        file.Position = 0;
        file.Write(content.AsSpan(0, shared));
        file.SetLength(content.Length);
    }
}

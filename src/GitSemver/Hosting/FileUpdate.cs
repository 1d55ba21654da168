namespace GitSemver.Hosting;

/// <summary>A file and the bytes that it is to have. Every file that we write goes this way.</summary>
internal sealed record FileUpdate(string Path, byte[] Content)
{
    /// <summary>Whether a file that exists already is a failure.</summary>
    public bool IsNew { get; init; }

    /// <summary>Writes all or none. A kill may stop it between two files, but leaves each whole.</summary>
    public static void WriteAll(IEnumerable<FileUpdate> updates)
    {
        List<PendingWrite> writes = [.. updates.Select(update => new PendingWrite(update))];
        PendingWrite? current = null;
        try
        {
            foreach (var write in writes)
            {
                (current = write).Prepare();
            }

            // What can still run out of space goes first.
            foreach (var write in writes.OrderByDescending(write => write.IsInPlace))
            {
                (current = write).Commit();
            }
        }
        catch (Exception exception) when (PendingWrite.IsFailure(exception))
        {
            writes.ForEach(write => write.RemoveCopy());
            var lost = writes.FindAll(write => !write.TryUndo()).ConvertAll(write => write.Path);
            var cause = exception is ArgumentException ? "The file is too large" : exception.Message.TrimEnd('.');
            var state = lost.Count == 0 ? "Nothing was changed" : $"Restore {string.Join(", ", lost)} from git";
            throw GitSemverException.Repository(
                $"Could not write {current!.Path}: {cause}. {state}. Check the file's permissions and the space on the "
                    + "disk."
            );
        }
    }

    public void Write() => WriteAll([this]);
}

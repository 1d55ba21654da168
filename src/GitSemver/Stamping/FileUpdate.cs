namespace GitSemver.Stamping;

/// <summary>A file's bytes as they are, and as they are to be.</summary>
internal sealed record FileUpdate(string Path, byte[] Before, byte[] After)
{
    /// <summary>
    /// In place, which keeps permissions, owners and links. All are opened before any is written, and a failure puts
    /// back what was there.
    /// </summary>
    public static void WriteAll(List<FileUpdate> updates)
    {
        List<FileStream> files = [];
        var written = 0;
        try
        {
            foreach (var update in updates)
            {
                files.Add(
                    new FileStream(update.Path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
                );
            }

            foreach (var (file, update) in files.Zip(updates))
            {
                written++;
                Write(file, update.After);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            foreach (var (file, update) in files.Zip(updates).Take(written))
            {
                Write(file, update.Before);
            }

            throw GitSemverException.Repository(
                $"{exception.Message.TrimEnd('.')}. Nothing was changed. Check the file's permissions and the space on "
                    + "the disk."
            );
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static void Write(FileStream file, byte[] content)
    {
        file.Position = 0;
        file.Write(content);
        file.SetLength(content.Length);
    }
}

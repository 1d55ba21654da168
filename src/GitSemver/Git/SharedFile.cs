using GitSemver.Text;

namespace GitSemver.Git;

/// <summary>
/// Reads git's files without getting in git's way. On Windows, a file opened the usual way cannot be renamed over.
/// </summary>
internal static class SharedFile
{
    public static FileStream Open(string file) =>
        new(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    public static byte[] Read(string file)
    {
        using var stream = Open(file);
        var content = new byte[stream.Length];
        var length = stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false);
        return length == content.Length ? content : content[..length];
    }

    /// <summary>Null where there is no such file, even if it went a moment ago.</summary>
    public static byte[]? ReadIfPresent(string file)
    {
        try
        {
            return File.Exists(file) ? Read(file) : null;
        }
        catch (IOException exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <summary>The lines that are not empty; none where the file is absent.</summary>
    public static string[] Lines(string file) =>
        RawText.Decode(ReadIfPresent(file)).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}

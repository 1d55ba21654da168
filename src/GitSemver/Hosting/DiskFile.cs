using GitSemver.Text;

namespace GitSemver.Hosting;

internal static class DiskFile
{
    /// <summary>Refuses a file that is too large, before it reads any of it.</summary>
    public static byte[] Read(string path, string shown)
    {
        using var file = File.OpenRead(path);
        Limits.EnsureFileFits(file.CanSeek ? file.Length : 0, shown);
        var content = ReadStart(file, Limits.LargestFile + 1);
        Limits.EnsureFileFits(content.Length, shown);
        return content;
    }

    /// <summary>At most that many bytes. A pipe has no length to ask for.</summary>
    public static byte[] ReadStart(Stream stream, int most)
    {
        using var content = new MemoryStream();
        Span<byte> piece = stackalloc byte[16 * 1024];
        while (content.Length < most && stream.Read(piece) is > 0 and var count)
        {
            content.Write(piece[..Math.Min(count, most - (int)content.Length)]);
        }

        return content.ToArray();
    }
}

using System.Text;

namespace GitSemver.Git.External;

/// <summary>
/// The last lines of git's standard error. All the rest is read and dropped, so that git never blocks on a full pipe.
/// </summary>
internal sealed class ErrorTail
{
    private const int MostLines = 20,
        LongestLine = 500;

    private readonly Queue<string> lines = new();

    public void Drain(Stream stream, Action<string>? progress)
    {
        using var reader = new StreamReader(stream, Encoding.UTF8, leaveOpen: true);
        var line = new StringBuilder();
        try
        {
            for (int c; (c = reader.Read()) >= 0;)
            {
                if (c is '\r' or '\n')
                {
                    Add(line.ToString().TrimEnd(), progress);
                    line.Clear();
                }
                else if (line.Length < LongestLine)
                {
                    line.Append((char)c);
                }
            }
        }
        catch (Exception exception) when (exception is IOException or ObjectDisposedException)
        {
            // The process was disposed of while a child of it still held the pipe.
        }

        Add(line.ToString().TrimEnd(), progress);
    }

    public override string ToString()
    {
        lock (lines)
        {
            return string.Join('\n', lines);
        }
    }

    private static bool IsProgress(string line) =>
        line.Contains("% (", StringComparison.Ordinal) || line.Contains("ing objects: ", StringComparison.Ordinal);

    private void Add(string line, Action<string>? progress)
    {
        if (IsProgress(line))
        {
            progress?.Invoke(line);
        }
        else if (line.Length > 0)
        {
            lock (lines)
            {
                lines.Enqueue(line);
                if (lines.Count > MostLines)
                {
                    lines.Dequeue();
                }
            }
        }
    }
}

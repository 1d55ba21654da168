using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Git.External;

/// <summary>
/// The last lines of git's standard error. All the rest is read and dropped, so that git never blocks on a full pipe.
/// </summary>
internal sealed partial class ErrorTail
{
    private const int MostLines = 200,
        LongestLine = 2000;

    private readonly Queue<string> lines = new();
    private int dropped;

    /// <param name="stream">Git's standard error.</param>
    /// <param name="progress">Null where git was not asked for progress, so that every line is a message.</param>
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
            return string.Join('\n', dropped == 0 ? lines : lines.Prepend($"({dropped} earlier lines are left out)"));
        }
    }

    private void Add(string line, Action<string>? progress)
    {
        if (progress is not null && Meter().IsMatch(line))
        {
            progress(line);
        }
        else if (line.Length > 0)
        {
            lock (lines)
            {
                lines.Enqueue(line);
                if (lines.Count > MostLines)
                {
                    lines.Dequeue();
                    dropped++;
                }
            }
        }
    }

    [GeneratedRegex(@"^(?:remote: )?[A-Z][a-z]+ing [a-z ]+: +[0-9]+(?:% \([0-9]+/[0-9]+\)|,|$)")]
    private static partial Regex Meter();
}

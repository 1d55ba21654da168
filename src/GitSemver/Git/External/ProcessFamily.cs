using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace GitSemver.Git.External;

/// <summary>A process that we start, and all that it starts in turn.</summary>
internal sealed class ProcessFamily
{
    private const string Variable = "GITSEMVER_GIT_RUN";

    private static long started;

    private readonly string mark =
        $"{Environment.ProcessId}-{Stopwatch.GetTimestamp()}-{Interlocked.Increment(ref started)}";

    public ProcessFamily(ProcessStartInfo info)
    {
        info.Environment[Variable] = mark;
        Head = Process.Start(info)!;
    }

    public Process Head { get; }

    /// <summary>Kills the process, and the descendants whose parents are still running.</summary>
    public void KillTree() => TryKill(() => Head.Kill(entireProcessTree: true));

    /// <summary>On Linux it also finds those whose parent has ended, by the mark that they inherited.</summary>
    public void KillAll()
    {
        KillTree();
        if (!OperatingSystem.IsLinux() || !Directory.Exists("/proc"))
        {
            return;
        }

        var entry = Encoding.ASCII.GetBytes($"{Variable}={mark}\0");
        foreach (var folder in Directory.GetDirectories("/proc"))
        {
            if (int.TryParse(Path.GetFileName(folder), out var id) && HasEntry(folder, entry))
            {
                TryKill(() =>
                {
                    using var orphan = Process.GetProcessById(id);
                    orphan.Kill(entireProcessTree: true);
                });
            }
        }
    }

    private static bool HasEntry(string processFolder, byte[] entry)
    {
        try
        {
            return File.ReadAllBytes(Path.Combine(processFolder, "environ")).AsSpan().IndexOf(entry) >= 0;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // It has ended, or is another user's.
            return false;
        }
    }

    private static void TryKill(Action kill)
    {
        try
        {
            kill();
        }
        catch (Exception exception)
            when (exception is InvalidOperationException or ArgumentException or Win32Exception or AggregateException)
        {
            // It has ended already.
        }
    }
}

using System.Diagnostics;
using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>One running git. It never outlives this object, its timeout or a cancellation.</summary>
internal sealed class GitProcess : IDisposable
{
    private readonly ProcessFamily family;
    private readonly Process process;
    private readonly object killing = new();
    private readonly ErrorTail errors = new();
    private readonly Thread drain;
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration registration;

    public GitProcess(ProcessStartInfo info, TimeSpan timeout, Action<string>? progress, CancellationToken cancellation)
    {
        family = new ProcessFamily(info);
        process = family.Head;
        this.cancellation = cancellation;
        Output = new GitOutput(process.StandardOutput.BaseStream, timeout, Kill);
        registration = cancellation.Register(Kill);
        var errorStream = process.StandardError.BaseStream;
        drain = new Thread(() => errors.Drain(errorStream, progress is null ? null : Report)) { IsBackground = true };
        drain.Start();

        void Report(string line)
        {
            Output.Postpone();
            progress(line);
        }
    }

    public Stream Input => process.StandardInput.BaseStream;

    public GitOutput Output { get; }

    /// <summary>
    /// Sends all the input from another thread, since git may fill its output before it has read it all.
    /// </summary>
    public Thread Send(IEnumerable<byte[]> input, bool isLast = true)
    {
        var feed = new Thread(() => Feed(input, isLast)) { IsBackground = true };
        feed.Start();
        return feed;
    }

    /// <summary>Sends all the input, and waits for the end.</summary>
    public GitResult Finish(byte[] input)
    {
        var feed = Send([input]);
        var output = RawText.Decode(Output.ReadToEnd());
        if (!process.WaitForExit(Output.Timeout))
        {
            Kill();
            process.WaitForExit();
        }

        feed.Join(TimeSpan.FromSeconds(1));

        // Bounded, because a helper that git started, such as ssh's connection sharing, may keep the pipe open.
        drain.Join(TimeSpan.FromSeconds(1));
        cancellation.ThrowIfCancellationRequested();
        return new GitResult(process.ExitCode, output, errors.ToString());
    }

    public void Dispose()
    {
        registration.Dispose();
        Output.Dispose();

        // With both pipes closed git ends by itself at once, which is far cheaper than searching for its children.
        Feed([], isLast: true);
        process.StandardOutput.Close();
        if (!process.WaitForExit(TimeSpan.FromMilliseconds(100)))
        {
            family.KillTree();
        }

        // Git dies first, so a timeout's thread may still be killing its children. We must not exit before that ends.
        lock (killing)
        {
            process.Dispose();
        }
    }

    private void Feed(IEnumerable<byte[]> input, bool isLast)
    {
        try
        {
            using var closing = isLast ? Input : null;
            foreach (var piece in input)
            {
                Input.Write(piece);
            }
            Input.Flush();
        }
        catch (Exception exception) when (exception is IOException or InvalidOperationException)
        {
            // Git has ended; its exit code and message say why.
        }
    }

    private void Kill()
    {
        lock (killing)
        {
            family.KillAll();
        }
    }
}

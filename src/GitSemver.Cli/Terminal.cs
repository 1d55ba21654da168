using System.Diagnostics;
using System.Runtime.InteropServices;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Cli;

/// <summary>
/// All that the tool touches outside itself but for files: the standard streams, the environment and Ctrl-C.
/// </summary>
internal sealed class Terminal(
    Func<Stream> input,
    Stream output,
    Stream errors,
    Func<string, string?> environment,
    string folder
) : IDisposable
{
    private const string ClearLine = "\r\e[K";
    private static readonly TimeSpan QuietStart = TimeSpan.FromSeconds(1),
        Grace = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource interruption = new();
    private readonly List<PosixSignalRegistration> signals = [];
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock writing = new();
    private bool showsProgress;

    public bool HasTypedInput => IsRealConsole && !Console.IsInputRedirected;

    private bool IsRealConsole { get; init; }

    private bool ErrorsReachScreen => IsRealConsole && !Console.IsErrorRedirected && environment("TERM") != "dumb";

    public static Terminal OfThisProcess()
    {
        // Windows would show the bytes in the console's legacy code page.
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        }

        var (output, errors) = (UnlessClosed(Console.OpenStandardOutput), UnlessClosed(Console.OpenStandardError));
        return new(
            () => UnlessClosed(Console.OpenStandardInput),
            output,
            errors,
            Environment.GetEnvironmentVariable,
            "."
        )
        {
            IsRealConsole = true,
        };
    }

    public Stream OpenInput() => input();

    /// <summary>Writes part of the answer. Lines end in LF on every system, as git's do.</summary>
    public void Print(string line) => Write(output, line + "\n");

    public void Print(IEnumerable<string> lines) => Write(output, string.Concat(lines.Select(line => line + "\n")));

    public void Note(string message) => Write(errors, Printable(message) + "\n");

    public void Warn(string message) => Write(errors, $"{Label("warning", 33)} {Printable(message)}\n");

    public void Fail(string message) => Write(errors, $"{Label("error", 31)} {Printable(message)}\n");

    /// <summary>A versioner that reports here, for the working folder or the one that these steps lead to.</summary>
    public Versioner Open(VersionerOptions options, params string[] steps)
    {
        CatchInterruptions();
        var path = steps.Length == 0 ? folder : Path.Combine([folder, .. steps]);
        var host = new Host(
            new EnvironmentVariables(environment),
            options.OnWarning ?? Warn,
            Progress,
            interruption.Token
        );
        return new Versioner(path is ['.', '/', _, ..] ? path[2..] : path, options, host);
    }

    public void Dispose()
    {
        Write(errors, "");
        signals.ForEach(signal => signal.Dispose());
        interruption.Dispose();
    }

    private static Stream UnlessClosed(Func<Stream> open)
    {
        try
        {
            return open();
        }
        catch (UnauthorizedAccessException)
        {
            return Stream.Null;
        }
    }

    private static string Printable(string message) =>
        string.Join("\n  ", message.Split('\n').Select(RawText.Printable));

    /// <summary>
    /// From now on a signal lets the work unwind, so that children end and a half-made release is withdrawn.
    /// A second one kills, as does the end of the grace where the work is stuck in a read or a write.
    /// </summary>
    private void CatchInterruptions()
    {
        foreach (var signal in IsRealConsole ? (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM] : [])
        {
            signals.Add(PosixSignalRegistration.Create(signal, context =>
                {
                    context.Cancel = !interruption.IsCancellationRequested;
                    interruption.Cancel();
                    Task.Delay(Grace).ContinueWith(_ => Environment.Exit(Handler.Interrupted), TaskScheduler.Default);
                }));
        }
    }

    private string Label(string word, int colour) =>
        ErrorsReachScreen && string.IsNullOrEmpty(environment("NO_COLOR")) ? $"\e[{colour}m{word}:\e[0m" : $"{word}:";

    private void Progress(string line)
    {
        if (Stopwatch.GetElapsedTime(started) > QuietStart && ErrorsReachScreen)
        {
            lock (writing)
            {
                Write(errors, RawText.Printable(line[..Math.Min(line.Length, 79)]));
                showsProgress = true;
            }
        }
    }

    private void Write(Stream stream, string text)
    {
        lock (writing)
        {
            if (showsProgress)
            {
                showsProgress = false;
                errors.Write(RawText.Encode(ClearLine));
            }

            try
            {
                stream.Write(RawText.Encode(text));
            }
            catch (Exception exception)
                when (stream == errors && exception is IOException or UnauthorizedAccessException)
            {
                // There is nowhere left to say so. The exit code still tells.
            }
        }
    }
}

using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using GitSemver.Cli.Output;
using GitSemver.Delivery.Ci;
using GitSemver.Hosting;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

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
    private const int UsualWidth = 80;
    private const string ClearLine = "\r\e[K";
    private static readonly TimeSpan QuietStart = TimeSpan.FromSeconds(1),
        Grace = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource interruption = new();
    private readonly List<PosixSignalRegistration> signals = [];
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock writing = new();
    private WindowsConsole? console;
    private bool showsProgress;
    private bool isToldOfCi;

    public bool HasTypedInput => IsRealConsole && !Console.IsInputRedirected;

    /// <summary>How standard output is to be laid out.</summary>
    public Screen Screen => field ??= IsRealConsole && !Console.IsOutputRedirected ? RealScreen() : Screen.Pipe;

    private bool IsRealConsole { get; init; }

    private Screen ErrorScreen => field ??= IsWatched ? RealScreen() : Screen.Pipe;

    /// <summary>Whether a person reads standard error as it is written.</summary>
    private bool IsWatched => IsRealConsole && !Console.IsErrorRedirected;

    /// <summary>Whether the terminal takes codes for colour and for clearing a line.</summary>
    private bool TakesCodes =>
        environment("TERM") != "dumb" && (!OperatingSystem.IsWindows() || (console ??= new()).TakesCodes);

    public static Terminal OfThisProcess()
    {
        // With this encoding .NET writes characters to a Windows console, and leaves its code page alone.
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.Unicode;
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
    public void Print(string line, TextFormat format = TextFormat.Plain) => Print([line], format);

    public void Print(IEnumerable<string> lines, TextFormat format = TextFormat.Plain) =>
        Write(output, string.Concat(lines.Select(line => line + "\n")), format);

    /// <summary>Gives the CI system a command of our own. The values within it are still only text.</summary>
    public void PrintCiCommand(string line) => WriteAsIs(output, $"{line[0]}{LogCommands.Defuse(line[1..])}\n");

    public void Note(string message) => Report(new Diagnostic(Severity.Note, message));

    /// <summary>Says what was done, to a person. Scripts have the answer and the exit code.</summary>
    public void Tell(Message done)
    {
        if (IsWatched)
        {
            Report(new Diagnostic(Severity.Note, done));
        }
    }

    public void Warn(string message) => Report(Diagnostic.Warning(message));

    public void Fail(string message) => Report(new Diagnostic(Severity.Error, message));

    public void Report(Diagnostic diagnostic)
    {
        var label = diagnostic.Severity switch
        {
            Severity.Warning => ErrorScreen.Paint("warning:", Style.Yellow) + " ",
            Severity.Error => ErrorScreen.Paint("error:", Style.Red) + " ",
            _ => "",
        };
        Write(errors, ErrorScreen.Wrap(label + Printable(diagnostic.Text)) + "\n");
    }

    /// <summary>A versioner that reports here, for the working folder or the one that these steps lead to.</summary>
    public Versioner Open(VersionerOptions options, params string[] steps)
    {
        CatchInterruptions();
        isToldOfCi |= options.CiProvider is not null;
        var path = steps.Length == 0 ? folder : Path.Combine([folder, .. steps]);
        var host = new Host(new EnvironmentVariables(environment), Report, Progress, interruption.Token)
        {
            OwnsProcess = IsRealConsole,
            Tell = Tell,
        };
        return new Versioner(path is ['.', '/', _, ..] ? path[2..] : path, options, host);
    }

    public void Dispose()
    {
        Write(errors, "");
        if (OperatingSystem.IsWindows())
        {
            console?.Dispose();
        }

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

    private static int ConsoleWidth()
    {
        try
        {
            return Console.WindowWidth;
        }
        catch (IOException)
        {
            return UsualWidth;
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

    private Screen RealScreen()
    {
        var width = int.TryParse(environment("COLUMNS"), out var given) ? given : ConsoleWidth();
        return new Screen(width > 0 ? width : UsualWidth, TakesCodes && string.IsNullOrEmpty(environment("NO_COLOR")));
    }

    private void Progress(string line)
    {
        if (Stopwatch.GetElapsedTime(started) > QuietStart && IsWatched && TakesCodes)
        {
            lock (writing)
            {
                Write(errors, RawText.Printable(line[..Math.Min(line.Length, ErrorScreen.Width - 1)]));
                showsProgress = true;
            }
        }
    }

    /// <summary>Files and pipes get UTF-8 on every system.</summary>
    private byte[] Encode(Stream stream, string text)
    {
        var isWindowsScreen =
            OperatingSystem.IsWindows()
            && IsRealConsole
            && !(stream == errors ? Console.IsErrorRedirected : Console.IsOutputRedirected);
        return isWindowsScreen ? Encoding.Unicode.GetBytes(text) : RawText.Encode(text);
    }

    /// <summary>A CI system reads both streams, and must not obey what a repository's text tells it.</summary>
    private void Write(Stream stream, string text, TextFormat format = TextFormat.Plain)
    {
        var isLogged = isToldOfCi || CiSystem.IsRunning(new EnvironmentVariables(environment));
        WriteAsIs(stream, isLogged ? LogCommands.Defuse(text, format) : text);
    }

    private void WriteAsIs(Stream stream, string text)
    {
        lock (writing)
        {
            if (showsProgress)
            {
                showsProgress = false;
                errors.Write(Encode(errors, ClearLine));
            }

            try
            {
                stream.Write(Encode(stream, text));
            }
            catch (Exception exception)
                when (stream == errors && exception is IOException or UnauthorizedAccessException)
            {
                // There is nowhere left to say so. The exit code still tells.
            }
        }
    }
}

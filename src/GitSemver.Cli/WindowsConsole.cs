using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace GitSemver.Cli;

/// <summary>
/// Turns on the console's processing of colour codes for standard error, and leaves it as it was found.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed partial class WindowsConsole : IDisposable
{
    private const int StandardError = -12;
    private const uint VirtualTerminalProcessing = 4;

    private readonly nint handle = GetStdHandle(StandardError);
    private readonly uint found;

    public WindowsConsole() =>
        TakesCodes = GetConsoleMode(handle, out found) && SetConsoleMode(handle, found | VirtualTerminalProcessing);

    /// <summary>False on an old console, which would show the codes as text.</summary>
    public bool TakesCodes { get; }

    public void Dispose()
    {
        if (TakesCodes)
        {
            SetConsoleMode(handle, found);
        }
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(nint handle, out uint mode);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetConsoleMode(nint handle, uint mode);
}

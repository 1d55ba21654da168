using GitSemver.Hosting;

namespace GitSemver.Tests.Support;

/// <summary>
/// For tests that need shell scripts, signals or file modes, and perhaps a program that not every system has.
/// </summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string program = "sh") =>
        Skip =
            OperatingSystem.IsWindows() || SearchPath.Find(program, EnvironmentVariables.OfThisProcess) is null
                ? $"Needs a Unix system with {program}."
                : null;
}

public sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix system." : null;
}

/// <summary>
/// For tests that must give files away or become another user. Add the trait User=Root, by which CI runs them as root.
/// </summary>
public sealed class RootFactAttribute : FactAttribute
{
    public RootFactAttribute() =>
        Skip = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? null : "Needs root on Linux.";
}

public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}

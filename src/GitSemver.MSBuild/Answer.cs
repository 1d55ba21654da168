using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.MSBuild;

/// <summary>How one run of <c>git-semver --output props</c> ended.</summary>
internal sealed class Answer(int exitCode, string output, string errors)
{
    public const int Done = 0,
        WrongSettings = 2,
        NoVersion = 3;

    private const string WarningLabel = "warning: ",
        ErrorLabel = "error: ";

    public int ExitCode => exitCode;

    public string Output => output;

    public IEnumerable<string> Warnings =>
        Messages.Where(IsWarning).Select(message => message.Substring(WarningLabel.Length));

    public string Error =>
        string.Join(
            " ",
            Messages
                .Where(message => !IsWarning(message))
                .Select(message => Regex.Replace(message, "^" + ErrorLabel, ""))
        );

    // The further lines of a message are indented.
    private string[] Messages =>
        Regex.Replace(errors, @"\r?\n +", " ").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>False where the tool could not start, or crashed.</summary>
    public bool IsGiven => exitCode is Done or WrongSettings or NoVersion;

    /// <param name="program">The native binary, or dotnet.</param>
    /// <param name="assembly">What dotnet is to run; null for the native binary.</param>
    /// <param name="folder">Where to ask.</param>
    /// <param name="branch">Empty to find it.</param>
    /// <param name="version">An override; empty for none.</param>
    /// <param name="isCancelled">Whether to stop it.</param>
    public static Answer Ask(
        string program,
        string? assembly,
        string folder,
        string branch,
        string version,
        Func<bool> isCancelled
    )
    {
        var info = new ProcessStartInfo(
            program,
            (assembly is null ? "" : $"\"{Path.GetFullPath(assembly)}\" ") + "--output props"
        )
        {
            WorkingDirectory = folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // Users' text goes through the environment, since this framework has no list of arguments.
        SetIfGiven(info, "GITSEMVER_BRANCH", branch);
        SetIfGiven(info, "GITSEMVER_OVERRIDE", version);

        using var process = Process.Start(info);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(100))
        {
            if (isCancelled())
            {
                process.Kill();
            }
        }

        return new Answer(process.ExitCode, output.Result, errors.Result);
    }

    public static Answer FromStrings(string[] parts) =>
        new(int.Parse(parts[0], CultureInfo.InvariantCulture), parts[1], parts[2]);

    public string[] ToStrings() => [exitCode.ToString(CultureInfo.InvariantCulture), output, errors];

    private static bool IsWarning(string message) => message.StartsWith(WarningLabel, StringComparison.Ordinal);

    private static void SetIfGiven(ProcessStartInfo info, string variable, string value)
    {
        if (value.Length > 0)
        {
            info.Environment[variable] = value;
        }
    }
}

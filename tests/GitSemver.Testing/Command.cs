using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Testing;

public sealed record Outcome(int Code, byte[] Bytes, string Errors)
{
    public string Output => Encoding.UTF8.GetString(Bytes).TrimEnd('\r', '\n');

    public string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    public Outcome OrThrow() => Code == 0 ? this : throw new InvalidOperationException(ToString());

    public override string ToString() => $"exit {Code}\n{Output}\n{Errors}";
}

/// <summary>
/// A program to run, untouched by the git settings and the CI system of the machine that runs the tests.
/// </summary>
public sealed partial record Command(string Program, string Folder, params string[] Arguments)
{
    public static string Dotnet { get; } =
        Path.GetFullPath(
            Path.Combine(
                RuntimeEnvironment.GetRuntimeDirectory(),
                "../../..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        );

    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    public byte[] Input { get; init; } = [];

    public TimeSpan Limit { get; init; } = TimeSpan.FromMinutes(15);

    /// <summary>Whether a variable of this machine could change what git, GitSemver or a nested build does.</summary>
    public static bool Interferes(string variable) => Interfering().IsMatch(variable);

    /// <summary>Splits at spaces, but not between single or double quotes.</summary>
    public static string[] Words(string line) => [.. Word().Matches(line).Select(word => word.Groups["text"].Value)];

    /// <summary>The same, with these variables too, each as NAME=value.</summary>
    public Command With(params string[] variables)
    {
        var all = Variables.ToDictionary();
        foreach (var pair in variables.Select(variable => variable.Split('=', 2)))
        {
            all[pair[0]] = pair[1];
        }

        return this with
        {
            Variables = all,
        };
    }

    /// <summary>The same, started by another program such as <c>env</c>.</summary>
    public Command Under(string starter, params string[] options) =>
        this with
        {
            Program = starter,
            Arguments = [.. options, Program, .. Arguments],
        };

    public Process Start()
    {
        var info = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in info.Environment.Keys.Where(Interferes).ToList())
        {
            info.Environment.Remove(name);
        }

        info.Environment["GIT_CONFIG_NOSYSTEM"] = "1";
        info.Environment["GIT_CONFIG_GLOBAL"] = Path.Combine(AppContext.BaseDirectory, "no-such-config");
        foreach (var (name, value) in Variables)
        {
            info.Environment[name] = value;
        }

        return Process.Start(info)!;
    }

    /// <exception cref="TimeoutException">It ran past its <see cref="Limit"/>, and was ended.</exception>
    public Outcome Run()
    {
        using var process = Start();
        using MemoryStream output = new(),
            errors = new();

        // Threads of their own, since tests that block the pool would starve tasks.
        Thread[] readers =
        [
            new(() => process.StandardOutput.BaseStream.CopyTo(output)),
            new(() => process.StandardError.BaseStream.CopyTo(errors)),
        ];
        Array.ForEach(readers, reader => reader.Start());
        process.StandardInput.BaseStream.Write(Input);
        process.StandardInput.Close();
        var isOverdue = !process.WaitForExit(Limit);
        if (isOverdue)
        {
            process.Kill(entireProcessTree: true);
        }

        Array.ForEach(readers, reader => reader.Join());
        return isOverdue
            ? throw new TimeoutException($"{Program} ran for over {Limit}.")
            : new Outcome(process.ExitCode, output.ToArray(), Encoding.UTF8.GetString(errors.ToArray()));
    }

    [GeneratedRegex(
        "^(GIT|MSBUILD|CI_|TEAMCITY|JENKINS|BITBUCKET|CIRCLE|BUILDKITE|APPVEYOR|SYSTEM_PULL|CHANGE_|GHPRB)"
            + "|^(CI|TF_BUILD|BUILD_SOURCEBRANCH|BRANCH_NAME|TAG_NAME|RUNNER_TEMP|AGENT_TEMPDIRECTORY)$"
            + "|^(BASH_ENV|EMAIL|VERSION|COLUMNS|NO_COLOR)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Interfering();

    [GeneratedRegex("""'(?<text>[^']*)'|"(?<text>[^"]*)"|(?<text>[^ ]+)""")]
    private static partial Regex Word();
}

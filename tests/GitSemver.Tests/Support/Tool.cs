using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using GitSemver.Cli;
using LibGit2Sharp;

namespace GitSemver.Tests.Support;

/// <summary>
/// Runs git-semver: in this process, or as the program that GITSEMVER_TEST_PROGRAM names, such as the native one.
/// Each run is compared with the <see cref="Baseline"/>, if there is one.
/// </summary>
internal static class Tool
{
    public const string NoGit = "PATH=";

    private static readonly string? Program = Environment.GetEnvironmentVariable("GITSEMVER_TEST_PROGRAM")
        is { Length: > 0 } path
        ? Checkout.PathOf(path)
        : null;

    public static string[] Engines => ["auto", "libgit2", "git"];

    /// <param name="repo">The working folder.</param>
    /// <param name="line">The arguments.</param>
    /// <param name="variables">Each as NAME=value.</param>
    public static Outcome Run(this Repo repo, string line = "", params string[] variables) =>
        Run(repo.AsProcess(line, variables));

    public static Outcome Run(Command command)
    {
        if (Baseline.Named is not { } baseline)
        {
            return RunUncompared(command);
        }

        // Under dotnet, the first argument is the tool's assembly.
        var arguments = Program is null ? command.Arguments[1..] : command.Arguments;
        return baseline.Compare(command with { Arguments = arguments }, () => RunUncompared(command));
    }

    /// <summary>For a run that cannot be undone: its folder is no test's own, or changes meanwhile.</summary>
    public static Outcome RunUncompared(Command command)
    {
        if (Program is not null)
        {
            return command.Run();
        }

        string? Variable(string name) =>
            command.Variables.GetValueOrDefault(name)
            ?? (
                name is "PATH" or "GIT_CONFIG_NOSYSTEM" or "GIT_CONFIG_GLOBAL"
                    ? Environment.GetEnvironmentVariable(name)
                    : null
            );
        using MemoryStream output = new(),
            errors = new();
        using var terminal = new Terminal(
            () => new MemoryStream(command.Input),
            output,
            errors,
            Variable,
            command.Folder
        );
        return new Outcome(
            CommandLine.Run(command.Arguments[1..], terminal),
            output.ToArray(),
            Encoding.UTF8.GetString(errors.ToArray())
        );
    }

    /// <summary>For what needs a process of its own: signals, races, and variables that git must see.</summary>
    public static Command AsProcess(this Repo repo, string line, params string[] variables)
    {
        var command = new Command(Program ?? typeof(Terminal).Assembly.Location, repo.Folder, Command.Words(line))
        {
            Limit = TimeSpan.FromMinutes(2),
        };
        return (Program is null ? command.Under(Command.Dotnet) : command).With(variables);
    }

    public static string Answer(this Repo repo, string line = "", params string[] variables) =>
        repo.Run(line, variables).OrThrow().Output;

    public static JsonElement Json(this Repo repo, string line = "") =>
        JsonElement.Parse(repo.Answer($"{line} --output json"));

    /// <summary>Every engine must give this version, without its metadata.</summary>
    public static Repo Builds(this Repo repo, string expected, string options = "")
    {
        Assert.All(Engines, engine =>
            Assert.Equal(expected, repo.Answer($"{options} --format {{SemVer}} --engine {engine}"))
        );
        return repo;
    }

    public static Repo Prints(this Repo repo, string line, string expected, params string[] variables)
    {
        Assert.Equal(expected, repo.Answer(line, variables));
        return repo;
    }

    public static Repo NeedsNoRelease(this Repo repo, string options = "")
    {
        var outcome = repo.Run($"tag --if-needed {options}");
        Assert.Equal((1, ""), (outcome.Code, outcome.Output));
        return repo;
    }

    public static Repo Refuses(this Repo repo, string line, int code, params string[] words)
    {
        repo.Run(line).IsError(code, words);
        return repo;
    }

    /// <summary>The exit code, no answer, and one message that holds these words.</summary>
    public static void IsError(this Outcome outcome, int code, params string[] words)
    {
        Assert.True(outcome.Code == code && outcome.Output.Length == 0, outcome.ToString());
        Assert.Single(outcome.Errors.Split('\n'), line =>
            line.StartsWith("error: ", StringComparison.Ordinal) || line.Contains("   at ", StringComparison.Ordinal)
        );
        Assert.All(words, word =>
            Assert.True(outcome.Errors.Contains(word, StringComparison.Ordinal), $"No '{word}' in: {outcome.Errors}")
        );
    }

    /// <summary>Each file with a hash of its content, to show that nothing changed.</summary>
    public static string[] Snapshot(this Repo repo) =>
        [
            .. Directory
                .GetFiles(repo.Folder, "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(file =>
                    $"{file} "
                    + $"{Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(file)))}"
                ),
        ];

    // What runs in this process, and the git that it starts, must not see this machine's settings either.
    [ModuleInitializer]
    internal static void Isolate()
    {
        foreach (
            var name in Environment
                .GetEnvironmentVariables()
                .Keys.Cast<string>()
                .Where(name => Command.Interferes(name) && !name.Contains("_TEST_", StringComparison.Ordinal))
        )
        {
            Environment.SetEnvironmentVariable(name, null);
        }

        Environment.SetEnvironmentVariable("GIT_CONFIG_NOSYSTEM", "1");
        Environment.SetEnvironmentVariable(
            "GIT_CONFIG_GLOBAL",
            Path.Combine(AppContext.BaseDirectory, "no-such-config")
        );
        foreach (
            var level in (ConfigurationLevel[])
                [ConfigurationLevel.System, ConfigurationLevel.Xdg, ConfigurationLevel.Global]
        )
        {
            GlobalSettings.SetConfigSearchPaths(level, AppContext.BaseDirectory);
        }
    }
}

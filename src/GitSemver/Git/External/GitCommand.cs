using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>Starts the installed git in one folder. Arguments go as a list, never through a shell.</summary>
internal sealed class GitCommand(RepositoryLayout layout, Host host, bool mayFetchObjects = false)
{
    public const string TimeoutVariable = "GITSEMVER_GIT_TIMEOUT";

    private readonly string? path = SearchPath.Find("git", host.Environment);

    public bool IsInstalled => path is not null;

    /// <summary>Runs a local command to its end.</summary>
    public GitResult Run(string[] arguments, string input = "")
    {
        using var process = Start(arguments);
        return process.Finish(RawText.Encode(input));
    }

    /// <summary>
    /// Runs a command that needs trees or files, which a partial clone may lack, and throws if it fails.
    /// </summary>
    public GitResult ReadFiles(string[] arguments, string input = "")
    {
        var result = Run(arguments, input);
        return result.Succeeded ? result : throw Explain(result);
    }

    public GitSemverException Explain(GitResult failed) => LackOfPartialClone() ?? failed.Failure();

    /// <summary>
    /// What a missing object means where git was told not to fetch it; null in a clone that should have them all.
    /// </summary>
    public GitSemverException? LackOfPartialClone() =>
        layout.IsPartial && !mayFetchObjects
            ? GitSemverException.Repository(
                "This partial clone lacks files that are needed. Run again with --fetch to let git fetch them."
            )
            : null;

    /// <summary>
    /// Removes a ref that was made a moment ago and must not stay, even where the work was cancelled.
    /// </summary>
    public void Withdraw(string refName) =>
        new GitCommand(layout, host with { Cancellation = default })
            .Run(["update-ref", "--no-deref", "-d", refName])
            .OrThrow();

    /// <summary>Starts a local command that only reads.</summary>
    public GitProcess Start(string[] arguments)
    {
        var info = Describe(arguments);
        info.Environment["GIT_OPTIONAL_LOCKS"] = "0";
        info.Environment["GIT_FLUSH"] = "0";
        info.Environment["GIT_NO_LAZY_FETCH"] = mayFetchObjects ? "0" : "1";

        // Comparing a whole work tree is the one local job that is rightly silent for long.
        return Launch(info, TimeoutOr(arguments.Contains("status") || mayFetchObjects ? 300 : 30), null);
    }

    /// <summary>
    /// Runs a command that may use the network, hooks or a signing key, and so may ask the user something.
    /// </summary>
    public GitResult RunForUser(string[] arguments, string input = "", Person? committer = null)
    {
        var info = Describe(arguments);
        if (committer is not null)
        {
            info.Environment["GIT_COMMITTER_NAME"] = committer.Name;
            info.Environment["GIT_COMMITTER_EMAIL"] = committer.Email;
        }

        var hasTerminal = !Console.IsInputRedirected && !Console.IsErrorRedirected;
        if (!hasTerminal)
        {
            info.Environment["GIT_TERMINAL_PROMPT"] = "0";
            info.Environment["GCM_INTERACTIVE"] = "never";
        }

        var progress = arguments.Contains("--progress") ? host.Progress : null;
        using var process = Launch(info, hasTerminal ? Timeout.InfiniteTimeSpan : TimeoutOr(600), progress);
        return process.Finish(RawText.Encode(input));
    }

    private TimeSpan TimeoutOr(int usualSeconds)
    {
        if (host.Environment[TimeoutVariable] is not { } text)
        {
            return TimeSpan.FromSeconds(usualSeconds);
        }

        if (
            !int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds)
            || seconds is < 1 or > 86400
        )
        {
            throw GitSemverException.Usage(
                $"{TimeoutVariable} is {Wording.Quote(text)}. Set it to a number of seconds, from 1 to 86400."
            );
        }

        return TimeSpan.FromSeconds(seconds);
    }

    private ProcessStartInfo Describe(string[] arguments)
    {
        var file = path
            ?? throw GitSemverException.Repository(
                "This needs the git command, which is not on PATH. Install git, or add its folder to PATH."
            );
        var info = new ProcessStartInfo(file, arguments)
        {
            WorkingDirectory = layout.Start,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // Git's reasons are quoted in our own messages, which are English.
            Environment = { ["LANGUAGE"] = "en" },
        };
        foreach (var (name, value) in layout.GitVariables)
        {
            info.Environment.Remove(name);
            if (value is not null)
            {
                info.Environment[name] = value;
            }
        }

        return info;
    }

    private GitProcess Launch(ProcessStartInfo info, TimeSpan timeout, Action<string>? progress)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return new GitProcess(info, timeout, progress, host.Cancellation);
        }
        catch (Win32Exception exception)
        {
            throw GitSemverException.Repository(
                $"{path} does not start: {exception.Message} Repair the installed git, or pass --engine libgit2."
            );
        }
    }
}

/// <param name="ExitCode">How git ended.</param>
/// <param name="Output">All of its standard output.</param>
/// <param name="Errors">The end of its standard error, without progress lines.</param>
internal sealed record GitResult(int ExitCode, string Output, string Errors)
{
    public bool Succeeded => ExitCode == 0;

    public string[] Lines => Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The parts of output that <c>-z</c> gives.</summary>
    public string[] Records => Output.Split('\0', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Git's own reason for failing, to quote in a message.</summary>
    public string Reason => Errors.Length > 0 ? Errors : $"git ended with exit code {ExitCode} and gave no reason";

    public bool Mentions(string words) => Errors.Contains(words, StringComparison.Ordinal);

    public GitResult OrThrow() => Succeeded ? this : throw Failure();

    public GitSemverException Failure() =>
        GitSemverException.Repository(
            $"git could not read the repository:\n{Reason}\nRun `git fsck` to look for damage; if there is none, check "
                + "the installed git or pass --engine libgit2."
        );
}

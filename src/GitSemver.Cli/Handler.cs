using System.CommandLine.Invocation;

namespace GitSemver.Cli;

/// <summary>What a command does. It returns the exit code.</summary>
internal sealed class Handler(Func<ParseResult, int> run) : SynchronousCommandLineAction
{
    public const int Done = 0;

    /// <summary>The answer is no: no match, not valid, a check failed, nothing to release.</summary>
    public const int No = 1;

    public const int Interrupted = 130;

    public override int Invoke(ParseResult parseResult) => run(parseResult);
}

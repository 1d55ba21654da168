using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using GitSemver.Cli.Commands;
using GitSemver.Serving;
using GitSemver.Text;

namespace GitSemver.Cli;

/// <summary>Puts the commands together, runs one, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            // Compiling the parser takes a quarter of the portable binary's time, so the lines that builds run go
            // without.
            return arguments switch
            {
                [] or ["version"] => VersionCommand.RunPlain(terminal, "text"),
                ["--output", ("json" or "env" or "props") and var form] => VersionCommand.RunPlain(terminal, form),

                ["--serve-msbuild"] => BuildServer.Serve(),

                // `git semver --help` never gets here, as git looks for a manual page, so `help` does the same.
                ["help", .. var topic] => ParseAndRun([.. topic, "--help"], terminal),
                _ => ParseAndRun(DescribeCommand.WithoutGreedyFlags(arguments), terminal),
            };
        }
        catch (GitSemverException exception)
        {
            terminal.Fail(exception.Message);
            return (int)exception.Kind;
        }
        catch (OperationCanceledException)
        {
            return Handler.Interrupted;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            terminal.Fail($"{exception.Message.TrimEnd('.')}. Check the file's permissions and the space on the disk.");
            return (int)FailureKind.Repository;
        }
    }

    private static int ParseAndRun(string[] arguments, Terminal terminal)
    {
        // A revision may start with @, which must not be read as a response file.
        var shared = new SharedOptions(terminal);
        var groups = CommandGroup.All(shared);
        var parsed = Build(shared, groups)
            .Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (
            parsed.Action is ParseErrorAction
            || (parsed.Action is Handler && StrayOption(parsed, arguments) is not null)
        )
        {
            throw GitSemverException.Usage(UsageFault(parsed, arguments));
        }

        return parsed.Action is Handler handler ? handler.Invoke(parsed) : PrintBuiltIn(parsed, groups, terminal);
    }

    private static Command Build(SharedOptions shared, List<CommandGroup> groups)
    {
        var root = new Command(
            "git-semver",
            "The SemVer version of any commit, from its tags and history. With no command, runs `version`."
        );
        foreach (var command in groups.SelectMany(group => group.Commands))
        {
            root.Add(command);
        }
        shared.AddTo(root);
        root.Add(new HelpOption());
        root.Add(new VersionOption());
        root.Action = new Handler(parsed => VersionCommand.Run(shared, parsed, revision: null));
        return root;
    }

    /// <summary>Help, and the tool's own version.</summary>
    private static int PrintBuiltIn(ParseResult parsed, List<CommandGroup> groups, Terminal terminal)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var code = parsed.Invoke(
            new InvocationConfiguration
            {
                Output = text,
                Error = text,
                EnableDefaultExceptionHandler = false,
            }
        );

        // Only the root's help lists commands, and it does so last.
        var parts = text.ToString().Split("\nCommands:\n");
        terminal.Print(parts.Length > 1 ? parts[0] + CommandGroup.Help(groups) : parts[0].TrimEnd());
        return code;
    }

    /// <summary>
    /// The parser takes an unknown option for an argument where one may stand. After <c>--</c> it is one.
    /// </summary>
    private static string? StrayOption(ParseResult parsed, string[] arguments) =>
        Array.Exists(arguments, word => word.StartsWith('-'))
            ? parsed
                .CommandResult.Children.OfType<ArgumentResult>()
                .SelectMany(result => result.Tokens)
                .Select(token => token.Value)
                .Concat(parsed.UnmatchedTokens)
                .FirstOrDefault(word =>
                    word is ['-', _, ..] && arguments.TakeWhile(each => each != "--").Contains(word)
                )
            : null;

    private static string UsageFault(ParseResult parsed, string[] arguments)
    {
        var (command, root) = (parsed.CommandResult.Command, parsed.RootCommandResult.Command);
        var help = $"See `git semver {(command == root ? "" : command.Name + " ")}-h`.";
        if (StrayOption(parsed, arguments) is { } option)
        {
            var suggestion = Spelling.Suggestion(option, command.Options.Select(each => each.Name));
            return $"There is no option {Spelling.Quote(option)} here.{suggestion} {help}";
        }

        if (command == root && parsed.UnmatchedTokens is [var word, ..])
        {
            var suggestion = Spelling.Suggestion(word, root.Subcommands.Select(each => each.Name));
            return $"There is no command {Spelling.Quote(word)}.{suggestion} {help}";
        }

        return $"{parsed.Errors[0].Message.TrimEnd('.')}. {help}";
    }
}

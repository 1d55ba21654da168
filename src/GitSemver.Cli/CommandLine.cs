using System.CommandLine.Help;
using System.CommandLine.Invocation;
using GitSemver.Application;
using GitSemver.Cli.Commands;
using GitSemver.Cli.Output;
using GitSemver.Cli.Usage;

namespace GitSemver.Cli;

/// <summary>Puts the commands together, runs one, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    private const string MoreHelp = "`git semver help COMMAND` shows a command's examples and options.";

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
                ["help", "help"] => ParseAndRun(["--help"], terminal),
                ["help", .. var topic] => ParseAndRun([.. topic, "--help"], terminal),
                _ => ParseAndRun(DescribeCommand.WithoutGreedyFlags(arguments), terminal),
            };
        }
        catch (GitSemverException exception)
        {
            terminal.Report(exception.Diagnostic);
            return (int)exception.Kind;
        }
        catch (OutOfMemoryException)
        {
            terminal.Fail("There is not enough memory to read this repository. Raise the limit of the job or shell.");
            return (int)FailureKind.Repository;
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
        var line = new TypedLine(parsed, arguments);
        Misplaced Misplaced() => new(line, word => shared.IsRevision(parsed, word));
        var asksAboutUnknown = parsed.Action is HelpAction && line.CommandWord is null && line.Arguments.Count > 0;
        var hasStrayOption = parsed.Action is Handler && line.StrayOption is not null;
        if (parsed.Action is ParseErrorAction || hasStrayOption || asksAboutUnknown)
        {
            var help = $"See `git semver {(line.CommandWord is null ? "" : line.Command.Name + " ")}-h`.";
            throw GitSemverException.Usage($"{UsageFault(line, Misplaced())} {help}");
        }

        try
        {
            return parsed.Action is Handler handler ? handler.Invoke(parsed) : PrintBuiltIn(line, groups, terminal);
        }
        catch (GitSemverException failure) when (failure.Kind == FailureKind.Usage)
        {
            throw GitSemverException.Usage(Misplaced().Explain() ?? failure.Message);
        }
    }

    private static Command Build(SharedOptions shared, List<CommandGroup> groups)
    {
        var root = new Command(
            "git-semver",
            "The SemVer version of any commit, from its tags and history. With no command, runs `version`."
        );
        foreach (var command in groups.SelectMany(group => group.Commands))
        {
            shared.MoveLast(command);
            root.Add(command);
        }

        shared.AddTo(root);
        root.Add(new HelpOption { Action = new HelpAction { MaxWidth = shared.Terminal.Screen.Width } });
        root.Add(new VersionOption());
        root.Action = new Handler(parsed => VersionCommand.Run(shared, parsed, revision: null));
        return root;
    }

    /// <summary>Help, and the tool's own version.</summary>
    private static int PrintBuiltIn(TypedLine line, List<CommandGroup> groups, Terminal terminal)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var code = line.Parsed.Invoke(
            new InvocationConfiguration
            {
                Output = text,
                Error = text,
                EnableDefaultExceptionHandler = false,
            }
        );

        // Help has a description, the usage, and then lists. Only the root's has commands, as its last list.
        var screen = terminal.Screen;
        var sections = text.ToString().TrimEnd().Split("\n\n");
        if (sections is [var description, var usage, .. var lists])
        {
            var examples = Examples.Of(line.CommandWord is null ? null : line.Command.Name, screen);
            sections = line.CommandWord is null
                ? [description, usage, examples, screen.Wrap(CommandGroup.Help(groups)), .. lists[..^1], MoreHelp]
                : [description, usage, examples, .. lists];
        }

        var lines = string.Join("\n\n", sections).Split('\n');
        terminal.Print(lines.Select(row => row is [not ' ', .., ':'] ? screen.Paint(row, Style.Bold) : row));
        return code;
    }

    private static string UsageFault(TypedLine line, Misplaced misplaced)
    {
        var option = UnknownWords.OptionIn(line);
        if (line.CommandWord is null && line.Arguments is [var word, ..] && word != option)
        {
            return UnknownWords.AboutCommand(word, line, misplaced);
        }

        if (option is not null)
        {
            return UnknownWords.AboutOption(option, line);
        }

        return misplaced.Explain() ?? $"{line.Parsed.Errors[0].Message.TrimEnd('.')}.";
    }
}

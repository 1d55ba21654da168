using GitSemver.Text;

namespace GitSemver.Cli;

/// <summary>
/// The options that several commands take. Each may also stand before the command, as git's <c>-C</c> does.
/// </summary>
internal sealed class SharedOptions(Terminal terminal)
{
    private readonly Option<string[]> folder = new("-C")
    {
        HelpName = "DIR",
        Description = "Work in this folder.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> config = new("--config")
    {
        HelpName = "FILE",
        Description = "Read this file in place of version.yml.",
    };
    private readonly Option<string> branch = new("--branch")
    {
        HelpName = "NAME",
        Description = "Apply this branch's rules. Also GITSEMVER_BRANCH.",
    };
    private readonly Option<bool> fetch = new("--fetch")
    {
        Description = "First fetch all history, tags and branches.",
        Arity = ArgumentArity.Zero,
    };
    private readonly Option<string> engine = new("--engine")
    {
        HelpName = "auto|libgit2|git",
        Description = "What reads the repository. Also GITSEMVER_ENGINE.",
    };

    public Terminal Terminal => terminal;

    public Option<string> Output { get; } =
        new("--output", "-o") { HelpName = "text|json|env|props", Description = "The form of the answer." };

    /// <summary>For commands whose answer is not a set of variables.</summary>
    public Option<string> TextOrJson { get; } =
        new("--output", "-o") { HelpName = "text|json", Description = "The form of the answer." };

    public Option<string> Format { get; } =
        new("--format")
        {
            HelpName = "TEMPLATE",
            Description = "Print a template, such as {Major}.{Minor} or {Sha:12}.",
        };

    public Option<bool> All { get; } =
        new("--all") { Description = "Answer for every project of a monorepo.", Arity = ArgumentArity.Zero };

    public Option<string> Metadata { get; } =
        new("--metadata")
        {
            HelpName = "TEXT",
            Description = "Use this build metadata, such as a CI run's id. Also GITSEMVER_METADATA.",
        };

    public Option<string> Override { get; } =
        new("--override")
        {
            HelpName = "VERSION",
            Description = "Use this version, whatever the history says. Also GITSEMVER_OVERRIDE.",
        };

    /// <summary>A command that reads a repository.</summary>
    public Command Command(string name, string description, params Option[] more) =>
        AddTo(new Command(name, description), more);

    public Command AddTo(Command root) => AddTo(root, [Output, Format, Override, Metadata, All]);

    /// <summary>Help lists a command's options in this order, and its own matter most.</summary>
    public void MoveLast(Command command)
    {
        Option[] shared = [All, Output, TextOrJson, Format, Override, Metadata, folder, config, branch, fetch, engine];
        foreach (var option in shared.Where(command.Options.Remove))
        {
            command.Add(option);
        }
    }

    public Versioner Open(ParseResult parsed, string? ciProvider = null)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.GetValue(All) && !command.Options.Contains(All))
        {
            throw GitSemverException.Usage(
                $"{command.Name} answers for one project, so it takes no --all. Name the project with -C."
            );
        }

        var options = new VersionerOptions
        {
            ConfigFile = parsed.GetValue(config),
            Branch = parsed.GetValue(branch),
            Override = parsed.GetValue(Override),
            Metadata = parsed.GetValue(Metadata),
            Engine = parsed.GetValue(engine) is { } name ? VersionerOptions.ParseEngine(name) : null,
            Fetch = parsed.GetValue(fetch),
            CiProvider = ciProvider,
        };
        return terminal.Open(options, parsed.GetValue(folder) ?? []);
    }

    /// <summary>For wording an error, so it fetches nothing and never fails.</summary>
    public bool IsRevision(ParseResult parsed, string word)
    {
        try
        {
            using var versioner = terminal.Open(new VersionerOptions(), parsed.GetValue(folder) ?? []);
            return versioner.Inspect.HasCommit(word);
        }
        catch (Exception exception) when (exception is GitSemverException or InvalidOperationException)
        {
            return false;
        }
    }

    public bool WantsJson(ParseResult parsed) =>
        Choices.OneOf(parsed.GetValue(TextOrJson) ?? parsed.GetValue(Output) ?? "text", "--output", "text", "json")
        == "json";

    private Command AddTo(Command command, Option[] more)
    {
        foreach (var option in (Option[])[.. more, folder, config, branch, fetch, engine])
        {
            command.Add(option);
        }

        return command;
    }
}

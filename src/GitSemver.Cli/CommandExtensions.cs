namespace GitSemver.Cli;

/// <summary>Short ways to add options and arguments to a command.</summary>
internal static class CommandExtensions
{
    public static Option<bool> Flag(this Command command, string name, string description) =>
        command.With(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public static Option<string> Value(
        this Command command,
        string name,
        string valueName,
        string description,
        params string[] aliases
    ) => command.With(new Option<string>(name, aliases) { HelpName = valueName, Description = description });

    public static Argument<string> Required(this Command command, string name, string description) =>
        command.Taking(new Argument<string>(name) { Description = description });

    public static Argument<string?> Optional(this Command command, string name, string description) =>
        command.Taking(new Argument<string?>(name) { Description = description, Arity = ArgumentArity.ZeroOrOne });

    public static Argument<string[]> Many(this Command command, string name, string description) =>
        command.Taking(new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.ZeroOrMore });

    public static Command Runs(this Command command, Func<ParseResult, int> run)
    {
        command.Action = new Handler(run);
        return command;
    }

    public static Option<T> With<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }

    private static Argument<T> Taking<T>(this Command command, Argument<T> argument)
    {
        command.Add(argument);
        return argument;
    }
}

namespace GitSemver.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "validate",
            "Exit 0 if each is a strict SemVer 2.0.0 version; else say why, and exit 1."
        );
        var versions = command.Many("VERSION", "The versions, with no leading v.");
        versions.Arity = ArgumentArity.OneOrMore;
        return command.Runs(parsed =>
            parsed
                .GetRequiredValue(versions)
                .Max(text =>
                {
                    try
                    {
                        terminal.Print(SemanticVersion.Parse(text).ToString());
                        return Handler.Done;
                    }
                    catch (FormatException exception)
                    {
                        terminal.Note(
                            exception.Message
                                + (
                                    SemanticVersion.TryCoerce(text, out var nearest) && text.Length < 100
                                        ? $" The nearest version is {nearest}."
                                        : ""
                                )
                        );
                        return Handler.No;
                    }
                })
        );
    }
}

namespace GitSemver.Cli.Commands;

internal static class CoerceCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "coerce",
            "Print the nearest valid version to some text, such as 2.1.0-pre5 for v2.1pre5."
        );
        var text = command.Required("TEXT", "Anything with a number in it.");
        return command.Runs(parsed =>
        {
            try
            {
                terminal.Print(SemanticVersion.Coerce(parsed.GetRequiredValue(text)).ToString());
                return Handler.Done;
            }
            catch (FormatException exception)
            {
                throw GitSemverException.Usage($"{exception.Message} Give text such as v1.2.");
            }
        });
    }
}

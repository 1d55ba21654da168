using GitSemver.Text;

namespace GitSemver.Cli.Usage;

/// <summary>What to say of an option or a command that we do not have.</summary>
internal static class UnknownWords
{
    /// <summary>The line's first unknown option, which may be in GitVersion's style, as <c>/output</c>.</summary>
    public static string? OptionIn(TypedLine line) =>
        line.StrayOption ?? line.Arguments.Find(word => word is ['/', _, ..] && OursFor(word, line) is not null);

    public static string AboutOption(string typed, TypedLine line)
    {
        var name = typed.Split('=')[0];
        var fault = $"There is no option {Wording.Quote(name)} here.";
        if (OursFor(name, line) is not { } ours)
        {
            var known = line.Command.Options.Where(option => !option.Hidden).Select(option => option.Name);
            return fault + Suggestion(name, known);
        }

        var meant = line.With(typed, typed.Split('=', 2));
        if (ours.Contains('_', StringComparison.Ordinal))
        {
            var value = meant.After(name) ?? "NAME";
            (meant, ours) = (meant.With(value), Filled(ours, value));
        }

        var words = ours.Split(' ');
        if (line.Root.Subcommands.Any(command => command.Name == ours))
        {
            return $"{fault} Run `git semver {ours}`.";
        }

        var takers = line
            .Root.Subcommands.Where(command => Takes(command, words[0]))
            .Select(command => command.Name)
            .ToList();
        if (Takes(line.Command, words[0]))
        {
            return $"{fault} Did you mean {meant.With(name, words)}?";
        }

        return takers.Count == 0 ? fault : $"{fault} `{ours}` goes with {string.Join(", ", takers)}.";
    }

    public static string AboutCommand(string typed, TypedLine line, Misplaced misplaced)
    {
        var fault = $"There is no command {Wording.Quote(typed)}.";
        if (OtherSpellings.AllCommands.Ours(typed) is { } ours)
        {
            return $"{fault} Did you mean {line.With(typed, ours.Split(' '))}?";
        }

        var names = line.Root.Subcommands.SelectMany(command => command.Aliases.Prepend(command.Name)).Append("help");
        return fault + (misplaced.AsCommand(typed) is { } meant ? $" Did you mean {meant}?" : Suggestion(typed, names));
    }

    /// <summary>From the table, or else the option of that name which some command has.</summary>
    private static string? OursFor(string option, TypedLine line)
    {
        var name = option.TrimStart('-', '/');
        var ours = line.Root.Subcommands.SelectMany(command => command.Options).Where(option => !option.Hidden);
        return OtherSpellings.AllOptions.Ours(name) ?? ours.FirstOrDefault(option => option.Name == "--" + name)?.Name;
    }

    private static string Filled(string ours, string value) =>
        OtherSpellings.AllVariables.Ours(value) is { } template
            ? ours.Replace("{_}", template, StringComparison.Ordinal)
            : ours.Replace("_", value, StringComparison.Ordinal);

    private static bool Takes(Command command, string word) =>
        word.StartsWith('-')
            ? command.Options.Any(option => option.Name == word)
            : command.Arguments.Any(argument =>
                argument.Name.Split('|').Contains(word is [>= '0' and <= '9', ..] ? "VERSION" : word)
            );

    /// <summary>A slip, or the start of just one name.</summary>
    private static string Suggestion(string word, IEnumerable<string> names)
    {
        var begun = names.Where(name => name.StartsWith(word, StringComparison.Ordinal)).ToList();
        return begun is [var only] && word.TrimStart('-').Length > 2
            ? $" Did you mean '{only}'?"
            : Wording.Suggestion(word, names);
    }
}

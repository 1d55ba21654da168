using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class CompletionCommand
{
    // Each script hands the words so far to `completion --words`, and so never goes stale.
    private const string Bash = """
        _git_semver() {
          local first=1
          [[ ${COMP_WORDS[0]} == *git-semver ]] ||
            while (( first < COMP_CWORD )) && [[ ${COMP_WORDS[first++]} != semver ]]; do :; done
          COMPREPLY=($(git-semver completion --words -- "${COMP_WORDS[@]:first:COMP_CWORD-first+1}" 2>/dev/null))
        }
        complete -o default -F _git_semver git-semver
        """;

    private const string Zsh = """
        _git-semver() {
          local -a found=(${(f)"$(git-semver completion --words -- "${(@)words[2,CURRENT]}" 2>/dev/null)"})
          compadd -a found || _files
        }
        compdef _git-semver git-semver
        """;

    private const string Fish = """
        function __git_semver -a name
          set -l before (commandline -opc)
          set -l last (contains -i -- "$name" $before; or echo 1)
          set -e before[1..$last]
          set -l word (commandline -ct)
          git-semver completion --words -- $before "$word" 2>/dev/null | string match '*'
          or __fish_complete_path "$word"
        end
        complete -c git-semver -f -a '(__git_semver git-semver)'
        complete -c git -n '__fish_git_using_command semver' -f -a '(__git_semver semver)'
        """;

    private const string PowerShell = """
        Register-ArgumentCompleter -Native -CommandName git-semver -ScriptBlock {
          param($word, $ast, $cursor)
          # Without @(), one word would be a string, and be passed on letter by letter.
          $before = @($ast.CommandElements | Select-Object -Skip 1 |
            Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { "$_" })
          git-semver completion --words '--' @before "$word " 2>$null
        }
        """;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("completion", "Print the script that gives a shell tab completion.");
        var arguments = command.Many("bash|zsh|fish|powershell", "The shell.");
        var words = command.Flag("--words", "");
        words.Hidden = true;
        return command.Runs(parsed =>
        {
            var given = parsed.GetValue(arguments) ?? [];
            terminal.Print(
                parsed.GetValue(words)
                    ? Complete(parsed.RootCommandResult.Command, given)
                    : [Script(string.Join(' ', given))]
            );
            return Handler.Done;
        });
    }

    private static string Script(string shell) =>
        Choices.OneOf(shell, "The shell", "bash", "zsh", "fish", "powershell") switch
        {
            "bash" => Bash,
            "zsh" => Zsh,
            "fish" => Fish,
            _ => PowerShell,
        };

    /// <summary>
    /// What the last word could become. The choices of an option or argument are those that its help shows between
    /// bars.
    /// </summary>
    private static IEnumerable<string> Complete(Command root, string[] words)
    {
        var (before, typed) = words is [.. var rest, var last] ? (rest, last.Trim()) : ([], "");
        var command = root.Parse(
            before,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        ).CommandResult.Command;
        var option = command.Options.FirstOrDefault(candidate =>
            candidate.Arity.MaximumNumberOfValues > 0
            && before is [.., var name]
            && (candidate.Name == name || candidate.Aliases.Contains(name))
        );
        var choices = option is not null ? ChoicesIn(option.HelpName) : WordsOf(command, typed);
        return choices
            .Where(choice => choice.StartsWith(typed, StringComparison.Ordinal))
            .Distinct()
            .Order(StringComparer.Ordinal);
    }

    private static IEnumerable<string> WordsOf(Command command, string typed) =>
        typed.StartsWith('-')
            ? command.Options.Where(flag => !flag.Hidden).Select(flag => flag.Name).Append("--help")
            : command
                .Subcommands.Select(subcommand => subcommand.Name)
                .Concat(command.Arguments.SelectMany(argument => ChoicesIn(argument.Name)));

    private static IEnumerable<string> ChoicesIn(string? names) =>
        (names ?? "").Split('|').Where(name => name is [>= 'a' and <= 'z', ..]);
}

namespace GitSemver.Tests.Commands;

public class CompletionTests : Scenario
{
    [Theory]
    [InlineData("n", "next-version\nnotes")]
    [InlineData("tag --p", "--pre\n--push")]
    [InlineData("-C here next m", "major\nminor")]
    [InlineData("version --engine ''", "auto\ngit\nlibgit2")]
    public void Completion_offers_commands_options_and_choices(string words, string expected) =>
        Nowhere.Prints($"completion --words -- {words}", expected);

    [UnixFact("bash")]
    public void The_bash_script_completes_through_git_too()
    {
        var script =
            Nowhere.Answer("completion bash")
            + "\nCOMP_WORDS=(git semver tag --dr); COMP_CWORD=3; _git_semver; echo \"${COMPREPLY[@]}\"";
        Assert.Equal("--dry-run", Shell("bash", "-c", script));
    }

    [UnixFact("fish")]
    public void The_fish_script_completes_words_and_files_and_through_git_too()
    {
        const string script = "git-semver completion fish | source; complete --do-complete $argv[1]";
        Nowhere.Write("package.json", "{}");
        Assert.Equal("tag", Shell("fish", "-c", script, "git-semver ta"));
        Assert.Equal("major\nminor\npatch", Shell("fish", "-c", script, "git-semver tag "));
        Assert.Equal("--dry-run", Shell("fish", "-c", script, "git -C . semver tag --dr"));
        Assert.Equal("package.json", Shell("fish", "-c", script, "git-semver stamp pack"));
    }

    [UnixFact("zsh")]
    public void The_zsh_script_completes_words_and_files_and_through_git_too()
    {
        // Zsh completes only at a terminal. There, a tab completes the line, and Ctrl+G prints it and ends the shell.
        const string script = """
            zmodload zsh/zpty
            zpty shell zsh -f -i
            zpty -w shell 'autoload compinit; compinit -D -u; source <(git-semver completion zsh)'
            zpty -w shell 'show() { print -r -- "<<$BUFFER>>"; exit }; zle -N show; bindkey "^G" show'
            zpty -w -n shell "$1"$'\t\a'
            zpty -r shell screen '*<<git*>>*'
            print -r -- ${${screen##*<<}%% >>*}
            """;
        string Completed(string line) => Shell("zsh", "-f", "-c", script, "zsh", line);

        Nowhere.Write("package.json", "{}");
        Assert.Equal("git-semver tag", Completed("git-semver ta"));
        Assert.Equal("git -C . semver tag --dry-run", Completed("git -C . semver tag --dr"));
        Assert.Equal("git-semver stamp package.json", Completed("git-semver stamp pack"));
    }

    /// <summary>Runs a shell that finds the command on its PATH, and none of the user's settings.</summary>
    private string Shell(params string[] line)
    {
        var program = Nowhere.AsProcess("");
        var path = PathWith(
            "git-semver",
            $"exec '{string.Join("' '", program.Arguments.Prepend(program.Program))}' \"$@\""
        );
        string[] variables = [path, $"XDG_CONFIG_HOME={Scratch.Root}", $"XDG_DATA_HOME={Scratch.Root}"];
        var shell = new Command("env", Nowhere.Folder, [.. variables, .. line]) { Limit = TimeSpan.FromMinutes(2) };
        return shell.Run().OrThrow().Output;
    }
}

using System.Text.RegularExpressions;
using GitSemver.Cli.Output;

namespace GitSemver.Tests.Commands;

/// <summary>What a person sees in a real terminal of 80 columns, and what a pipe does not get.</summary>
public partial class TerminalTests : Scenario
{
    [LinuxFact]
    public void A_release_says_what_it_did_or_would_do()
    {
        var clone = Clone(from: Clone("--bare", Fixture("simple")));
        Assert.Equal(
            "Would tag d922d05 as v1.3.0, and push it to origin. Nothing was changed.\nv1.3.0",
            Seen(clone, "tag --push --dry-run")
        );
        Assert.Equal(
            "Tagged d922d05 as v1.3.0. To push it to origin, run this again with --push.\nv1.3.0",
            Seen(clone, "tag")
        );
        Assert.Equal("d922d05 has the tag v1.3.0 already. Pushed it to origin.\nv1.3.0", Seen(clone, "tag --push"));
        Assert.Empty(clone.Run("tag --push").OrThrow().Errors);
    }

    [LinuxFact]
    public void The_other_commands_that_write_say_so_too()
    {
        Fixture("release-branches").Write("package.json", """{ "version": "0.0.0" }""");
        Assert.Equal("Made the branch release/1.4 at 05e0915.\nrelease/1.4", Seen(Repo, "branch"));
        Assert.StartsWith("Would commit CHANGELOG.md on this branch.", Seen(Repo, "prepare --dry-run"));
        Assert.Matches(@"^Stamped 1 file.*\npackage\.json$", Seen(Repo, "stamp package.json"));
    }

    [LinuxFact]
    public void Colour_changes_no_text_and_can_be_turned_off()
    {
        Fixture("simple").Tag("v1.1.0");
        Assert.All(["check", "log", "explain", "help log"], line =>
        {
            var coloured = Seen(Repo, line);
            Assert.Matches(Colour(), coloured);
            Assert.Equal(Colour().Replace(coloured, ""), Seen(Repo, line, "NO_COLOR=1"));
            Assert.DoesNotContain('\e', Repo.Run(line).Output);
        });
    }

    [LinuxFact]
    public void A_message_fits_the_window()
    {
        var lines = Seen(Fixture("api").Switch("flush"), "tag", "NO_COLOR=1").Split('\n');
        Assert.InRange(lines.Max(line => line.Length), 70, 80);
        Assert.Contains(lines, line => line.Contains("`BREAKING CHANGE:`", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("aaaa bbbb cccc dddd eeee", "aaaa bbbb cccc dddd\n  eeee")]
    [InlineData("Run `git tag -d v1.2.3` first.", "Run\n  `git tag -d v1.2.3`\n  first.")]
    [InlineData("Write <Item Name=\"a\" Value=\"b\" />. Ok", "Write\n  <Item Name=\"a\" Value=\"b\" />.\n  Ok")]
    [InlineData("base  aaaa bbbb cccc dddd", "base  aaaa bbbb cccc\n      dddd")]
    [InlineData("\e[31maaaa\e[0m bbbb cccc dddd", "\e[31maaaa\e[0m bbbb cccc dddd")]
    public void Lines_break_between_words_but_not_in_what_is_copied(string text, string wrapped) =>
        Assert.Equal(wrapped, new Screen(20, HasColour: true).Wrap(text));

    [LinuxFact]
    public void The_picture_in_the_README_is_current()
    {
        var tool = Nowhere.AsProcess("");
        var drawn = tool.Under("bash", Checkout.PathOf("eng/picture")).Run().OrThrow().Output;
        Assert.Equal(Checkout.Read("docs/terminal.svg").TrimEnd(), drawn);
    }

    private static string Seen(Repo repo, string line, params string[] variables)
    {
        var tool = repo.AsProcess(line, ["TERM=xterm", "NO_COLOR=", "COLUMNS=", .. variables]);
        var words = string.Join(' ', tool.Arguments.Prepend(tool.Program).Select(word => $"'{word}'"));
        var typed = tool with { Program = "script", Arguments = ["-qec", $"stty cols 80; {words}", "/dev/null"] };
        return NotShown().Replace(typed.Run().Output, "");
    }

    [GeneratedRegex("\e\\[[0-9]+m")]
    private static partial Regex Colour();

    /// <summary>The keypad's mode, which .NET sets, and a line of progress that was cleared.</summary>
    [GeneratedRegex("\e\\[\\?1h\e=|.*\r\e\\[K|\r")]
    private static partial Regex NotShown();
}

namespace GitSemver.Tests.Commands;

public class UsageTests : Scenario
{
    [Theory]
    [InlineData("explian", "Did you mean 'explain'?")]
    [InlineData("version --fromat x", "Did you mean '--format'?")]
    [InlineData("version no-such-branch", "names no commit")]
    [InlineData("version -- --all", "names no commit")]
    [InlineData("version @file", "names no commit")]
    [InlineData("--output yaml", "text, json, env, props")]
    [InlineData("--output json --format {Major}", "Leave out one")]
    [InlineData("--engine jgit", "auto, libgit2 or git")]
    [InlineData("--override 1.x", "The override")]
    [InlineData("-C /no/such/place", "no folder")]
    [InlineData("log -n many", "git semver log -h")]
    [InlineData("describe --dirty HEAD", "cannot go with a revision")]
    [InlineData("next huge", "major, minor, patch")]
    [InlineData("next --pre beta --final", "opposite")]
    [InlineData("tag 2.0.0 --pre beta", "named version")]
    [InlineData("tag --lightweight --sign", "no signature")]
    [InlineData("tag --push --remote=--upload-pack=x", "not a remote")]
    [InlineData("ci", "No CI system")]
    public void Wrong_usage_names_the_fix(string line, string words) => Fixture("simple").Refuses(line, 2, words);

    [Fact]
    public void With_no_repository_or_no_commit()
    {
        Nowhere.Refuses("", 3, "no git repository", "--override");
        Assert.All(Tool.Engines, engine => Repo.Refuses($"--engine {engine}", 3, "no commit on main"));
    }

    [Fact]
    public void Shared_options_may_stand_before_the_command() =>
        Nowhere.Prints($"-C '{Fixture("simple").Folder}' --engine git --format {{Height}} version HEAD~1", "1");

    [Fact]
    public void Every_command_has_help_and_a_row_in_the_manual()
    {
        var commands = Nowhere.Run("completion --words -- ''").OrThrow().Lines;
        Assert.Contains("next-version", commands);
        Assert.All(commands, command =>
        {
            Assert.Contains($"git-semver {command}", Nowhere.Answer($"help {command}"));
            Assert.Contains($"\n| `{command}", Checkout.Read("docs/commands.md"));
            Assert.All(Nowhere.Run($"completion --words -- {command} --").Lines, option =>
                Assert.Contains(option, Checkout.Read("docs/commands.md"))
            );
        });
    }
}

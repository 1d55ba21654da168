using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Tests.Commands;

public class WrongWordTests : Scenario
{
    public WrongWordTests() => Repo.Commit().Tag("v1.2.3").Commit("fix: a").Commit("fix: b");

    [Theory]
    [InlineData("tag mnior", "minor")]
    [InlineData("nxt", "next")]
    [InlineData("tga", "tag")]
    [InlineData("Verison", "version")]
    [InlineData("next-verison --pre rc", "next-version")]
    [InlineData("desc", "describe")]
    [InlineData("tag --dry", "--dry-run")]
    [InlineData("tag --if-neded", "--if-needed")]
    [InlineData("--fromat=x", "--format")]
    [InlineData("hotfix", null)]
    [InlineData("compute", null)]
    [InlineData("lag", null)]
    [InlineData("tag mijor", null)]
    [InlineData("tag --force", null)]
    [InlineData("tag -x", null)]
    public void A_slip_gets_the_word_that_was_meant_or_none(string line, string? meant)
    {
        var outcome = Repo.Run(line);
        outcome.IsError(2);
        Assert.Equal(meant ?? "", Regex.Match(outcome.Errors, "Did you mean .(.*?).\\?").Groups[1].Value);
    }

    [Theory]
    [InlineData("release --dry-run", "tag --dry-run")]
    [InlineData("changelog", "notes --changelog")]
    [InlineData("--json", "--output json")]
    [InlineData("list --json", "list --output json")]
    [InlineData("/output json", "--output json")]
    [InlineData("/showvariable SemVer", "--format '{SemVer}'")]
    [InlineData("/showvariable MajorMinorPatch", "--format '{Major}.{Minor}.{Patch}'")]
    [InlineData("tag --rc", "tag --pre rc")]
    [InlineData("tag --preid=beta", "tag --pre beta")]
    [InlineData("tag --minor", "tag minor")]
    [InlineData("tag --release-as 2.0.0", "tag 2.0.0")]
    [InlineData("tag beta", "tag --pre beta")]
    [InlineData("tag minor rc.1", "tag minor --pre rc.1")]
    [InlineData("tag --pre minor", "tag minor")]
    [InlineData("next 2.0.0", "tag 2.0.0 --dry-run")]
    [InlineData("patch", "next-version patch")]
    [InlineData("beta", "next-version --pre beta")]
    [InlineData("main", "version main")]
    [InlineData("HEAD~1 --output json", "version 'HEAD~1' --output json")]
    [InlineData("version minor", "next-version minor")]
    [InlineData("bump", "next-version")]
    [InlineData("bump minor", "next-version minor")]
    [InlineData("bump 1.2.3 minor", "bump minor 1.2.3")]
    [InlineData("bump beta 1.2.3", "bump prerelease --pre beta 1.2.3")]
    [InlineData("locate HEAD", "version HEAD")]
    [InlineData("notes v1.2.3", "notes --to v1.2.3")]
    [InlineData("notes v1.2.3..", "notes --from v1.2.3 --to HEAD")]
    [InlineData("notes v1.2.3 main", "notes --from v1.2.3 --to main")]
    [InlineData("check v1.2.3", "check --since v1.2.3")]
    [InlineData("check 'fix: a'", "check --message 'fix: a'")]
    [InlineData("ci teamcity", "ci --provider teamcity")]
    public void A_foreign_or_misplaced_word_gets_a_line_that_works(string line, string meant) =>
        Repo.Refuses(line, 2, $"Did you mean `git semver {meant}`?").Answer(meant);

    [Theory]
    [InlineData("--push", "`--push` goes with tag, prepare, branch.")]
    [InlineData("--beta", "`--pre beta` goes with next-version, tag, prepare, bump.")]
    [InlineData("tag 2.0.0 HEAD~1", "`git checkout 'HEAD~1'` and then `git semver tag 2.0.0`")]
    public void A_word_that_needs_another_command_names_it(string line, string words) => Repo.Refuses(line, 2, words);

    [Fact]
    public void Every_spelling_in_the_table_stays_an_error_and_leads_to_one_of_ours()
    {
        Assert.All(OtherSpellings.AllCommands, pair =>
            Repo.Refuses(pair.Theirs, 2, $"`git semver {pair.Ours}`")
        );
        Assert.All(OtherSpellings.AllCommands, pair =>
            Assert.Contains($"git-semver {pair.Ours.Split(' ')[0]} ", Repo.Answer($"help {pair.Ours}"))
        );
        Assert.All(OtherSpellings.AllOptions, pair =>
            Assert.Matches("Did you mean `|Run `|goes with", Repo.Run($"tag --{pair.Theirs} minor").Errors)
        );
        Assert.All(OtherSpellings.AllVariables, pair =>
            Repo.Refuses($"--format {{{pair.Theirs}}}", 2, $"Did you mean {pair.Ours}?").Answer($"--format {pair.Ours}")
        );
    }
}

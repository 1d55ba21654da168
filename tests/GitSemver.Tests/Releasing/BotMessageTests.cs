namespace GitSemver.Tests.Releasing;

/// <summary>Messages as bots and people write them.</summary>
public class BotMessageTests : Scenario
{
    [Theory]
    [InlineData("[Backport 1.0.x] fix: a crash (#12)", "patch")]
    [InlineData("[1.0.x] [skip ci] feat: a", "minor")]
    [InlineData("A form\n\n- [ ] feat: a new feature\n- [x] fix: a bug", "none")]
    public void Square_brackets_before_a_type_are_skipped(string message, string expected) =>
        Assert.Equal(expected, Check(message).Output);

    [Theory]
    [InlineData("BREAKING CHANGE the reader is gone", true)]
    [InlineData("BREAKING: the reader is gone", true)]
    [InlineData("Breaking: the reader is gone", true)]
    [InlineData("BREAKING_CHANGE: the reader is gone", true)]
    [InlineData("**BREAKING CHANGE:** the reader is gone", true)]
    [InlineData("## BREAKING CHANGES\n\nThe reader is gone.", true)]
    [InlineData("## BREAKING CHANGES\n\nNone.", false)]
    [InlineData("Breaking changes are listed in the manual.", false)]
    [InlineData("BREAKING CHANGE: the reader is gone", false)]
    public void A_footer_that_is_nearly_breaking_gets_the_right_spelling(string body, bool warns)
    {
        Repo.Commit().Tag("v1.0.0").Commit($"fix: a\n\n{body}");

        Assert.All([Check($"fix: a\n\n{body}"), Repo.Run("next-version")], outcome =>
            Assert.Equal(warns, outcome.OrThrow().Errors.Contains("`BREAKING CHANGE:", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("bump: version 1.0.0 \u2192 1.0.1")]
    [InlineData("chore: release main")]
    [InlineData("chore(main): release 1.x")]
    [InlineData("Version Packages (#5)")]
    [InlineData("Version Packages (beta) (#5)")]
    [InlineData("[skip ci] chore(release): 1.0.1")]
    public void Other_tools_release_commits_need_no_release(string title) =>
        Repo.Settings("patch-types: ['*']").Commit().Tag("v1.0.0").Commit(title).NeedsNoRelease();

    [Fact]
    public void A_title_that_a_squash_lists_twice_is_one_change()
    {
        Repo.Commit().Tag("v1.0.0").Commit("Next (#7)\n\n* feat: a\n\n* feat: a\n\nBREAKING CHANGE: gone");

        Assert.Single(Repo.Answer("notes").Split('\n'), line => line.StartsWith("- ", StringComparison.Ordinal));
        Repo.Prints("next-version", "2.0.0");
    }

    private Outcome Check(string message) => Nowhere.Run($"check --message '{message}'");
}

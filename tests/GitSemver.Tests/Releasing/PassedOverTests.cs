namespace GitSemver.Tests.Releasing;

public class PassedOverTests : Scenario
{
    [Fact]
    public void Nothing_needed_gives_each_reason_with_its_setting()
    {
        Repo.Settings("ignore-paths: [docs]").Change("a").Tag("v1.0.0");
        Assert.Contains("no commits since v1.0.0", Repo.Run("tag --if-needed").Errors, StringComparison.Ordinal);
        Repo.Change("a", "One").Change("a", "Two").Change("a", "chore: a").Change("docs/a", "fix: a");
        Repo.Change("b", "fix: b").Do("revert --no-edit HEAD").Change("a", "fix: c +semver: skip");
        Assert.Equal(
            [
                "1 changing no file outside `ignore-paths`.",
                "1 marked `+semver: none` or `skip`.",
                "1 of a type that needs none (chore). Add a type to `patch-types` to count it.",
                "2 reverted, reverting, or released already.",
                "2 with no type such as `fix:`. Set `patch-types: ['*']` to count every change.",
                "No unreleased change needs a release. Passed over 7 commits since v1.0.0:",
            ],
            Repo.Run("tag --if-needed").Errors.Trim().Split('\n').Select(line => line.Trim()).Order()
        );
    }

    [Fact]
    public void A_near_miss_that_costs_a_release_is_warned_of()
    {
        Repo.Commit().Tag("v1.0.0").Commit("docs:a").Start("t").Commit("feta: b").Switch("main");
        var outcome = Repo.Do("merge --no-ff -m 'Merged PR 1: fix (io): c' t").Run("next-version");
        Assert.Equal("1.0.1", outcome.Output);
        Assert.Equal(
            ["'fix(io): c'.", "'feat: b'."],
            outcome.Errors.Trim().Split('\n').Select(line => line.Split("spelling is ")[^1])
        );
    }

    [Theory]
    [InlineData("fix: a\n\nRelease As: 2.0.0", "'Release As: 2.0.0' names no version", "chore: b\n\nRelease-As: 2.0.0")]
    [InlineData("fix: squash (#4)\n\n* feat!: a\n* docs: b", "lists 'feat!: a'", "feat!: a")]
    public void A_body_that_would_ask_for_more_is_warned_of(string message, string warning, string correction)
    {
        var before = Repo.Commit().Tag("v1.0.0").Commit(message).Run("next-version");
        var after = Repo.Commit(correction).Run("next-version");

        Assert.Equal("1.0.1", before.Output);
        Assert.Contains(warning, before.Errors);
        Assert.Equal(("2.0.0", ""), (after.Output, after.Errors));
    }

    [Theory]
    [InlineData("feat (cli): a", "feat(cli): a")]
    [InlineData("feat:a", "feat: a")]
    [InlineData("feat : a", "feat: a")]
    [InlineData("feta: a", "feat: a")]
    [InlineData("feature(cli): a", "feat(cli): a")]
    [InlineData("Feat add export", "feat: add export")]
    [InlineData("fix(io) close", "fix(io): close")]
    [InlineData("fix[io]: a", "fix(io): a")]
    [InlineData("feat!(cli): a", "feat(cli)!: a")]
    [InlineData("[ABC-1] fxi: a", "[ABC-1] fix: a")]
    public void A_near_miss_fails_the_check_with_the_right_spelling(string title, string meant)
    {
        var outcome = Nowhere.Run($"check --message '{title}'");
        Assert.Equal((1, "none"), (outcome.Code, outcome.Output));
        Assert.Contains($"'{meant}'", outcome.Errors, StringComparison.Ordinal);
        Assert.Equal(0, Nowhere.Run($"check --message '{meant}'").Code);
    }

    [Theory]
    [InlineData("Fix the crash")]
    [InlineData("Feature flags are read once")]
    [InlineData("Test (and fix) it")]
    [InlineData("Parser: handle tabs")]
    [InlineData("perl: quote the path")]
    [InlineData("fixup! feat: a")]
    public void Plain_English_is_no_near_miss(string title) => Nowhere.Prints($"check --message '{title}'", "none");

    [Fact]
    public void A_hooks_message_is_read_without_comments_or_the_diff()
    {
        const string Message = "; a\r\nfix: a\n; ------------------------ >8 ------------------------\n+semver: major";
        Repo.Do("config core.commentChar ;").Write(".git/COMMIT_EDITMSG", Message);
        Repo.Prints("check --message .git/COMMIT_EDITMSG", "patch");
        var piped = Nowhere.AsProcess("check --message -") with { Input = "# a\nfeat: a"u8.ToArray() };
        Assert.Equal("minor", Tool.Run(piped).Output);
    }

    [Fact]
    public void A_message_is_checked_alone() => Repo.Refuses("check --message a --tagged", 2, "--tagged");
}

namespace GitSemver.Tests.Releasing;

public class NextVersionTests : Scenario
{
    [Theory]
    [InlineData("tidy up", "1.2.4")]
    [InlineData("feature: not a type", "1.2.4")]
    [InlineData("docs: say that BREAKING CHANGE: is a footer", "1.2.4")]
    [InlineData("FEAT(a scope): shout", "1.3.0")]
    [InlineData("feat: squashed (#12)", "1.3.0")]
    [InlineData("Merged PR 7: feat: squashed", "1.3.0")]
    [InlineData("Search (#3)\n\n* fix: one\n\n* feat: two", "1.3.0")]
    [InlineData("fix(api)!: drop it", "2.0.0")]
    [InlineData("fix: drop it\r\n\r\nBREAKING CHANGE: gone\r\n", "2.0.0")]
    [InlineData("anything\n\nbreaking-change: gone", "2.0.0")]
    public void The_bump_comes_from_the_messages(string message, string expected) =>
        Repo.Commit().Tag("v1.2.3").Commit(message).Commit().Prints("next", expected);

    [Fact]
    public void Patch_may_be_a_label() =>
        Repo.Commit().Tag("v2.8.0").Commit().Prints("next-version --pre patch", "2.8.1-patch.1");

    [Fact]
    public void A_preview_that_is_spelled_pr_comes_before_its_release() =>
        Repo.Commit().Tag("v2.8.0").Commit().Tag("v2.9.0.pr1").Commit().Prints("next-version", "2.9.0");

    [Fact]
    public void Below_one_a_breaking_change_is_minor() =>
        Repo.Commit().Tag("v0.4.1").Commit("feat!: all new").Prints("next", "0.5.0").Prints("next major", "1.0.0");

    [Fact]
    public void Json_names_the_commits_that_decided() =>
        Assert.Equal(
            [Fixture("simple").Id("search")],
            Repo.Json("next-version")
                .GetProperty("Commits")
                .EnumerateArray()
                .Select(commit => commit.GetProperty("Sha").GetString())
        );

    [Fact]
    public void Only_commits_in_the_paths_count() =>
        Fixture("two-projects")
            .Prints("-C web next", "3.2.0")
            .Change("api/file", "fix: one")
            .Prints("-C api next", "1.0.1");

    [Fact]
    public void It_is_never_below_the_target_and_steps_past_what_is_taken() =>
        Repo.Commit()
            .Tag("v1.2.3")
            .Start("other")
            .Commit()
            .Tag("v1.2.4")
            .Switch("main")
            .Commit()
            .Prints("next", "1.2.5")
            .Settings("minimum: 2")
            .Prints("next patch", "2.0.0");

    [Fact]
    public void After_a_prerelease_comes_its_release_unless_the_commits_ask_for_more() =>
        Repo.Commit()
            .Tag("v1.2.3")
            .Commit()
            .Tag("v1.3.0-beta.1")
            .Commit()
            .Prints("next", "1.3.0")
            .Prints("next --pre beta", "1.3.0-beta.2")
            .Commit("fix!: x")
            .Prints("next", "2.0.0");

    [Fact]
    public void If_needed_waits_for_a_change_that_users_see()
    {
        var outcome = Repo.Commit().Tag("v1.0.0").Commit("docs: words").Run("next --if-needed");
        Assert.Equal((1, ""), (outcome.Code, outcome.Output));
        Repo.Commit("perf: faster").Prints("next --if-needed", "1.0.1");
    }

    [Fact]
    public void A_history_too_shallow_to_decide_is_refused() =>
        Clone("--depth 2", Fixture("rc-tags"))
            .Builds("1.8.0-rc.1.1")
            .Refuses("next", 3, "shallow")
            .Refuses("tag", 3, "shallow");
}

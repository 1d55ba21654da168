namespace GitSemver.Tests.Releasing;

/// <summary>What settles a release's number, and the warnings where it would surprise.</summary>
public class NumberTests : Scenario
{
    public NumberTests() => Repo.Commit().Tag("v3.5.0");

    [Theory]
    [InlineData("v3.6.0-rc.1", "3.6.0")]
    [InlineData("v3.6.0-alpha.1", "3.6.0")]
    [InlineData("v3.5.1-rc.1", "4.0.0")]
    [InlineData("v3.6.0-alpha.0.1", "4.0.0")]
    public void Only_a_chosen_prerelease_of_a_minor_settles_a_break(string tag, string expected) =>
        Repo.Commit("refactor!: a").Tag(tag).Commit("fix: b").Prints("next-version", expected);

    [Fact]
    public void A_tagged_build_after_a_candidate_settles_nothing() =>
        Repo.Commit("feat: a").Tag("v3.6.0-rc.1").Commit("feat!: b").Tag("v3.6.0-rc.1.1")
            .Prints("next-version", "4.0.0");

    [Fact]
    public void A_later_break_raises_a_settled_version() =>
        Repo.Commit("feat!: a").Tag("v3.6.0-rc.1").Commit("feat!: b").Prints("next-version --pre rc", "4.0.0-rc.1");

    [Fact]
    public void A_prerelease_below_or_above_the_messages_is_named()
    {
        Warns(Repo.Commit("feat!: a").Tag("v3.6.0-rc.1"), "next-version", "3.6.0", "4.0.0", "v3.6.0-rc.1");
        Warns(Repo.Commit().Tag("v5.0.0-rc.1"), "next-version", "5.0.0", "4.0.0", "v5.0.0-rc.1");
    }

    [Fact]
    public void A_footer_below_a_break_is_named() =>
        Warns(Repo.Commit("feat!: a").Commit("chore: b\n\nRelease-As: 3.5.1"), "tag --if-needed", "v3.5.1", "4.0.0");

    [Theory]
    [InlineData("13.0.0")]
    [InlineData("3.7.0")]
    [InlineData("3.5.2-beta.1")]
    public void A_version_that_skips_a_number_is_named(string version) =>
        Warns(Repo.Commit("feat: a"), $"tag {version}", $"v{version}", "skips", "3.6.0");

    [Theory]
    [InlineData("chore(release): 4.0.0")]
    [InlineData("bump: version 3.5.0 \u2192 4.0.0")]
    public void A_release_commit_of_another_version_is_named(string title) =>
        Warns(Repo.Commit("fix: a").Commit(title), "tag --if-needed", "v3.5.1", "4.0.0");

    [Fact]
    public void A_patch_that_lacks_the_one_before_is_named_unless_it_has_a_copy()
    {
        Repo.Start("hotfix/a").Change("a", "fix: a hole").Tag("v3.5.1").Switch("main").Change("b", "fix: b");
        Warns(Repo, "next-version", "3.5.2", "v3.5.1", "a hole");

        Assert.Empty(Repo.Do("cherry-pick hotfix/a").Run("next-version").Errors);
    }

    [Fact]
    public void A_commit_that_the_remotes_branch_lacks_is_named() =>
        Warns(Clone().Commit("feat: a"), "tag --push --if-needed", "v3.6.0", "main on origin lacks");

    [Theory]
    [InlineData("tag")]
    [InlineData("tag 4.0.0")]
    [InlineData("tag 3.6.0")]
    [InlineData("tag major")]
    [InlineData("tag --pre rc")]
    [InlineData("tag --push --if-needed")]
    public void An_ordinary_release_has_no_warning(string line)
    {
        Repo.Commit("feat: a").Tag("v3.6.0-beta.1").Commit("fix: b");

        Assert.Empty(Clone().Run(line).OrThrow().Errors);
    }

    [Fact]
    public void An_orphaned_tag_makes_no_release_line_until_main_is_higher()
    {
        Repo.Change("a", "fix: a").Tag("v3.5.1").Branch("wip").Do("commit -q --amend -m 'fix: reworded'");
        Repo.Switch("wip").Change("b", "fix: b").Refuses("tag --if-needed", 4, "v3.5.1", "main-branches");
        Repo.Switch("main").Commit().Tag("v4.0.0").Switch("wip").Prints("tag --if-needed", "v3.5.2");
    }

    private static void Warns(Repo repo, string line, string answer, params string[] words)
    {
        var outcome = repo.Run(line).OrThrow();

        Assert.Equal(answer, outcome.Output);
        Assert.All(words, word => Assert.Contains(word, outcome.Errors));
    }
}

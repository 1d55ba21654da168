namespace GitSemver.Tests.Releasing;

/// <summary>A change that a hotfix or a squashed prerelease has shipped is not released again.</summary>
public class ReleasedOnceTests : Scenario
{
    public ReleasedOnceTests() => Repo.Commit().Tag("v1.2.3");

    [Theory]
    [InlineData("cherry-pick main", "git")]
    [InlineData("cherry-pick main", "libgit2")]
    [InlineData("cherry-pick -x main", "auto")]
    public void A_merged_hotfix_releases_the_original(string copy, string engine)
    {
        Hotfix(copy).Merge("hotfix/a").NeedsNoRelease($"--engine {engine}").Change("c", "fix: c");

        Assert.Equal(["c"], Listed("notes"));
        Repo.Prints("tag", "v1.2.5");
        Assert.Equal(["c", "a"], Listed("notes --changelog"));
    }

    [Fact]
    public void A_pick_is_known_by_its_footer_whatever_its_title()
    {
        Repo.Change("a", "fix: a").Do("switch -qc hotfix/a v1.2.3");
        Repo.Commit($"fix: backport\n\n(cherry picked from commit {Repo.Id("main")})").Tag("v1.2.4");
        Repo.Switch("main").Merge("hotfix/a").NeedsNoRelease();
    }

    [Fact]
    public void A_backport_that_is_not_merged_leaves_the_fix_due() =>
        Hotfix("cherry-pick -x main").Prints("tag --if-needed", "v1.2.5");

    [Fact]
    public void An_equal_title_and_tree_prove_nothing()
    {
        Repo.Commit("fix: a").Do("switch -qc hotfix/a v1.2.3").Commit("fix: a").Tag("v1.2.4");
        Repo.Switch("main").Merge("hotfix/a").Prints("tag --if-needed", "v1.2.5");
    }

    [Fact]
    public void A_copy_that_the_release_reverted_is_not_released()
    {
        Repo.Commit().Change("a", "fix: a").Do("switch -qc hotfix/a v1.2.3").Do("cherry-pick main");
        Repo.Do("revert --no-edit HEAD").Tag("v1.2.4").Switch("main").Merge("hotfix/a");
        Repo.Prints("tag --if-needed", "v1.2.5");
    }

    [Fact]
    public void Reverting_a_change_that_a_hotfix_released_needs_a_release() =>
        Hotfix("cherry-pick main").Merge("hotfix/a").Do("revert --no-edit HEAD~1").Prints("tag --if-needed", "v1.2.5");

    [Fact]
    public void A_change_that_is_made_again_is_due() =>
        Repo.Change("a", "fix: a")
            .Do("revert --no-edit HEAD")
            .Tag("v1.2.4")
            .Do("cherry-pick -x HEAD~1")
            .Prints("tag --if-needed", "v1.2.5");

    [Fact]
    public void A_lower_release_that_is_merged_forward_is_due_with_its_own_bump()
    {
        OldLine("feat: b").Merge("1.x").Prints("tag --if-needed", "v2.1.0");

        Assert.Equal(["b"], Listed("notes"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("paths: [.]")]
    public void A_merge_that_takes_none_of_it_brings_nothing(string settings)
    {
        OldLine("feat: b").Settings(settings).Merge("--strategy=ours 1.x").NeedsNoRelease();
        Repo.Switch("1.x").Change("c", "fix: c").Tag("v1.3.1").Switch("main").Merge("1.x");

        Assert.Equal(["c"], Listed("notes"));
        Repo.Prints("tag --if-needed", "v2.0.1");
    }

    [Fact]
    public void A_footer_that_a_lower_release_contains_is_used_up() =>
        OldLine("fix: b\n\nRelease-As: 1.3.0").Merge("1.x").Prints("tag --if-needed", "v2.0.1");

    [Fact]
    public void A_footer_that_an_unmerged_release_contains_is_used_up()
    {
        Repo.Commit("chore: name it\n\nRelease-As: 1.5.0").Start("1.5.x").Commit().Tag("v1.5.0");
        Repo.Switch("main").Commit("fix: a").Prints("next-version", "1.2.4");
    }

    [Fact]
    public void A_later_line_is_due_for_the_fix_of_an_earlier_one()
    {
        Repo.Settings("policy: release-branches").Branch("release/1.2").Commit("feat: a").Branch("release/1.3");
        Repo.Commit().Switch("release/1.2").Change("b", "fix: b").Tag("v1.2.4").Switch("main").Merge("release/1.2");

        Assert.Equal(["b"], Listed("notes"));
    }

    [Fact]
    public void A_backport_that_is_merged_forward_brings_nothing_new()
    {
        Repo.Branch("1.x").Commit("feat!: a").Change("b", "feat: b").Tag("v2.0.0");
        Repo.Switch("1.x").Do("cherry-pick -x main").Tag("v1.3.0");
        var outcome = Repo.Switch("main").Merge("1.x").Run("tag --if-needed");

        Assert.Equal(1, outcome.Code);
        Repo.Commit("fix: c").Prints("tag --if-needed", "v2.0.1");
    }

    [Fact]
    public void A_squashed_prerelease_is_spent()
    {
        SquashedBeta().Tag("v1.3.0").Switch("beta").Merge("main").NeedsNoRelease("--pre beta");
        Repo.Change("b", "fix: b").Prints("tag --if-needed --pre beta", "v1.3.1-beta.1");

        Assert.Equal(["b"], Listed("notes"));
    }

    [Fact]
    public void A_release_beside_the_branch_spends_it_too()
    {
        SquashedBeta().Settings("side-releases: true").Detach().Commit().Tag("v1.3.0").Switch("main").Commit();
        Repo.Switch("beta").Merge("main").NeedsNoRelease("--pre beta");
    }

    [Fact]
    public void What_the_release_left_out_of_its_prerelease_is_still_due()
    {
        SquashedBeta().Tag("v1.3.0").Switch("beta").Change("b", "fix: b").Tag("v1.3.0-beta.2").Merge("main");

        Assert.Equal(["b"], Listed("notes"));
    }

    [Fact]
    public void A_prerelease_is_due_for_a_fix_that_main_has_released()
    {
        Repo.Start("beta").Commit("feat: a").Tag("v1.3.0-beta.1").Switch("main").Commit("fix: b").Tag("v1.2.4");
        Repo.Switch("beta").Merge("main").Prints("tag --if-needed --pre beta", "v1.3.0-beta.2");
        Repo.Commit().NeedsNoRelease("--pre beta");
    }

    [Fact]
    public void A_flavour_takes_nothing_back()
    {
        Repo.Commit("fix: a").Tag("v1.2.3-alpine").Commit().Tag("v1.2.3-slim").Commit().Builds("1.2.4-alpha.0.3");
        Clone("--depth 3").Refuses("version", 3, "shallow");
        Repo.Prints("tag --if-needed", "v1.2.4");
    }

    private Repo OldLine(string message) =>
        Repo.Branch("1.x").Change("a", "feat!: a").Tag("v2.0.0").Switch("1.x").Change("b", message).Tag("v1.3.0")
            .Switch("main");

    private Repo Hotfix(string copy) =>
        Repo.Commit().Change("a", "fix: a").Do("switch -qc hotfix/a v1.2.3").Do(copy).Tag("v1.2.4").Switch("main");

    private Repo SquashedBeta() =>
        Repo.Start("beta")
            .Change("a", "feat: a")
            .Tag("v1.3.0-beta.1")
            .Switch("main")
            .Do("merge --quiet --squash beta")
            .Commit("feat: a (#4)");

    private string[] Listed(string command) =>
        [
            .. Repo.Answer($"{command} --brief")
                .Split('\n')
                .Where(line => line.StartsWith("- ", StringComparison.Ordinal))
                .Select(line => line.Split(' ')[1]),
        ];
}

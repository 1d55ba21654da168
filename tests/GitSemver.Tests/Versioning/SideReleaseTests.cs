namespace GitSemver.Tests.Versioning;

/// <summary>Releases that are tagged beside their branch, and never merged into it.</summary>
public class SideReleaseTests : Scenario
{
    public SideReleaseTests() => Repo.Commit().Tag("v1.0.0");

    [Fact]
    public void A_release_counts_for_the_commits_after_the_one_where_it_stands()
    {
        Beside("v1.1.0", "v1.2.0").Settings("side-releases: true").Builds("1.1.1-alpha.0.1").NeedsNoRelease();
        Repo.Commit("fix: b").Builds("1.2.1-alpha.0.1").Prints("locate 1.2.1-alpha.0.1", Repo.Head);
        Repo.Start("topic").Commit().Builds("1.2.1-alpha.0.2").Switch("main").Prints("tag --if-needed", "v1.2.1");

        var headings = Repo.Answer("notes --changelog").Split('\n').Where(line => line is ['#', '#', ' ', ..]);
        Assert.Equal(["v1.2.1", "v1.2.0", "v1.1.0", "v1.0.0"], headings.Select(line => line.Split(' ')[1]));
        Assert.Empty(Repo.Json("check").EnumerateArray());
    }

    [Theory]
    [InlineData("explain")]
    [InlineData("check")]
    [InlineData("next-version")]
    [InlineData("tag --dry-run")]
    public void Without_the_setting_it_is_named(string command)
    {
        var outcome = Beside("v1.1.0").Commit("fix: b").Builds("1.0.1-alpha.0.2").Run(command);
        Assert.Contains("side-releases", outcome.Output + outcome.Errors);
    }

    [Fact]
    public void An_ordinary_maintenance_release_is_no_sign_of_the_habit()
    {
        Repo.Start("1.0.x").Commit().Tag("v1.0.1").Commit().Tag("v1.0.2").Switch("main").Commit("feat: a");

        Assert.Empty(Repo.Run("next-version").Errors);
        Assert.DoesNotContain("side-releases", Repo.Answer("init --dry-run"));
    }

    [Fact]
    public void Init_sets_it_where_releases_show_the_habit()
    {
        Beside("v1.1.0", "v1.2.0").Commit().Answer("init");
        Repo.Builds("1.2.1-alpha.0.1");
    }

    [Fact]
    public void Develop_counts_the_merges_that_main_has_tagged()
    {
        Repo.Settings("side-releases: true").Branch("lts").Start("develop").Commit("feat: a");
        Repo.Switch("main").Merge("develop").Tag("v1.1.0").Switch("develop").Commit("fix: b");
        Repo.Builds("1.1.1-alpha.0.1").Prints("next-version", "1.1.1").Start("topic").Commit();

        // Merging it back changes no version that was built before.
        Repo.Switch("develop").Merge("main").Builds("1.1.1-alpha.0.2").Switch("topic").Builds("1.1.1-alpha.0.2");
        Repo.Switch("lts").Commit().Builds("1.0.1-alpha.0.1");
    }

    [Fact]
    public void A_maintenance_branch_counts_its_own_releases_and_no_later_ones()
    {
        Beside("v1.1.0").Branch("1.1-stable").Branch("support/old");
        Beside("v1.2.0").Commit().Tag("v1.3.0").Settings("side-releases: true");
        Repo.Switch("support/old").Commit().Builds("1.1.1-alpha.0.1");
        Repo.Switch("1.1-stable").Commit().Detach().Commit().Tag("v1.1.1").Switch("1.1-stable");
        Repo.Commit().Builds("1.1.2-alpha.0.1").Switch("support/old").Builds("1.1.1-alpha.0.1");
    }

    [Fact]
    public void The_height_does_not_drop_on_the_way_to_a_minor() =>
        Beside("v1.1.0", "v1.1.1").Settings("side-releases: true", "bump: minor").Commit().Builds("1.2.0-alpha.0.2");

    [Fact]
    public void A_clone_of_one_branch_lacks_those_tags_and_is_refused()
    {
        Beside("v1.1.0").Settings("side-releases: true").Do("add version.yml").Commit();

        Clone("--single-branch").Refuses("version", 3, "side-releases").Builds("1.1.1-alpha.0.1", "--fetch");
    }

    private Repo Beside(params string[] tags) =>
        tags.Aggregate(Repo, (repo, tag) => repo.Commit("feat: a").Detach().Commit("release").Tag(tag).Switch("main"));
}

using System.Text.Json;

namespace GitSemver.Tests.Releasing;

public class CheckTests : Scenario
{
    [Fact]
    public void An_ignored_version_that_is_not_the_tags_name_gets_a_warning()
    {
        var repo = Repo.Init(Scratch.Folder("ignored")).Commit().Tag("v14.0.0").Settings("ignore-tags: [14.0.0]");

        Assert.Contains("v14.0.0 still counts", repo.Answer("check"));
        Assert.Contains("v14.0.0 still counts", repo.Commit("fix: a").Run("next-version").Errors);
        Assert.DoesNotContain("still counts", repo.Tag("14.0.0").Answer("check"));
    }

    [Fact]
    public void Tags_from_an_unrelated_history_get_a_warning()
    {
        var repo = Repo.Init(Scratch.Folder("subtree")).Commit("ours").Tag("v1.0.0");
        repo.Do("switch --quiet --orphan other").Commit("theirs").Tag("v7.0.0").Switch("main").Merge("other");

        Assert.Contains("v7.0.0 came in with an unrelated history", repo.Answer("check"));
    }

    [Fact]
    public void Tags_that_fall() =>
        AssertFinds("falling", Repo.Commit().Tag("v2.0.0").Commit().Tag("v1.0.0"), "v2.0.0");

    [Fact]
    public void One_version_on_two_commits() =>
        AssertFinds("duplicate", Repo.Commit().Tag("v1.0.0").Commit().Tag("1.0.0+again"), "1.0.0+again");

    [Fact]
    public void Wrong_parity() =>
        AssertFinds("parity", Repo.Settings("policy: even-on-master").Commit().Tag("v1.3.0"), "v1.3.0");

    [Fact]
    public void A_tag_outside_its_line() =>
        AssertFinds("line", Fixture("release-branches").Tag("v1.4.0 release/1.3"), "v1.4.0");

    [Fact]
    public void A_release_with_no_candidate() =>
        AssertFinds("no-candidate", Fixture("rc-tags").Tag("v1.9.0"), "v1.9.0");

    [Fact]
    public void A_near_miss_is_only_a_warning()
    {
        var findings = Repo.Commit().Tag("v1.0.0", "release-1.1.0", "nightly").Json("check").EnumerateArray();
        Assert.Contains("release-1.1.0;", Assert.Single(findings).GetProperty("Problem").GetString());
    }

    [Fact]
    public void Tagged_demands_a_tag_on_head()
    {
        Assert.Equal(1, Fixture("simple").Run("check --tagged").Code);
        Assert.Equal(0, Repo.Tag("v1.3.0").Run("check --tagged").Code);
    }

    [Fact]
    public void Where_no_tag_is_read_it_warns() =>
        Assert.Contains("warning [no-tags]", Repo.Commit().Tag("app-1.0.0").Answer("check"));

    [Fact]
    public void A_tag_that_no_branch_holds_is_a_warning() =>
        Assert.Contains(
            "warning [no-branch] No branch holds v1.1.0,",
            Repo.Commit().Tag("v1.0.0").Commit().Tag("v1.1.0").Do("reset --quiet HEAD~1").Answer("check")
        );

    [Fact]
    public void Since_judges_only_later_tags()
    {
        Repo.Commit()
            .Tag("v9.0.0")
            .Commit()
            .Tag("v1.5.0", "release-1.5.0")
            .Commit()
            .Tag("1.5.0")
            .Commit()
            .Tag("v1.6.0");
        Assert.Equal(1, Repo.Run("check").Code);
        Repo.Prints("check --since 1.5.0 -o json", "[]");
        Assert.Contains("v1.6.0 is followed", Repo.Commit().Tag("v1.5.9").Run("check --since v1.6.0").Output);
    }

    private static void AssertFinds(string rule, Repo repo, string tag)
    {
        var outcome = repo.Run("check -o json");
        var finding = Assert.Single(JsonElement.Parse(outcome.Output).EnumerateArray());
        Assert.Equal((1, rule), (outcome.Code, finding.GetProperty("Rule").GetString()));
        Assert.Contains(tag, finding.GetProperty("Problem").GetString());

        // The fix that it names works.
        Assert.Contains("ignore-tags", finding.GetProperty("Mend").GetString());
        File.AppendAllText(repo.PathOf("version.yml"), $"ignore-tags: {tag}\n");
        repo.Prints("check -o json", "[]");
    }
}

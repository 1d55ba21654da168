namespace GitSemver.Tests.Releasing;

/// <summary>Release branches such as 1.x, whose line is a whole major.</summary>
public class WholeMajorTests : Scenario
{
    public WholeMajorTests() =>
        Repo.Settings("policy: release-branches", "release-branch: '{major}.x'").Commit().Tag("v1.2.3");

    [Fact]
    public void A_tag_cuts_no_line() =>
        Repo.Commit("fix: a")
            .Builds("1.2.4-alpha.0.1")
            .Prints("tag", "v1.2.4")
            .Commit("feat!: b")
            .Prints("tag", "v2.0.0")
            .Commit("fix: c")
            .Prints("tag", "v2.0.1");

    [Fact]
    public void A_branch_sends_main_on_to_the_next_major() =>
        Repo.Prints("branch", "1.x")
            .Commit("fix: a")
            .Builds("2.0.0-alpha.0.1")
            .Refuses("tag 1.3.0", 4, "1.x")
            .Prints("tag", "v2.0.0")
            .Commit("feat: b")
            .Builds("2.0.1-alpha.0.1")
            .Prints("tag", "v2.1.0");

    [Fact]
    public void The_branch_releases_minors_and_patches_but_no_major()
    {
        Repo.Start("1.x").Commit("fix: a").Builds("1.2.4-alpha.0.1").Prints("tag", "v1.2.4");
        Repo.Commit("feat: b").Prints("tag --if-needed", "v1.3.0").Commit("feat!: c").Refuses("tag major", 4, "1.*");

        var breaking = Repo.Run("tag");

        Assert.Equal("v1.4.0", breaking.Output);
        Assert.Contains("1.x releases only 1.*", breaking.Errors);
        Assert.Equal(0, Repo.Run("check").Code);
    }
}

namespace GitSemver.Tests.Versioning;

/// <summary>What images, stores and installers need.</summary>
public class AppVariableTests : Scenario
{
    [Fact]
    public void Only_the_highest_release_is_the_latest()
    {
        Repo.Commit().Tag("v1.4.1").Commit().Tag("v1.5.0", "v1", "other/v9.0.0").Commit().Tag("v2.0.0-rc.1").Commit();
        Repo.Detach("v1.4.1").Start("1.4.x").Commit("fix: a");

        Repo.Prints("tag --format {IsLatest}", "false");
        Assert.Equal(
            ["false", "false", "true", "false", "false"],
            ((string[])["v1.4.1", "v1.4.2", "v1.5.0", "v2.0.0-rc.1", "main"]).Select(revision =>
                Repo.Answer($"version {revision} --format {{IsLatest}}")
            )
        );
        Repo.Switch("main").Prints("tag 2.0.0 --format {IsLatest}", "true");
    }

    [Theory]
    [InlineData("--depth 1")]
    [InlineData("--single-branch")]
    [InlineData("--no-tags")]
    public void A_clone_that_may_lack_a_higher_release_does_not_guess(string options)
    {
        Repo.Commit(2).Tag("v1.0.0").Branch("old").Commit().Tag("v2.0.0");

        Clone($"--branch old {options}")
            .Do("fetch --quiet --no-tags origin tag v1.0.0")
            .Refuses("--format {IsLatest}", 3, "--fetch")
            .Prints("--fetch --format {IsLatest}", "false");
    }

    [Fact]
    public void The_build_number_is_what_git_counts()
    {
        Repo.Commit(2).Tag("v1.0.0").Start("topic").Commit(2).Switch("main").Commit().Merge("topic").Tag("v1.1.0");
        Repo.Settings("file-version: '{Major}.{Minor}.{Patch}.{BuildNumber}'");

        Assert.All(Tool.Engines, engine =>
            Repo.Prints($"--engine {engine} --format {{BuildNumber}}", Repo.Git("rev-list --count HEAD"))
        );
        Repo.Prints("--format {FileVersion}", "1.1.0.6").Prints("--override 3.0.0 --format {BuildNumber}", "6");
        Assert.DoesNotContain("BuildNumber", Repo.Answer("--output json"));
        Clone("--depth 2").Prints("", "1.1.0").Refuses("--format {BuildNumber}", 3, "shallow");
        Nowhere.Refuses("--override 3.0.0 --format {BuildNumber}", 3, "history");
    }

    [Theory]
    [InlineData("{Major:02}.{Minor:02}.{Patch:003}", "01.123.004")]
    [InlineData("{Patch:00} {Patch:0}", "04 4")]
    [InlineData("{Minor:2} {SemVer:03}", "12 1.1")]
    public void A_width_with_a_leading_zero_pads_a_number(string template, string expected) =>
        Repo.Commit().Tag("v1.123.4").Prints($"--format '{template}'", expected);

    [Theory]
    [InlineData("v1.23.4", "code 1", "{Major}{Minor:03}{Patch:02}", "code 102304")]
    [InlineData("v0.8.4", "code 102304", "{Major}{Minor:03}{Patch:02}", "code 804")]
    [InlineData("v0.8.4", "code '1'", "{Major}{Minor:02}", "code '008'")]
    [InlineData("v1.2.3", "code 7", "10{BuildNumber:04}", "code 100001")]
    public void A_mark_that_gives_digits_replaces_a_whole_number(string tag, string code, string mark, string expected)
    {
        Repo.Commit().Tag(tag).Write("build.gradle", $"{code} // gitsemver: {mark}\n");

        Repo.Prints("stamp build.gradle", "build.gradle").Prints("stamp build.gradle", "");
        Assert.Equal($"{expected} // gitsemver: {mark}\n", Repo.Read("build.gradle"));
    }
}

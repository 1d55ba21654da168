namespace GitSemver.Tests.Versioning;

public class DefaultsTests : Scenario
{
    [Fact]
    public void A_tagged_commit_has_its_tags_version_and_later_ones_aim_at_the_next_patch() =>
        Repo.Commit()
            .Tag("v1.2.3")
            .Prints("", "1.2.3")
            .Commit(3)
            .Prints("", $"1.2.4-alpha.0.3+g{Repo.Head[..7]}")
            .Builds("1.2.4-alpha.0.1", "version HEAD~2");

    [Fact]
    public void With_no_tag_it_aims_at_the_first_release_and_warns() =>
        Assert.StartsWith("warning: No version tag", Repo.Commit(2).Builds("0.1.0-alpha.0.2").Run().Errors);

    [Fact]
    public void A_prerelease_is_continued() => Repo.Commit().Tag("v1.3.0-rc.1").Commit(2).Builds("1.3.0-rc.1.2");

    [Theory]
    [InlineData("v1.2", "1.2.0")]
    [InlineData("V1.2.3", "1.2.3")]
    [InlineData("2.1pre5", "2.1.0-pre5")]
    [InlineData("7.4-rc1", "7.4.0-rc1")]
    [InlineData("v1.2.3.4", "1.2.3+4")]
    [InlineData("v2024.01.05", "2024.1.5")]
    [InlineData("v99999999999999999999.0.0", "99999999999999999999.0.0")]
    public void Tags_are_read_as_people_write_them(string tag, string version) =>
        Repo.Commit().Tag(tag).Prints("", version);

    [Fact]
    public void On_one_commit_three_numbers_win_and_then_the_highest() =>
        Repo.Commit().Tag("v1", "v1.9", "v1.2.3-rc.1", "v1.2.3", "v1.2.2").Builds("1.2.3");

    [Fact]
    public void The_base_is_the_highest_of_the_last_tags() =>
        Repo.Commit()
            .Tag("v9.0.0")
            .Commit()
            .Start("side")
            .Commit()
            .Tag("v2.0.0")
            .Switch("main")
            .Commit()
            .Tag("v1.5.0")
            .Merge("side")
            .Builds("2.0.1-alpha.0.2");

    [Fact]
    public void Aiming_at_minors_the_height_survives_a_merged_patch_release() =>
        Repo.Settings("bump: minor")
            .Commit()
            .Tag("v1.2.0")
            .Branch("fix")
            .Commit(4)
            .Builds("1.3.0-alpha.0.4")
            .Switch("fix")
            .Commit()
            .Tag("v1.2.1-rc.1")
            .Builds("1.2.1-rc.1")
            .Switch("main")
            .Merge("fix")
            .Builds("1.3.0-alpha.0.6");

    [Theory]
    [InlineData("minimum: 1.10", "1.10.0-alpha.0.2")]
    [InlineData("minimum: 0.9", "1.0.1-alpha.0.2")]
    [InlineData("label: dev", "1.0.1-dev.2")]
    [InlineData("tag-prefix: app-", "5.0.1-alpha.0.1")]
    [InlineData("ignore-tags: v1.*", "0.1.0-alpha.0.3")]
    [InlineData("branch-names: true", "1.0.1-0.fix-log-in.2")]
    public void One_setting_changes_the_build(string setting, string expected) =>
        Repo.Commit()
            .Tag("v1.0.0")
            .Commit()
            .Tag("app-5.0")
            .Start("Fix/log_in")
            .Commit()
            .Settings(setting)
            .Builds(expected);

    [Fact]
    public void A_release_suffix_marks_a_release() =>
        Repo.Commit()
            .Tag("v2.0.0-stable")
            .Settings("release-suffixes: stable")
            .Builds("2.0.0")
            .Commit()
            .Builds("2.0.1-alpha.0.1");

    [Fact]
    public void Unread_tags_are_named_with_the_reason()
    {
        var warning = Repo.Commit().Tag("app-1.0.0", "nightly").Commit().Run().Errors;

        Assert.Contains("app-1.0.0: it would need `tag-prefix: \"app-\"`", warning);
        Assert.Contains("nightly: a version has at least two numbers", warning);
        Repo.Settings("require-tag: true").Refuses("", 3, "require-tag", "app-1.0.0");
    }

    [Fact]
    public void An_override_needs_no_repository()
    {
        Nowhere
            .Prints("--override v2.0.0-x --format {Major}/{Sha}", "2/")
            .Prints("", "3.0.0", "GITSEMVER_OVERRIDE=3.0.0")
            .Refuses("--override 2.0", 2, "override");
        Repo.Commit().Prints("--override 2.0.0 --format {InformationalVersion}", $"2.0.0+{Repo.Head}");
    }
}

namespace GitSemver.Tests.Versioning;

/// <summary>The spellings that real projects give their tags.</summary>
public class TagNameTests : Scenario
{
    [Theory]
    [InlineData("v7.1.0.rc1", "7.1.0-rc1")]
    [InlineData("v8.0.0.beta.2", "8.0.0-beta.2")]
    [InlineData("5.0.0.M1", "5.0.0-M1")]
    [InlineData("6.0.0.CR2", "6.0.0-CR2")]
    [InlineData("1.4.dev0", "1.4.0-dev0")]
    [InlineData("2.0.0.BUILD-SNAPSHOT", "2.0.0-BUILD-SNAPSHOT")]
    [InlineData("v1.0.0.0.rc1", "1.0.0-rc1+0")]
    [InlineData("v5.3.0.RELEASE", "5.3.0+RELEASE")]
    [InlineData("5.3.0.Final", "5.3.0+Final")]
    [InlineData("1.2.3.android", "1.2.3+android")]
    [InlineData("5.4.2.post1", "5.4.2+post1")]
    [InlineData("1.0a", "1.0.0-a")]
    public void A_lone_tag(string tag, string version) => Repo.Commit().Tag(tag).Prints("", version);

    [Theory]
    [InlineData("v1.2")]
    [InlineData("v1.2.x")]
    public void A_floating_tag_is_no_version(string tag)
    {
        Repo.Commit()
            .Tag("v1.2.3")
            .Commit()
            .Tag(tag)
            .Builds("1.2.4-alpha.0.1")
            .Commit("fix: a")
            .Builds("1.2.4-alpha.0.2")
            .Prints("list", "1.2.3");
        Assert.Contains($"{tag}: it floats", Repo.Answer("explain"));
        Repo.Prints("tag", "v1.2.4").Prints("check -o json", "[]");
    }

    [Fact]
    public void Two_numbers_are_a_release_before_their_patches_and_can_be_named() =>
        Repo.Commit()
            .Tag("26.2")
            .Commit()
            .Tag("26.2.1")
            .Commit()
            .Prints("version 26.2", "26.2.0")
            .Refuses("tag 26.2", 4, "taken")
            .Prints("tag 26.3", "26.3")
            .Prints("tag 26.3", "26.3")
            .Prints("", "26.3.0");

    [Theory]
    [InlineData("3.3", "3.3a", "3.3.0+a")]
    [InlineData("3.3.0", "3.3.0.post1", "3.3.0+post1")]
    [InlineData("3.3.0.7", "3.3.0.8", "3.3.0+8")]
    [InlineData("3.3.0", "3.3.0.1.rc1", "3.3.0+1.rc1")]
    public void A_re_release_ranks_with_its_release(string release, string again, string version) =>
        Repo.Commit()
            .Tag(release)
            .Commit()
            .Tag(again)
            .Prints("", version)
            .Commit()
            .Builds("3.3.1-alpha.0.2")
            .Prints("check -o json", "[]");

    [Fact]
    public void A_letter_before_its_release_is_a_prerelease() =>
        Repo.Commit().Tag("1.0a").Commit().Tag("1.0").Prints("version 1.0a", "1.0.0-a");

    [Theory]
    [InlineData("v1.2.3", "v1.2")]
    [InlineData("3.3", "3.3a")]
    public void A_shallow_clone_that_cannot_see_what_a_tag_means_refuses(string release, string later)
    {
        var expected = Repo.Commit().Tag("v0.1.0").Commit().Tag(release).Commit().Tag(later).Commit().Answer();
        Clone("--depth 2").Refuses("", 3, $"what the tag {later} means");
        Clone("--depth 4").Prints("", expected);
    }

    [Fact]
    public void Underscores_are_read_after_a_prefix_and_written_again() =>
        Repo.Commit()
            .Tag("curl-8_5_0")
            .Commit("feat: a")
            .Builds("0.1.0-alpha.0.2")
            .Settings("tag-prefix: curl-")
            .Builds("8.5.1-alpha.0.1")
            .Prints("tag --pre rc", "curl-8_6_0-rc.1")
            .Prints("tag", "curl-8_6_0")
            .Commit()
            .Prints("tag curl-8_7", "curl-8_7");

    [Fact]
    public void Release_branches_may_have_their_numbers_apart() =>
        Repo.Settings("policy: release-branches", "release-branch: '{major}-{minor}-stable'")
            .Commit()
            .Tag("v7.0.0")
            .Commit()
            .Prints("branch", "7-1-stable")
            .Commit()
            .Builds("7.2.0-alpha.0.1")
            .Switch("7-1-stable")
            .Prints("tag", "v7.1.0")
            .Settings("release-branch: '{major}{minor}'")
            .Refuses("", 2, "both numbers apart");

    [Fact]
    public void A_stray_base_is_pointed_out_but_not_to_a_build()
    {
        Repo.Commit().Tag("1.6rc2").Commit().Tag("jq-1.6").Commit().Tag("jq-1.7").Commit();
        Assert.Empty(Repo.Run().Errors);
        Assert.All(["explain", "next", "tag --dry-run"], line =>
            Assert.Contains("`tag-prefix: \"jq-\"`", Repo.Run(line).OrThrow().Errors)
        );
        Assert.Contains("[stray-base]", Repo.Answer("check"));
    }

    [Fact]
    public void Another_packages_releases_make_no_base_stray() =>
        Assert.Empty(
            Repo.Commit()
                .Tag("v1.0.0")
                .Commit()
                .Tag("plugin@2.0.0")
                .Commit()
                .Tag("plugin@2.1.0")
                .Commit()
                .Prints("check -o json", "[]")
                .Run("next")
                .Errors
        );

    [Fact]
    public void Long_branch_names_fit_nuget_stay_apart_and_still_rise()
    {
        Repo.Settings("branch-names: true").Commit().Tag("v1.2.0").Commit(10);
        SemanticVersion Version(string branch, string revision = "HEAD") =>
            SemanticVersion.Parse(Repo.Answer($"version {revision} --branch {branch} --format {{SemVer}}"));

        var name = "dependabot/nuget/src/Some.Project/Microsoft.Extensions.Hosting-10.0.";
        Assert.NotEqual(Version(name + "1"), Version(name + "2"));
        Assert.InRange(Version(name).ToString().Length, 50, 64);
        Repo.Prints($"locate {Version(name)}", Repo.Head);

        var fitsUntilTen = new string('b', 54);
        Assert.Equal($"1.2.1-0.{fitsUntilTen}.9", Version(fitsUntilTen, "HEAD~1").ToString());
        Assert.True(Version(fitsUntilTen) > Version(fitsUntilTen, "HEAD~1"));
    }
}

namespace GitSemver.Tests.Settings;

public class InitTests : Scenario
{
    [Fact]
    public void A_policy_that_old_tags_go_against_is_left_out()
    {
        Repo.Commit().Branch("1.0").Commit().Tag("v1.0.1");
        foreach (var minor in Enumerable.Range(1, 10))
        {
            Repo.Commit().Tag($"v1.{minor}.0");
        }

        Assert.Contains("1 more error", Repo.Run("init").ToString());
        Assert.Equal(0, Repo.Run("check").Code);
    }

    [Fact]
    public void Old_mistakes_among_newly_read_tags_are_ignored()
    {
        Repo.Commit().Tag("app-9.0.0").Commit().Tag("app-1.0.0").Commit().Tag("app-1.1.0").Commit().Answer("init");

        Assert.Contains("ignore-tags: [app-9.0.0]", File.ReadAllLines(Repo.PathOf("version.yml")));
        Assert.Equal(0, Repo.Builds("1.1.1-alpha.0.1").Run("check").Code);
    }

    [Fact]
    public void Writes_only_what_differs_from_the_defaults()
    {
        Repo.Commit()
            .Tag("app-1.0.0-stable")
            .Branch("1.0")
            .Commit()
            .Tag("app-1.1.0-rc0")
            .Do("branch --move unstable")
            .Answer("init");
        Assert.Equal(
            [
                "policy: [release-branches]",
                "main-branches: [unstable]",
                "release-branch: \"{line}\"",
                "tag-prefix: app-",
                "release-suffixes: [stable]",
                "first-candidate: rc0",
            ],
            File.ReadAllLines(Repo.PathOf("version.yml"))
        );
        Repo.Builds("1.1.0-rc0");
    }

    [Fact]
    public void Where_the_defaults_fit_it_writes_a_comment() =>
        Assert.Matches("^#[^\n]*$", Fixture("simple").Answer("init"));

    [Fact]
    public void In_a_projects_folder_it_takes_that_projects_prefix() =>
        Repo.Commit().Tag("api/v1.0.0", "api/v1.1.0", "web/v2.0.0").In("web").Prints("init", "tag-prefix: web/v");

    [Fact]
    public void It_says_why_it_wrote_each_line() =>
        Assert.Contains(
            "tag-prefix: the releases are tagged like curl-8_5_0",
            Repo.Commit().Tag("curl-8_5_0").Run("init").OrThrow().Errors
        );

    [Fact]
    public void With_no_tag_it_does_not_say_that_the_defaults_fit() =>
        Assert.DoesNotContain("fit", Repo.Commit().Tag("nightly").Run("init").OrThrow().ToString());

    [Fact]
    public void It_chooses_no_policy_that_would_have_refused_a_recent_release()
    {
        Repo.Commit().Tag("v1.0.0").Branch("release/1.0").Commit().Tag("v1.1.0").Commit().Tag("v1.1.1").Commit();
        Assert.Contains("would have refused v1.1.1", Repo.Run("init").OrThrow().Errors);
        Repo.Prints("next", "1.1.2");
    }

    [Fact]
    public void It_finds_release_branches_with_their_numbers_apart() =>
        Repo.Commit()
            .Tag("v7.1.0")
            .Branch("7-1-stable")
            .Commit()
            .Prints("init", "policy: [release-branches]\nrelease-branch: \"{major}-{minor}-stable\"");

    [Theory]
    [InlineData("1.6rc2 jq-1.6 jq-1.7", "jq-")]
    [InlineData("jq-1.5 jq-1.6 1.7rc1", "jq-")]
    [InlineData("v1.0.0 v1.1.0 v1.2.0 app-1.3.0 app-1.4.0", "app-")]
    [InlineData("old-1.0 old-1.1 old-1.2 old-1.3 new-2.0 new-2.1 new-2.2", "new-")]
    [InlineData("v1_0 v1_1", "v")]
    [InlineData("v1.0.0 plugin@1.0.0 plugin@2.0.0 plugin@3.0.0", null)]
    public void The_prefix_is_that_of_the_recent_releases(string tags, string? prefix)
    {
        Array.ForEach(tags.Split(' '), tag => Repo.Commit().Tag(tag));
        Repo.Answer("init");
        Assert.Equal(prefix, Repo.Json("config").GetProperty("tag-prefix").GetProperty("Value").GetString());
    }

    [Theory]
    [InlineData("version.yml")]
    [InlineData("version.yaml")]
    public void Never_overwrites(string file)
    {
        var before = Repo.Commit().Write(file, "not: [even, valid").Snapshot();
        Assert.Equal(before, Repo.Refuses("init", 2, "exists already").Snapshot());
    }
}

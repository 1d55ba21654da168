namespace GitSemver.Tests.Settings;

public class InitTests : Scenario
{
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

    [Theory]
    [InlineData("version.yml")]
    [InlineData("version.yaml")]
    public void Never_overwrites(string file)
    {
        var before = Repo.Commit().Write(file, "not: [even, valid").Snapshot();
        Assert.Equal(before, Repo.Refuses("init", 2, "exists already").Snapshot());
    }
}

namespace GitSemver.Package.Tests;

public class NoVersionTests(Feed feed) : Solution(feed)
{
    [Fact]
    public void With_no_repository_a_build_warns_but_nothing_ships_until_a_version_is_given()
    {
        Directory.Move(Project("App").PathOf(".git"), Repo.PathOf("../moved away"));
        Repo.Dotnet("build -c Release").OrThrow().Says("warning GSV001", "Or set the property GitSemverOverride.");
        Assert.Equal("0.0.0.0 0.0.0.0 0.0.0-unknown", VersionsOf("App", "Release"));

        Assert.All(
            [
                "pack --no-restore",
                "pack --no-build",
                "publish --no-restore",
                "publish --no-build",
                "build --no-restore -p:GitSemverStrict=true",
            ],
            line => Repo.Dotnet(line).Fails("error GSV001")
        );
        Repo.Dotnet("pack --no-restore -warnaserror -p:GitSemverOverride=3.1.4").OrThrow();
        Repo.Dotnet("pack --no-restore -warnaserror -p:GitSemverSkip=true").OrThrow();
        Assert.Equal(["App.1.0.0", "App.3.1.4"], Repo.Packages("packages"));
    }

    [Fact]
    public void A_shallow_clone_cannot_pack() =>
        Project("App")
            .Do("add --all")
            .Commit()
            .Clone(Repo.PathOf("../shallow"), "--depth 1")
            .Dotnet("pack")
            .Fails("error GSV001", "shallow", "Fetch the whole history before the build");

    [Fact]
    public void Wrong_settings_are_an_error_at_their_line() =>
        Project("App")
            .Settings("bump: minor", "polcy: rc-tags")
            .Dotnet("build")
            .Fails("version.yml(2): error GSV002", "'policy'");

    [Fact]
    public void A_number_too_large_for_an_assembly_version_is_explained()
    {
        Project("App").Tag("v1.2.70000").Dotnet("build").Fails("error GSV004", "65534");
        Repo.Dotnet("build --no-restore -p:FileVersion=1.2.0.0").OrThrow();
    }
}

namespace GitSemver.Tests.Projects;

public class GoModuleTests : Scenario
{
    [Theory]
    [InlineData("example.com/m", "v1.4.0", "example.com/m/v2", "v2.0.0")]
    [InlineData("\"example.com/m/v2\" // quoted", "v2.4.0", "example.com/m/v3", "v3.0.0")]
    [InlineData("gopkg.in/m.v1", "v1.4.0", "gopkg.in/m.v2", "v2.0.0")]
    public void A_major_waits_for_its_path(string path, string last, string needed, string next)
    {
        Module(path).Tag(last).Change("a.txt", "feat!: new");

        Repo.Refuses("tag --if-needed", 4, $"Change that to {needed},");
        Assert.Contains("go.mod", Repo.Run("tag --dry-run").OrThrow().Errors);
        Assert.Contains("go-module", Repo.Run("check").Output);

        Module(needed).Prints("tag --if-needed", next).Answer("check");
    }

    [Fact]
    public void A_new_path_waits_for_its_major()
    {
        Module("example.com/m").Tag("v1.4.0");

        Module("example.com/m/v2").Change("a.txt", "fix: small").Refuses("tag --if-needed", 4, "as breaking");
    }

    [Theory]
    [InlineData("v3.1.0", "v4.0.0")]
    [InlineData("1.4.0", "2.0.0")]
    [InlineData("v0.4.0", "v0.5.0")]
    public void Tags_that_go_never_took_or_still_takes_pass(string last, string next) =>
        Module("example.com/m").Tag(last).Change("a.txt", "feat!: new").Prints("tag --if-needed", next);

    [Fact]
    public void A_module_in_a_folder_may_keep_a_major_in_a_folder_of_its_own()
    {
        Repo.Write("api/go.mod", "module example.com/m/api\n").Projects("api").CommitAll().Tag("api/v1.0.0");
        Repo.Change("api/a.txt", "feat!: new").Refuses("tag --all --if-needed", 4, "api/go.mod");

        Repo.Write("api/v2/go.mod", "module example.com/m/api/v2\n").CommitAll();

        Repo.Prints("tag --all --if-needed", "api\tapi/v2.0.0");
    }

    [UnixFact("go")]
    public void Go_takes_the_tag_that_is_made_and_not_the_one_that_is_refused()
    {
        const string Name = "example.invalid/m.git";
        Module(Name).Tag("v1.4.0").Change("a.txt", "feat!: new").Refuses("tag --if-needed", 4, "go.mod");
        Assert.Contains("invalid version", Download(Repo.Tag("v2.0.0"), $"{Name}@v2.0.0").Errors);
        Repo.Do("tag --delete v2.0.0");

        Module($"{Name}/v2").Prints("tag --if-needed", "v2.0.0");

        Download(Repo, $"{Name}/v2@v2.0.0").OrThrow();
    }

    /// <summary>Git takes the module's address for the folder.</summary>
    private Outcome Download(Repo origin, string module) =>
        new Command("go", Nowhere.Folder, ["mod", "download", module])
            .With(
                $"GOPATH={Nowhere.PathOf(Path.GetRandomFileName())}",
                $"GOCACHE={Nowhere.PathOf("cache")}",
                "GOFLAGS=-modcacherw",
                "GOPRIVATE=*",
                "GOTOOLCHAIN=local",
                "GIT_CONFIG_COUNT=1",
                $"GIT_CONFIG_KEY_0=url.file://{origin.Folder}.insteadOf",
                "GIT_CONFIG_VALUE_0=https://example.invalid/m"
            )
            .Run();

    private Repo Module(string path) => Repo.Write("go.mod", $"// module old\nmodule {path}\n\ngo 1.21\n").CommitAll();
}

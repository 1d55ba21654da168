namespace GitSemver.Package.Tests;

public class RepeatedBuildTests(Feed feed) : Solution(feed)
{
    private const string Work = "GitSemver: working out";

    [Fact]
    public void The_work_is_done_once_a_second_build_compiles_nothing_and_a_reused_node_sees_a_new_tag()
    {
        // One node of this test's own, which ends by itself soon after the last build.
        string[] reuse =
        [
            "MSBUILDDISABLENODEREUSE=0",
            "MSBUILDNOINPROCNODE=1",
            $"MSBUILDNODEHANDSHAKESALT={Guid.NewGuid()}",
            "MSBUILDNODECONNECTIONTIMEOUT=15000",
        ];
        Project("One", "<GitSemverGenerateClass>true</GitSemverGenerateClass>");
        Project("Two");
        Project("Three").Dotnet("restore").OrThrow();
        Outcome Build() => Repo.Dotnet("build --no-restore -m:1 -nodeReuse:true -v:normal -tl:off", reuse).OrThrow();
        DateTime Compiled() => File.GetLastWriteTimeUtc(Repo.PathOf("One/obj/Debug/net10.0/One.dll"));

        Assert.Single(Build().Lines, line => line.Contains(Work, StringComparison.Ordinal));
        var first = Compiled();
        Build();
        Assert.Equal(first, Compiled());

        Repo.Tag("v2.0.0");
        Build();
        Assert.StartsWith("2.0.0.0 2.0.0.0 2.0.0+", VersionsOf("Two"));
    }

    [Fact]
    public void One_process_versions_projects_that_have_their_own_settings()
    {
        foreach (var name in (string[])["One", "Two", "Three"])
        {
            Project(name).In(name).Settings($"tag-prefix: {name}/v", "paths: .", "follow-references: true");
        }

        Repo.Do("add One Two Three").Commit().Tag("One/v1.0.0", "Two/v2.0.0", "Three/v3.0.0").Change("Two/file");
        Repo.Dotnet("build -m:1", $"GIT_TRACE={Repo.PathOf("../trace")}").OrThrow();
        Assert.Equal(
            ["1.0.0.0", "2.0.1.0", "3.0.0.0"],
            ((string[])["One", "Two", "Three"]).Select(name => VersionsOf(name).Split(' ')[1])
        );
        Assert.Single(File.ReadAllLines(Repo.PathOf("../trace")), line =>
            line.Contains("git diff-tree", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_submodule_has_its_own_version()
    {
        Project("Outer");
        Project("Inner");
        Repo.Init(Repo.PathOf("Inner")).Commit().Tag("v6.0.0");
        Repo.Dotnet("build -m:1").OrThrow();
        Assert.Equal((Stamp, "6.0.0.0"), (VersionsOf("Outer"), VersionsOf("Inner").Split(' ')[0]));
    }

    [Fact]
    public void A_design_time_build_skips_the_work_and_keeps_the_attributes_of_the_last_build()
    {
        const string Mine = """
            <Target Name="Mine" AfterTargets="GitSemver">
              <PropertyGroup><AssemblyVersion>$(VersionPrefix).$(GitSemverHeight)</AssemblyVersion></PropertyGroup>
            </Target>
            """;
        const string DesignTime = "msbuild App -restore -t:Compile -p:DesignTimeBuild=true -v:normal -tl:off";
        Project("App", "<GitSemverGenerateClass>true</GitSemverGenerateClass>", Mine)
            .Write("App/A.cs", "class A { string v = App.GitSemverInfo.Version; public string V => v; }");
        Assert.DoesNotContain(Work, Repo.Dotnet(DesignTime).OrThrow().Output);

        Repo.Dotnet("build App --no-restore").OrThrow();
        Assert.StartsWith($"1.2.4.2 1.2.4.0 {SemVer}+", VersionsOf("App"));
        var attributes = Repo.Read("App/obj/Debug/net10.0/App.AssemblyInfo.cs");
        Assert.DoesNotContain(Work, Repo.Commit().Tag("v2.0.0").Dotnet(DesignTime).OrThrow().Output);
        Assert.Equal(attributes, Repo.Read("App/obj/Debug/net10.0/App.AssemblyInfo.cs"));
    }
}

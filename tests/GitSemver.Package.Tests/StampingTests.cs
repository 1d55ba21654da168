namespace GitSemver.Package.Tests;

public class StampingTests(Feed feed) : Solution(feed)
{
    [Fact]
    public void Every_assembly_package_and_dependency_is_stamped_through_pack_publish_and_clean()
    {
        Project("Core", "<TargetFrameworks>net10.0;netstandard2.1</TargetFrameworks>");
        Project("Sharp", more: """<ItemGroup><Compile Include="A.fs" /></ItemGroup>""", language: "fs")
            .Write("Sharp/A.fs", "module A\nlet a = 1\n");
        Project("Apart").Tag("apart/v5.0.0").In("Apart").Settings("tag-prefix: apart/v");
        Project(
            "App",
            more: """<ItemGroup><ProjectReference Include="../Core/Core.csproj;../Apart/Apart.csproj" /></ItemGroup>"""
        );

        Repo.Dotnet("build -c Release").OrThrow();
        Assert.All(
            [
                VersionsOf("App", "Release"),
                VersionsOf("Sharp", "Release"),
                VersionsOf("Core", "Release", "netstandard2.1"),
            ],
            versions => Assert.Equal(Stamp, versions)
        );
        Assert.Equal($"5.0.0.0 5.0.0.0 5.0.0+{Repo.Head}", VersionsOf("Apart", "Release"));

        foreach (var pack in (string[])["pack --no-build", "pack --no-restore"])
        {
            Assert.DoesNotContain("GSV", Repo.Dotnet(pack).OrThrow().Output);
            Assert.Equal(
                ["Apart.5.0.0", $"App.{SemVer}", $"Core.{SemVer}", $"Sharp.{SemVer}"],
                Repo.Packages("packages")
            );
            Assert.Equal(["Apart 5.0.0", $"Core {SemVer}"], Repo.Dependencies($"packages/App.{SemVer}.nupkg").Order());
        }

        Assert.DoesNotContain("GSV", Repo.Dotnet("publish App --no-build -o site").OrThrow().Output);
        Assert.Equal(Stamp, Repo.Versions("site/App.dll"));

        // The SDK cleans packages only where builds make them.
        Repo.Dotnet("clean App -c Release -p:GeneratePackageOnBuild=true").OrThrow();
        Assert.DoesNotContain($"App.{SemVer}", Repo.Packages("packages"));
    }

    [Fact]
    public void The_build_number_is_there_on_request()
    {
        const string Ask = "msbuild App -restore -t:GitSemver -getProperty:GitSemverBuildNumber";
        Project("App");

        Assert.Equal("", Repo.Dotnet(Ask).OrThrow().Output.Trim());
        Assert.Equal(
            Repo.Git("rev-list --count HEAD"),
            Repo.Dotnet($"{Ask} -p:GitSemverCountCommits=true").OrThrow().Output.Trim()
        );
    }

    [Fact]
    public void A_tool_package_is_stamped()
    {
        Project("Tool", "<OutputType>Exe</OutputType><PackAsTool>true</PackAsTool>")
            .Write("Tool/Program.cs", "return 0;")
            .Dotnet("pack")
            .OrThrow();
        Assert.Equal([$"Tool.{SemVer}"], Repo.Packages("packages"));
    }

    [Fact]
    public void What_the_user_set_is_kept()
    {
        Project("Default", "<Version>1.0.0</Version>");
        Project("Prefix", "<VersionPrefix>7.0.0</VersionPrefix>");
        Project(
            "Parts",
            "<AssemblyVersion>3.0.0.0</AssemblyVersion><InformationalVersion>mine</InformationalVersion><PackageVersion>1.0.0</PackageVersion>"
        );
        var said = Project("Plain").Dotnet("pack -p:FileVersion=9.9.9.9").OrThrow().Output;
        Assert.DoesNotContain("warning GSV", said);
        Assert.Equal(["Default.1.0.0", "Parts.1.0.0", $"Plain.{SemVer}", "Prefix.7.0.0"], Repo.Packages("packages"));
        Assert.StartsWith("3.0.0.0 9.9.9.9 mine", VersionsOf("Parts", "Release"));

        Assert.DoesNotContain("GSV", Repo.Dotnet("pack Plain --no-restore -p:Version=4.5.6 -o given").OrThrow().Output);
        Repo.Dotnet("pack Plain --no-build -p:PackageVersion=8.0.0 -o given").OrThrow();
        Repo.Dotnet("pack Plain --no-build --version-suffix ci.1 -o given").OrThrow();
        Assert.Equal(["Plain.1.2.4-ci.1", "Plain.4.5.6", "Plain.8.0.0"], Repo.Packages("given"));
        Assert.StartsWith("4.5.6.0 4.5.6.0 4.5.6", VersionsOf("Plain", "Release"));
    }

    [Fact]
    public void Variables_reach_the_users_targets_and_the_generated_class_as_text()
    {
        const string Branch = "a;b%3B$(Version)@(Compile)'\"é";
        Repo.TryGit(["switch", "--create", Branch]).OrThrow();
        Project(
                "my-app",
                "<OutputType>Exe</OutputType><GitSemverGenerateClass>true</GitSemverGenerateClass>",
                """
                <Target Name="Mine" DependsOnTargets="GitSemver" BeforeTargets="BeforeBuild">
                  <WriteLinesToFile File="mine.txt" Lines="$(GitSemverBranch);$(GitSemverHeight);$(Version)" />
                </Target>
                """
            )
            .Write(
                "my-app/Program.cs",
                "System.IO.File.WriteAllText(args[0], my_app.GitSemverInfo.Branch + my_app.GitSemverInfo.SemVer);"
            );

        Repo.Dotnet("run --project my-app -- class.txt").OrThrow();
        Assert.Equal([Branch, "2", $"{SemVer}+g{Repo.Head[..7]}"], File.ReadAllLines(Repo.PathOf("my-app/mine.txt")));
        Assert.Equal(Branch + SemVer, File.ReadAllText(Repo.PathOf("class.txt")));
    }

    [Fact]
    public void The_portable_program_serves_other_platforms_and_where_the_native_one_fails()
    {
        var runtimes = $"../cache/gitsemver.msbuild/{Feed.Version}/tools/program/runtimes";
        Project("App").Dotnet($"restore '-p:RestorePackagesPath={Repo.PathOf("../cache")}'").OrThrow();
        Repo.Write($"{runtimes}/broken/native/git-semver", "").Write($"{runtimes}/broken/native/git-semver.exe", "");
        Assert.All(["other", "broken"], platform =>
            Repo.Dotnet(
                    "msbuild App -t:GitSemver -getProperty:PackageVersion "
                        + $"-p:NETCoreSdkPortableRuntimeIdentifier={platform}"
                )
                .OrThrow()
                .Says(SemVer)
        );
    }

    [Fact]
    public void A_named_branch_applies_and_no_git_is_needed()
    {
        Project("App").Settings("branch-names: true").Dotnet("restore").OrThrow();
        Repo.Dotnet("msbuild App -t:GitSemver -getProperty:PackageVersion -p:GitSemverBranch=fix/login", "PATH=")
            .OrThrow()
            .Says("1.2.4-0.fix-login.2");
    }
}

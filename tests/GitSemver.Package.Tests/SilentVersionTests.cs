namespace GitSemver.Package.Tests;

/// <summary>No wrong version ships in silence.</summary>
public class SilentVersionTests(Feed feed) : Solution(feed)
{
    private const string WithClass = "<GitSemverGenerateClass>true</GitSemverGenerateClass>";
    private const string ToCore = """<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>""";

    [Fact]
    public void A_referenced_project_with_no_version_stops_a_publish_and_its_repository_is_named()
    {
        Repo.Clone(Repo.PathOf("Core"), "--depth 1");
        Project("Core");
        Project("App", more: ToCore).Dotnet("build -c Release").OrThrow();
        var named = $"my solution{Path.DirectorySeparatorChar}Core.";
        Assert.All(["publish App --no-restore", "publish App --no-build"], line =>
            Repo.Dotnet(line).Fails("error GSV001", "project Core", "The repository is", named)
        );
        Repo.In("Core")
            .Do("fetch --quiet --unshallow --tags")
            .Dotnet("pack --no-build")
            .Fails("error GSV001", "was built as");
        Assert.Empty(Repo.Packages("packages"));
    }

    [Fact]
    public void With_a_version_of_its_own_and_no_history_a_project_is_told_of_its_variables()
    {
        Directory.Move(Project("App", "<Version>2.0.0</Version>").PathOf(".git"), Repo.PathOf("../moved away"));
        Repo.Dotnet("pack -warnaserror").OrThrow().Says("GSV001", "0.0.0-unknown");
        Repo.Dotnet("build --no-restore -p:GitSemverGenerateClass=true").OrThrow().Says("warning GSV001");
        Repo.Dotnet("build --no-restore -p:GitSemverStrict=true").Fails("error GSV001");
    }

    [Fact]
    public void A_fourth_number_is_packed_and_an_older_build_ships_with_a_warning()
    {
        Project("App", "<TargetFrameworks>net10.0;netstandard2.1</TargetFrameworks>")
            .Tag("v3.0.1.7")
            .Dotnet("pack -p:GitSemverMetadata=run.5")
            .OrThrow();
        Assert.Equal($"3.0.0.0 3.0.1.7 3.0.1+run.5.{Repo.Head}", VersionsOf("App", "Release"));
        Repo.Dotnet("pack --no-build -warnaserror").OrThrow();
        Repo.Commit().Tag("v3.0.1.8").Dotnet("pack --no-build").OrThrow().Says("warning GSV006", "3.0.1.7");
        Repo.Dotnet("publish App --no-build -f net10.0").OrThrow().Says("warning GSV006", "3.0.1.7", "3.0.1.8");
        Repo.Dotnet("pack --no-build -warnaserror -p:NoWarn=GSV006").OrThrow();
        Assert.Equal(["App.3.0.1.7", "App.3.0.1.8"], Repo.Packages("packages"));
    }

    [Fact]
    public void A_skipped_debug_build_does_not_ship_in_silence()
    {
        Project("App", "<GitSemverSkip Condition=\"'$(Configuration)' != 'Release'\">true</GitSemverSkip>");
        Project("Off", "<GitSemverSkip>true</GitSemverSkip>");
        var packed = Repo.Dotnet("pack -c Debug").OrThrow();
        packed.Says($"warning GSV007: App ships as 1.0.0, but this commit is {SemVer}. GitSemverSkip");
        Assert.DoesNotContain("Off ships", packed.Output);
        Repo.Dotnet("pack App -c Debug --no-build -p:GitSemverSkip=false")
            .OrThrow()
            .Says("warning GSV006: App.dll was built as 1.0.0", $"this commit is {SemVer}");
    }

    [Fact]
    public void A_nuspec_file_gets_the_version_and_what_is_set_too_late_is_said()
    {
        void WithNuspec(string name, string version, string properties = "") =>
            Project(name, $"<NuspecFile>my.nuspec</NuspecFile><NoWarn>NU5128</NoWarn>{properties}")
                .Write(
                    $"{name}/my.nuspec",
                    $"""
                    <package>
                      <metadata><id>My{name}</id><version>{version}</version>
                        <authors>a</authors><description>d</description></metadata>
                      <files><file src="bin/Release/net10.0/{name}.dll" target="lib/net10.0" /></files>
                    </package>
                    """
                );
        void WithLate(string name, string property, string value) =>
            Project(name)
                .Write(
                    $"{name}/Directory.Build.targets",
                    $"<Project><PropertyGroup><{property}>{value}</{property}></PropertyGroup></Project>"
                );
        WithNuspec("Token", "$version$");
        WithNuspec("Passed", "$version$", "<NuspecProperties>a=b;version=$(PackageVersion)</NuspecProperties>");
        WithNuspec("Fixed", "0.5.0");
        WithLate("Suffix", "VersionSuffix", "ci.7");
        WithLate("File", "FileVersion", "$(Version).0");
        WithLate("Package", "PackageVersion", "$(Version)-late");

        var outcome = Repo.Dotnet("pack -warnaserror").OrThrow();
        outcome.Says(
            $"warning GSV007: The package of Fixed is 0.5.0, but this commit is {SemVer}. Its NuspecFile",
            $"warning GSV007: The package of Package is 1.0.0-late, but this commit is {SemVer}. Directory.Build",
            "warning GSV008: File.dll has the FileVersion 1.0.0.0, but this commit's is 1.2.4.0. Directory.Build",
            "Directory.Build.targets(1): warning GSV009: FileVersion is '1.0.0.0'"
        );
        Assert.Equal(4, outcome.Lines.Where(line => line.Contains("GSV", StringComparison.Ordinal)).Distinct().Count());
        Assert.Equal(
            [
                $"File.{SemVer}",
                "MyFixed.0.5.0",
                $"MyPassed.{SemVer}",
                $"MyToken.{SemVer}",
                "Package.1.0.0-late",
                "Suffix.1.2.4-ci.7",
            ],
            Repo.Packages("packages")
        );
        Assert.StartsWith("1.0.0.0 1.2.4.0 1.2.4-ci.7", VersionsOf("Suffix", "Release"));
    }

    [Fact]
    public void What_turns_stamping_off_is_allowed_and_said()
    {
        Project("Left", "<VersionPrefix>7.0.0</VersionPrefix>");
        Project("Bare", "<GenerateAssemblyInfo>false</GenerateAssemblyInfo>").Write("Bare/A.cs", "public class A;");
        Project("Late")
            .Write(
                "Late/Directory.Build.targets",
                "<Project><PropertyGroup><Version>1.0.0</Version></PropertyGroup></Project>"
            );
        Project("Never")
            .Write(
                "Never/Directory.Build.targets",
                "<Project><PropertyGroup Condition='false'><Version>1.0.0</Version></PropertyGroup></Project>"
            );
        Repo.Dotnet("pack -warnaserror")
            .OrThrow()
            .Says("does not stamp Left", "does not stamp Late", "GSV008: Bare.dll");
        Assert.Equal([$"Bare.{SemVer}", "Late.1.0.0", "Left.7.0.0", $"Never.{SemVer}"], Repo.Packages("packages"));

        // The terminal logger shows no messages.
        Repo.Dotnet("pack --no-build -tl:on -warnaserror").OrThrow().Says("GSV007", "GSV008");

        // With no tag, only a project that is stamped has cause for GSV003.
        Repo.Do("tag --delete v1.2.3")
            .Dotnet("pack Never --no-restore -warnaserror", "VERSION=5.0.0")
            .OrThrow()
            .Says("GSV007", "environment variable VERSION");
        Repo.Dotnet("build Never --no-restore").OrThrow().Says("warning GSV003");
    }

    [Fact]
    public void Two_generated_classes_may_share_a_namespace()
    {
        Project("Core", WithClass, """<ItemGroup><InternalsVisibleTo Include="App" /></ItemGroup>""");
        Project("App", WithClass + "<RootNamespace>Core</RootNamespace>", ToCore)
            .Write("App/A.cs", "public class A { public string V => Core.GitSemverInfo.Pep440; }");
        Repo.Settings("assembly-version: '{Major}.{Minor}.0.0'").Dotnet("build -warnaserror").OrThrow();
        Assert.StartsWith("1.2.0.0", VersionsOf("App"), StringComparison.Ordinal);
    }
}

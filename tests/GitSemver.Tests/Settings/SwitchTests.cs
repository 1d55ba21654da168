using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Settings;

/// <summary>What <c>init</c> takes over. The package tests switch from the real tools.</summary>
public class SwitchTests : Scenario
{
    [Fact]
    public void MinVers_properties_and_the_target_from_its_manual()
    {
        Repo.Write(
                "Directory.Build.props",
                """
                <Project>
                  <PropertyGroup><Name>lib</Name><MinVerTagPrefix>$(Name)-</MinVerTagPrefix>
                    <MinVerMinimumMajorMinor>3.1</MinVerMinimumMajorMinor><MinVerDefaultPreReleasePhase>preview</MinVerDefaultPreReleasePhase>
                    <MinVerIgnoreHeight>true</MinVerIgnoreHeight></PropertyGroup>
                  <ItemGroup><PackageReference Include="MinVer" Version="8.0.0" /></ItemGroup>
                  <Target Name="Mine" AfterTargets="MinVer" Condition="$(MinVerVersion) != $(MinVerTagPrefix)">
                    <PropertyGroup><AssemblyVersion>$(MinVerMajor).$(MinVerMinor).0.0</AssemblyVersion></PropertyGroup>
                  </Target>
                </Project>
                """
            )
            .Do("add .")
            .Commit()
            .Tag("lib-2.3.4")
            .Commit();
        AssertInit(
            "3.1.0-preview.0.1 3.1.0.0",
            "props:2: delete MinVerTagPrefix",
            "props:4: MinVerIgnoreHeight has no counterpart",
            "props:5: replace the reference",
            "props:6: replace $(MinVerVersion) by $(GitSemverSemVer)",
            "props:6: $(MinVerTagPrefix) has no counterpart",
            "props:6: replace the target MinVer by the target GitSemver"
        );
    }

    [Theory]
    [InlineData("", "work", "1.2.4-alpha.0.1 1.2.4.0")]
    [InlineData("next-version: 2.0\nassembly-versioning-scheme: MajorMinor", "work", "2.0.0-alpha.0.1 2.0.0.0")]
    [InlineData("tag-prefix: '[vV]?'", "work +semver: minor", "1.3.0-alpha.0.1 1.3.0.0")]
    [InlineData("branches:\n  main:\n    increment: Minor\n    label: beta", "work", "1.3.0-beta.1 1.3.0.0")]
    [InlineData("mode: Mainline", "work", "1.2.5-alpha.0.1 1.2.5.0")]
    public void GitVersions_file(string settings, string message, string expected)
    {
        Repo.Write("GitVersion.yml", settings + "\nupdate-build-number: true\n")
            .Do("add .")
            .Commit()
            .Tag("v1.2.3")
            .Commit(message);
        AssertInit(expected, "update-build-number has no counterpart", "GitVersion.yml:1: delete");
    }

    [Theory]
    [InlineData("""{ /* by hand */ "version": "2.7-alpha", }""", "2.7.5-alpha.0.4 2.7.0.0")]
    [InlineData(
        """{ "version": "2.7", "versionHeightOffset": 100, "assemblyVersion": { "precision": "build" } }""",
        "2.7.105-alpha.0.4 2.7.105.0"
    )]
    [InlineData("""{ "version": "2.7.1-beta.{height}", "assemblyVersion": "2.0" }""", "2.7.1-beta-0005.4 2.0.0.0")]
    [InlineData(
        """{ "version": "2.7.1-beta.{height}", "nugetPackageVersion": { "semVer": 2 },"""
            + """ "publicReleaseRefSpec": ["main"] }""",
        "2.7.1-beta.4 2.7.0.0"
    )]
    [InlineData(
        """{ "Version": "2.7.1-beta.{height}", "nuGetPackageVersion": { "SemVer": 2.0 },"""
            + """ "PublicReleaseRefSpec": ["main"], "AssemblyVersion": { "Precision": "Major" } }""",
        "2.7.1-beta.4 2.0.0.0"
    )]
    public void Nerdbanks_file(string json, string expected)
    {
        Repo.Write("version.json", json).Do("add .").Commit(4);
        AssertInit(expected, "version.json:1: delete");
    }

    [Fact]
    public void Nerdbanks_path_filters() =>
        Assert.Contains(
            "paths: [., ../../common]\nignore-paths: [/docs]",
            Repo.Write("src/a/version.json", """{ "version": "1.0", "pathFilters": [".", ":/common", ":!docs"] }""")
                .Do("add .")
                .Commit()
                .Answer("-C src/a init"),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("<Version>1.4.2</Version>", "1.4.3-alpha.0.1 1.4.3.0", "git semver tag 1.4.2")]
    [InlineData(
        "<VersionPrefix>2.0.0</VersionPrefix><VersionSuffix>beta.3</VersionSuffix>",
        "2.0.0-alpha.0.1 2.0.0.0",
        "git semver tag 2.0.0-beta.3"
    )]
    public void A_version_kept_by_hand(string properties, string expected, string command)
    {
        Repo.Write("App/App.csproj", $"<Project><PropertyGroup>\n{properties}</PropertyGroup></Project>");
        Repo.Write(
                "App.Tests/App.Tests.csproj",
                "<Project><PropertyGroup><Version>9.0.0</Version></PropertyGroup></Project>"
            )
            .Do("add .")
            .Commit();
        AssertInit(expected, "App.csproj:2: delete Version", command);
        Repo.Prints(command["git semver ".Length..], $"v{command.Split(' ')[^1]}");
    }

    [Fact]
    public void The_checklist_has_the_reference_and_each_leftover_but_keeps_what_is_higher()
    {
        Repo.Write(
                "Lib/Lib.csproj",
                """
                <Project><PropertyGroup><Version>2.4.0</Version>
                  <AssemblyVersion>5.0.0.0</AssemblyVersion>
                  <GenerateAssemblyFileVersionAttribute>false</GenerateAssemblyFileVersionAttribute>
                </PropertyGroup></Project>
                """
            )
            .Write("Lib/Info.cs", "// [assembly: AssemblyVersion(\"1.0.*\")]\n[assembly: AssemblyFileVersion(\"2.0\")]")
            .CommitAll()
            .Tag("v2.4.0");
        AssertInit(
            "2.4.0 2.4.0.0",
            "Directory.Build.props: create it as <Project><ItemGroup><PackageReference Include=\"GitSemver.MSBuild\"",
            "Lib.csproj:2: keep AssemblyVersion, and set FileVersion",
            "Lib.csproj:3: delete GenerateAssemblyFileVersionAttribute",
            "Info.cs:2: delete the attribute AssemblyFileVersion"
        );
    }

    [Fact]
    public void A_tool_that_only_a_pipeline_runs_is_found_and_each_call_is_listed()
    {
        Repo.DotNet("Lib")
            .Write(".config/dotnet-tools.json", """{ "tools": { "gitversion.tool": {} } }""")
            .Write(".github/workflows/ci.yml", "# GitVersion\n- run: dotnet gitversion\n- run: echo $GitVersion_SemVer")
            .Write("Lib/packages.lock.json", """{ "GitVersion.MsBuild": {} }""")
            .Write("Lib/About.cs", "var gitVersion = 1;\nvar text = GitVersionInformation.SemVer;")
            .CommitAll()
            .Tag("v22.2.0")
            .Commit();
        AssertInit(
            "22.2.1-alpha.0.1 22.2.1.0",
            "dotnet-tools.json:1: remove GitVersion",
            "ci.yml:2: replace GitVersion by `git semver`, or by `git semver ci` and its variables (also at 3)",
            "packages.lock.json:1: this locks GitVersion",
            "About.cs:2: replace GitVersion"
        );
    }

    [Fact]
    public void A_project_counts_on_from_minvers_height_or_is_told_its_tag()
    {
        const string Prefix = "<MinVerTagPrefix>$(MSBuildProjectName)-</MinVerTagPrefix>";
        Repo.Write("Directory.Build.props", $"<Project><PropertyGroup>{Prefix}</PropertyGroup></Project>");
        Repo.DotNet("A").DotNet("B").CommitAll().Tag("A-1.0.0", "B-2.0.0-rc.1").Commit(3);
        Assert.Contains("`git semver -C B tag 2.0.0-rc.1.3`", Repo.Run("init --all").OrThrow().Errors);
        Repo.CommitAll().Prints("-C A --format {SemVer}", "1.0.1-alpha.0.3.1");
    }

    [Fact]
    public void Each_branch_of_git_flow_is_told_a_tag_that_it_may_make()
    {
        Repo.Write("GitVersion.yml", "workflow: GitFlow/v1").CommitAll().Tag("v1.2.0").Start("develop").Commit();
        Repo.Start("release/1.3.0").Commit().Tag("v1.3.0-beta.2").Switch("develop").Commit();
        var said = Repo.Run("init").OrThrow().Errors;
        Assert.Contains("Commit the switch, and run `git semver tag 1.4.0-alpha.2`", said);
        Assert.Contains("On release/1.3.0, once it holds the switch, run `git semver tag 1.3.0-beta.3`", said);
        Repo.CommitAll().Prints("tag 1.4.0-alpha.2", "v1.4.0-alpha.2");
    }

    [Fact]
    public void No_advice_leads_below_the_minimum_and_such_a_tag_gets_a_warning()
    {
        Repo.Settings("minimum: 3.2").CommitAll();
        Assert.Contains("`git semver tag 3.2.0`", Repo.Run().Errors);
        Assert.Contains("0.1.0 is below the minimum, 3.2.0", Repo.Run("tag 0.1.0").OrThrow().Errors);
        Assert.DoesNotContain("minimum", Repo.Commit().Run("tag 3.2.0-rc.1").OrThrow().Errors);
    }

    private void AssertInit(string versions, params string[] notes)
    {
        var outcome = Repo.Run("init").OrThrow();
        Assert.All(notes, note => Assert.Contains(note, outcome.Errors, StringComparison.Ordinal));
        Assert.Equal(
            "?? version.yml",
            Repo.Prints("--format '{SemVer} {AssemblyVersion}'", versions).Git("status --porcelain")
        );
    }
}

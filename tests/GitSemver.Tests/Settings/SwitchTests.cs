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
                  <Target Name="Mine" AfterTargets="MinVer">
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
    [InlineData("""{ /* by hand */ "version": "2.7-alpha", }""", "2.7.4-alpha.0.4 2.7.0.0")]
    [InlineData(
        """{ "version": "2.7", "versionHeightOffset": 100, "assemblyVersion": { "precision": "build" } }""",
        "2.7.105-alpha.0.4 2.7.105.0"
    )]
    [InlineData("""{ "version": "2.7.1-beta.{height}", "assemblyVersion": "2.0" }""", "2.7.1-beta.4 2.0.0.0")]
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

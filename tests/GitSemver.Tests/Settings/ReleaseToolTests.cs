using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Settings;

/// <summary>How <c>init</c> knows another tool, and what it takes over from one that makes releases.</summary>
public class ReleaseToolTests : Scenario
{
    [Fact]
    public void A_like_name_is_no_tools_mark()
    {
        Repo.Write("A/A.csproj", "<Project><PropertyGroup><MinVersion>10.0</MinVersion></PropertyGroup></Project>");
        var said = Repo.Write("version.json", """{ "version": "1.2.3" }""").CommitAll().Run("init").OrThrow().Errors;
        Assert.DoesNotContain("MinVer", said);
        Assert.DoesNotContain("version.json", said);
    }

    [Fact]
    public void A_verbosity_that_differs_is_no_monorepo()
    {
        Repo.Write(
            "Directory.Build.props",
            """
            <Project><PropertyGroup>
              <MinVerVerbosity>quiet</MinVerVerbosity>
              <MinVerVerbosity Condition="'$(CI)' == 'true'">detailed</MinVerVerbosity>
            </PropertyGroup></Project>
            """
        );
        Assert.DoesNotContain("--all", Repo.DotNet("A").CommitAll().Run("init").OrThrow().Errors);
    }

    [Fact]
    public void All_projects_are_advised_one_props_file()
    {
        var said = Repo.DotNet("A").DotNet("B").CommitAll().Tag("A-1.0.0", "B-2.0.0").Run("init --all").Errors;
        Assert.Single(said.Split('\n'), line => line.Contains("Directory.Build.props"));
    }

    [Fact]
    public void Semantic_releases_file()
    {
        Repo.Write(
            ".releaserc",
            """
            tagFormat: app@${version}-lts
            branches: ['+([0-9]).x', stable, {name: next, prerelease: beta}, {name: alpha, prerelease: true}]
            plugins:
              - - '@semantic-release/commit-analyzer'
                - releaseRules:
                    - {type: docs, release: patch}
                    - {type: perf, release: false}
                    - {type: chore, scope: deps, release: patch}
              - '@semantic-release/github'
            """
        );
        var outcome = Repo.CommitAll().Run("init").OrThrow();
        Assert.Equal(
            [
                "main-branches: [stable]",
                "channels: {next: beta, alpha: alpha}",
                "tag-prefix: \"app@\"",
                "tag-suffix: \"-lts\"",
                "patch-types: [fix, revert, docs]",
            ],
            outcome.Lines
        );
        Assert.Contains(".releaserc:8: the rule {", outcome.Errors);
        Assert.Contains(".releaserc:9: @semantic-release/github has no counterpart", outcome.Errors);
    }

    [Theory]
    [InlineData("release.config.js", "module.exports = {}", "this is a script")]
    [InlineData("package.json", """{ "release": { "extends": "shared" } }""", "extends has no counterpart")]
    [InlineData(".releaserc.json", """{ "tagFormat": "${name}-${version}" }""", "tagFormat has no counterpart")]
    public void What_cannot_be_carried_over_is_named(string file, string text, string step) =>
        Assert.Contains(step, Repo.Write(file, text).CommitAll().Run("init").OrThrow().Errors);

    [Fact]
    public void Release_pleases_packages_in_any_language()
    {
        Repo.Write(
            "release-please-config.json",
            """
            { "tag-separator": "/", "bump-patch-for-minor-pre-major": true, "packages": {
              "java": { "component": "sdk", "include-v-in-tag": false, "draft": true }, "packages/web": {} } }
            """
        );
        const string Versions = """{ "java": "0.4.0", "packages/web": "2.0.0", "removed": "1.0.0" }""";
        Repo.Write(".release-please-manifest.json", Versions);
        Repo.Workspace().Npm("web", "2.0.0").Npm("unlisted", "1.0.0").Write("java/pom.xml", "<project/>").CommitAll();
        Assert.Contains("draft has no counterpart", Repo.Tag("sdk/0.4.0", "web/v2.0.0").Run("init --all").Errors);
        Assert.Contains("release-pull-request: true", Repo.Read("java/version.yml"));
        Repo.CommitAll().Change("java/A.java", "feat: a").Prints("next --all", "java\t0.4.1\npackages/web\t2.0.0");
    }

    [Theory]
    [InlineData("release-please-config.json", """{ "packages": { ".": { "release-type": "simple" } } }""")]
    [InlineData(".github/workflows/release.yml", "- uses: googleapis/release-please-action@v4")]
    public void Release_pleases_lone_package(string file, string text) =>
        Repo.Write(file, text).CommitAll().Prints("init", "release-pull-request: true");
}

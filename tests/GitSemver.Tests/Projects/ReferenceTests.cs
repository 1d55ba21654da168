namespace GitSemver.Tests.Projects;

/// <summary>Which changes move the project in src/App.</summary>
public class ReferenceTests : Scenario
{
    [Theory]
    [InlineData(@"<ProjectReference Include='..\Core\Core.csproj' />")]
    [InlineData(@"<ProjectReference Include='..\core\CORE.csproj' Condition=""'$(Flavour)' == 'x'"" />")]
    [InlineData(@"<ProjectReference Include='$(RepoRoot)\src\Core\Core.csproj' />")]
    [InlineData(@"<ProjectReference Include='$(Sources)Core/Core.csproj' />")]
    [InlineData(@"<ProjectReference Include='$(Above)\src\Core\Core.csproj' />")]
    [InlineData(@"<ProjectReference Include='$(Top)\src\Core\Core.csproj' />")]
    [InlineData(@"<ProjectReference Include='$(SolutionDir)src\Core\Core.csproj' />")]
    [InlineData(@"<ProjectReference Include='../**/*.csproj' Exclude='../Other/*;tests/**' />")]
    [InlineData(@"<Compile Include='..\Core\**\*.cs' Link='Shared\%(Filename)' />")]
    [InlineData(@"<Compile Include='$(MSBuildThisFileDirectory)../Core/a.cs' />")]
    public void As_project_files_write_them(string item)
    {
        Repo.Write("All.sln", "")
            .Write(
                "build/Paths.props",
                """
                <Project><PropertyGroup>
                  <Top>$([System.IO.Directory]::GetParent($(MSBuildThisFileDirectory)).Parent.FullName)</Top>
                  <Sources Condition="'$(Sources)' == ''">$([MSBuild]::NormalizeDirectory('$(Top)', 'src'))</Sources>
                </PropertyGroup></Project>
                """
            );
        Repo.Write(
            "src/Directory.Build.props",
            """
            <Project>
              <PropertyGroup><Above>$([MSBuild]::GetDirectoryNameOfFileAbove($(MSBuildThisFileDirectory), 'All.sln'))</Above></PropertyGroup>
              <Import Project="$(Above)\build\Paths.props" />
              <ItemGroup Condition="$(MSBuildProjectName.EndsWith('.Tests')) or '$(IsTestProject)' == 'true'"><ProjectReference Include="..\Other\Other.csproj" /></ItemGroup>
            </Project>
            """
        );
        Repo.In("src")
            .DotNet("Core")
            .DotNet("Other")
            .Write("App/App.csproj", $"<Project><ItemGroup>{item}</ItemGroup></Project>");
        Repo.Write(
            "src/App/tests/App.Tests.csproj",
            "<Project><ItemGroup><ProjectReference Include='../../Other/Other.csproj' /></ItemGroup></Project>"
        );
        AssertMovesWithCoreAlone();
    }

    [Theory]
    [InlineData("\"dependencies\": { \"core\": \"workspace:*\" }")]
    [InlineData("\"peerDependencies\": { \"core\": \"^1.0.0\", \"other\": \"^9.0.0\" }")]
    [InlineData("\"dependencies\": { \"alias\": \"workspace:core@*\", \"fixture\": \"*\" }")]
    [InlineData("\"optionalDependencies\": { \"any\": \"file:../Core\" }")]
    public void As_package_json_has_them(string dependencies)
    {
        Repo.Write("pnpm-workspace.yaml", "packages:\n  - 'src/*'\n")
            .Write("src/Other/fixture/package.json", """{ "name": "fixture" }""");
        Repo.Write("src/Core/package.json", """{ "name": "core", "version": "1.2.0" }""")
            .Write("src/Other/package.json", """{ "name": "other", "version": "1.0.0" }""");
        Repo.Write("src/App/package.json", $$"""{ {{dependencies}}, "devDependencies": { "other": "workspace:*" } }""");
        AssertMovesWithCoreAlone();
    }

    [Theory]
    [InlineData("[dependencies]\ncore = { path = '../Core', version = '1' }")]
    [InlineData("[build-dependencies.core]\npath = \"../Core\"")]
    [InlineData("[target.'cfg(unix)'.dependencies]\ncore.workspace = true")]
    public void As_cargo_toml_has_them(string dependencies)
    {
        Repo.Write(
            "Cargo.toml",
            "[workspace]\nmembers = ['src/*']\n[workspace.dependencies]\ncore = { path = 'src/Core' }\nother = { path "
                + "= 'src/Other' }\n"
        );
        Repo.Write("src/Core/Cargo.toml", "[package]\nname = 'core'\n")
            .Write("src/Other/Cargo.toml", "[package]\nname = 'other'\n");
        Repo.Write("src/App/Cargo.toml", $"{dependencies}\n[dev-dependencies]\nother.workspace = true\n");
        AssertMovesWithCoreAlone();
    }

    [Fact]
    public void What_cannot_be_followed_is_named_and_so_is_what_moved_the_project()
    {
        Repo.DotNet("Data", "Core", "Gone", "../../Outside")
            .DotNet("Core", "Data", "$(Secret)")
            .DotNet("App", "Data")
            .Projects("App")
            .CommitAll()
            .Tag("App/v1.0.0")
            .Change("Core/a.cs");
        Assert.All(["explain", "check"], command =>
            Assert.All(["Gone.csproj", "outside the repository", "$(Secret)"], word =>
                Assert.Contains(word, Repo.Answer($"-C App {command}"), StringComparison.Ordinal)
            )
        );
        Assert.Contains(
            $"{Repo.Head[..7]}, in the reference Core (Data/Data.csproj:1), through Data",
            Repo.Answer("-C App explain"),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Core/Core.csproj", "<Project>\n<Item>\n</Project>", "<Project />", 3)]
    [InlineData("App/package.json", "{\n\"name\" 1 }", "{}", 2)]
    [InlineData("App/Cargo.toml", "a = 1\n[package", "", 2)]
    public void A_broken_manifest_is_an_error_only_at_head(string file, string broken, string whole, int line)
    {
        Repo.DotNet("Core").DotNet("App", "Core").Projects("App").CommitAll().Tag("App/v1.0.0");
        Repo.Write(file, broken).CommitAll().Refuses("-C App", 2, $"{Path.GetFileName(file)}:{line}:");
        Repo.Write(file, whole)
            .CommitAll()
            .Builds("1.0.1-alpha.0.2", "-C App")
            .Builds("1.0.1-alpha.0.1", "-C App version HEAD~1");
    }

    [Fact]
    public void A_referenced_change_is_a_patch_and_one_line()
    {
        Repo.DotNet("Core").DotNet("App", "Core").Projects("App").In("Core").Settings("ignore-paths: '*.md'");
        Repo.CommitAll()
            .Tag("App/v1.0.0")
            .Change("Core/README.md", "fix: a")
            .Builds("1.0.0", "-C App")
            .Change("Core/b.cs", "test: b")
            .In("App")
            .NeedsNoRelease();
        Repo.Change("Core/a.cs", "feat!: c\n\nBREAKING CHANGE: d\nRelease-As: 9.0.0")
            .Prints("-C App next --if-needed", "1.0.1");
        Repo.Prints(
            "-C App notes --brief",
            $"## Unreleased\n\n### Referenced projects\n\n- **Core:** c ({Repo.Head[..7]})"
        );
    }

    [Fact]
    public void Uncommitted_changes_count_where_commits_would()
    {
        Repo.DotNet("Core")
            .DotNet("Other")
            .DotNet("App", "Core")
            .Projects("App")
            .Settings("dirty: mark", "ignore-paths: '*.md'")
            .Change("App/a.md")
            .CommitAll()
            .Tag("App/v1.0.0");
        Repo.DotNet("Other", "Core")
            .Write("App/a.md", "new")
            .Prints("-C App", "1.0.0")
            .DotNet("Core", "Other")
            .Prints("-C App", "1.0.0+dirty");
    }

    [Theory]
    [InlineData("'*.md'", "docs/web/deep/a.md", false)]
    [InlineData("'*.md'", "common/a.md", false)]
    [InlineData("'*.md', '!KEEP.md'", "docs/web/KEEP.md", true)]
    [InlineData("docs", "docs/web/a", true)]
    [InlineData("docs", "docs/web/src/docs/a", false)]
    [InlineData("/tests", "docs/web/src/tests/a", true)]
    [InlineData("/tests", "docs/web/tests/a", false)]
    [InlineData("out/", "docs/web/out", true)]
    [InlineData("out/, '!a'", "docs/web/out/a", false)]
    [InlineData("'src/**/*.snap'", "docs/web/src/a/b.snap", false)]
    [InlineData("../../common/tests", "common/tests/a", false)]
    public void Ignored_paths_are_as_in_a_gitignore(string patterns, string file, bool moves)
    {
        Repo.Change("common/file").In("docs/web").Settings("paths: [., ../../common]", $"ignore-paths: [{patterns}]");
        Repo.CommitAll().Tag("v1.0.0").Change(file).Builds(moves ? "1.0.1-alpha.0.1" : "1.0.0", "-C docs/web");
    }

    [Fact]
    public void A_link_that_is_named_like_a_manifest_does_not_hide_it_from_earlier_commits()
    {
        const string Props =
            "<Project><ItemGroup><ProjectReference Include='../Core/Core.csproj' /></ItemGroup></Project>";
        Repo.DotNet("Core").DotNet("App").Write("App/Directory.Build.props", Props).Projects("App");
        Repo.CommitAll().Tag("App/v1.0.0").Change("Core/a.cs");

        // Only in the index, since a disk may not tell the two names apart.
        var target = Repo.Git("hash-object -w --stdin", "Directory.Build.props");
        Repo.Do($"-c core.ignoreCase=false update-index --add --cacheinfo 120000,{target},App/directory.build.props");

        Repo.Commit("add a link").Builds("1.0.1-alpha.0.2", "-C App");
    }

    private void AssertMovesWithCoreAlone()
    {
        Repo.Projects("src/App")
            .CommitAll()
            .Tag("src/App/v1.0.0")
            .Change("src/Core/a.cs")
            .Change("src/Other/fixture/a.cs");
        Repo.Builds("1.0.1-alpha.0.1", "-C src/App");
        Assert.Empty(Repo.Json("-C src/App check").EnumerateArray());
    }
}

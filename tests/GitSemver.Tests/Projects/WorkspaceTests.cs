namespace GitSemver.Tests.Projects;

/// <summary>Workspaces are read as their own tools read them, and other people's files are left alone.</summary>
public class WorkspaceTests : Scenario
{
    [Theory]
    [InlineData("package.json", """{ "workspaces": ["packages/{a,b}"] }""", "a b")]
    [InlineData("package.json", """{ "workspaces": ["packages/*", "!packages/{b,c}", "packages/c"] }""", "a c")]
    [InlineData("pnpm-workspace.yaml", "packages: ['!**/b', './packages/**']", "a c")]
    public void Members_are_those_that_the_patterns_give(string file, string text, string members)
    {
        Repo.Npm("a", "1.0.0").Npm("b", "1.0.0").Npm("c", "1.0.0").Write(file, text).CommitAll().Answer("init --all");
        Assert.Equal(
            members.Split(' '),
            Repo.Json("--all").EnumerateObject().Select(project => Path.GetFileName(project.Name))
        );
    }

    [Theory]
    [InlineData("catalog:", true)]
    [InlineData("catalog:old", false)]
    public void A_catalog_gives_the_range(string spec, bool isFollowed)
    {
        Repo.Write("pnpm-workspace.yaml", "packages: [packages/*]\ncatalog: {a: ^2.0.0}\ncatalogs: {old: {a: ^1.0.0}}");
        Repo.Npm("a", "2.0.0").Npm("b", "1.0.0", $$"""  "dependencies": { "a": "{{spec}}" }""");
        Assert.Equal(isFollowed, Moves("packages/b", "packages/a/file"));
    }

    [Theory]
    [InlineData("2", true)]
    [InlineData("1", false)]
    public void A_patch_stands_in_for_the_registry_within_the_range(string range, bool isFollowed)
    {
        Repo.Write("Cargo.toml", "[workspace]\nmembers = ['b']\n[patch.crates-io]\na = { path = 'a' }");
        Repo.Crate("a", "a", "2.1.0").Crate("b", "b", "1.0.0", "[dependencies]", $"a = '{range}'");
        Assert.Equal(isFollowed, Moves("b", "a/file"));
    }

    [Theory]
    [InlineData("'$(UsingMicrosoftNETSdk)' == 'true'", true)]
    [InlineData("'$(MSBuildProjectExtension)' == '.fsproj'", false)]
    public void A_condition_sees_the_properties_of_the_sdk(string condition, bool isFollowed)
    {
        Repo.DotNet("a").Write("b/b.csproj", """<Project Sdk="Microsoft.NET.Sdk" />""");
        Repo.Write(
            "Directory.Build.targets",
            $"""
            <Project>
              <ItemGroup Condition="{condition}"><ProjectReference Include="../a/a.csproj" /></ItemGroup>
            </Project>
            """
        );
        Assert.Equal(isFollowed, Moves("b", "a/file"));
    }

    [Fact]
    public void Runaway_manifests_are_refused_at_a_limit()
    {
        static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));
        Repo.Projects("a", "packages/b").Npm("b", "1.0.0").Commit();
        Repo.Write("a/a.csproj", $"<Project>{Times(20_000, "<a>")}{Times(20_000, "</a>")}</Project>").CommitAll();
        Repo.Refuses("-C a", 2, "a.csproj:1", "limit");
        Repo.Write(
            "a/a.csproj",
            $"<Project><PropertyGroup><A>a</A>{Times(60, "<A>$(A)$(A)</A>")}</PropertyGroup>"
                + """<ItemGroup><ProjectReference Include="$(A)" /></ItemGroup></Project>"""
        );
        Repo.Write("pnpm-workspace.yaml", $"packages: {Times(20_000, "[")}{Times(20_000, "]")}").CommitAll();
        Repo.Refuses("-C a", 2, "a.csproj:1", "limit").Refuses("-C packages/b", 2, "pnpm-workspace.yaml:1", "limit");
        Repo.Projects("c").Write("c/Cargo.toml", $"a = {Times(20_000, "[")}{Times(20_000, "]")}").CommitAll();
        Repo.Refuses("-C c", 2, "Cargo.toml:1", "limit");
    }

    [Fact]
    public void Other_tools_files_and_fixtures_do_not_stop_all()
    {
        Repo.Workspace().Npm("a", "1.0.0", """ "dependencies": { "x": "1" }""").Projects("packages/a");
        Repo.Write(".github/workflows/version.yml", "on:\n  push:\n    paths: [a]\njobs: {}")
            .Write("roles/tasks/version.yml", "- name: a task")
            .Write("packages/a/__fixtures__/broken/package.json", "{")
            .CommitAll()
            .Tag("packages/a/v1.0.0");
        Repo.Prints("--all", "packages/a\t1.0.0").Refuses("-C .github/workflows", 2, "unknown key");
        Repo.Answer("init --all");
    }

    private bool Moves(string project, string file)
    {
        Repo.Projects(project).CommitAll().Tag($"{project}/v1.0.0").Change(file);
        return Repo.Json($"-C {project}").GetProperty("Height").GetInt32() == 1;
    }
}

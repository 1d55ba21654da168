namespace GitSemver.Tests.Projects;

public class InitAllTests : Scenario
{
    [Fact]
    public void Workspaces_get_their_own_tags_and_new_ones_follow_their_neighbours()
    {
        Repo.Write("package.json", """{ "name": "root", "workspaces": ["packages/*", "!packages/old"] }""")
            .Write(".gitignore", "packages/built");
        foreach (var name in (string[])["core", "core-utils", "old", "built", "core/test/fixture"])
        {
            Repo.Write($"packages/{name}/package.json", $$"""{ "name": "@acme/{{name}}" }""");
        }

        Repo.CommitAll().Tag("core-utils-v2.0.0");
        AssertPrefixes("packages/core core-v", "packages/core-utils core-utils-v");
        Repo.In("packages/core").Settings("tag-prefix: mine/", "paths: .");
        Repo.Write("packages/web/package.json", """{ "name": "@acme/web", "private": true }""");
        AssertPrefixes("packages/core mine/", "packages/core-utils core-utils-v", "packages/web web-v");
    }

    [Fact]
    public void Packable_projects_take_minvers_prefix_or_the_end_of_their_name()
    {
        Repo.In("src")
            .DotNet("Acme.Instrumentation.Http")
            .DotNet("Acme.Instrumentation.Http2")
            .DotNet("Acme.Http")
            .DotNet("Acme.Api.Tests");
        Repo.In("samples").DotNet("Demo");
        Repo.Write(
            "src/Api/Api.csproj",
            "<Project><PropertyGroup><MinVerTagPrefix>core-</MinVerTagPrefix></PropertyGroup></Project>"
        );
        Repo.Write(
            "src/Tool/Tool.csproj",
            "<Project><PropertyGroup><IsPackable>false</IsPackable></PropertyGroup></Project>"
        );
        Repo.CommitAll().Tag("Instrumentation.Http-1.0.0", "Instrumentation.Http2-3.0.0");
        AssertPrefixes(
            "src/Acme.Http Http-",
            "src/Acme.Instrumentation.Http Instrumentation.Http-",
            "src/Acme.Instrumentation.Http2 Instrumentation.Http2-",
            "src/Api core-"
        );
    }

    [Fact]
    public void Init_in_a_package_does_that_one_and_at_the_root_picks_none()
    {
        Repo.Write("Cargo.toml", "[workspace]\nmembers = ['tracing*']\n");
        Repo.Write("tracing/Cargo.toml", "[package]\nname = 'tracing'\n")
            .Write("tracing-core/Cargo.toml", "[package]\nname = 'tracing-core'\n");
        Repo.CommitAll().Tag("tracing-0.1.0").Commit().Tag("tracing-core-0.2.0", "tracing-core-0.2.1");
        Repo.Prints("-C tracing init", "tag-prefix: tracing-\npaths: [.]\nfollow-references: true");
        var root = Repo.Run("init").OrThrow();
        Assert.DoesNotContain("tag-prefix", root.Output, StringComparison.Ordinal);
        Assert.Contains("init --all", root.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Cargos_members_are_those_listed_and_their_dependencies()
    {
        Repo.Write("Cargo.toml", "[workspace]\nmembers = ['crates/*']\nexclude = ['crates/old']\n");
        foreach (var folder in (string[])["crates/old", "macros", "stray"])
        {
            Repo.Write($"{folder}/Cargo.toml", $"[package]\nname = '{Path.GetFileName(folder)}'\n");
        }

        Repo.Write("crates/app/Cargo.toml", "[package]\nname = 'app'\n[dependencies]\nm.path = '../../macros'\n")
            .CommitAll();
        AssertPrefixes("crates/app app-v", "macros macros-v");
    }

    [Fact]
    public void A_dry_run_and_a_broken_manifest_write_nothing()
    {
        Repo.DotNet("a").Commit().Answer("init --all --dry-run");
        Repo.Write("b/b.csproj", "<Project").Refuses("init --all", 2, "b.csproj:1").Refuses("--all", 2, "init --all");
    }

    private void AssertPrefixes(params string[] expected)
    {
        Repo.Answer("init --all");
        var folders = Repo.Json("--all").EnumerateObject().Select(project => project.Name);
        Assert.Equal(
            expected,
            folders.Select(folder =>
                $"{folder} "
                + $"{Repo.Json($"-C {folder} explain").GetProperty("Settings").GetProperty("tag-prefix").GetProperty("Value")}"
            )
        );
    }
}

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
        Repo.Write("packages/web/package.json", """{ "name": "@acme/web" }""");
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

    [Theory]
    [InlineData("acme-core==")]
    [InlineData("acme_core-v")]
    [InlineData("release/acme-core/")]
    [InlineData("release-core--v")]
    public void Tags_name_a_package_with_any_punctuation_and_after_a_neutral_word(string prefix)
    {
        Repo.Write("core/pyproject.toml", "[project]\nname = 'acme-core'\nversion = '0.3.5'");
        Repo.CommitAll().Tag($"{prefix}0.3.4");
        AssertPrefixes($"core {prefix}");
    }

    [Fact]
    public void Namesakes_are_told_apart_by_their_versions()
    {
        Repo.Workspace().Npm("web", "1.2.0").Write("charts/web/Chart.yaml", "name: web\nversion: 4.0.0");
        Repo.CommitAll().Tag("web-v1.2.0", "web-4.0.0");
        AssertPrefixes("charts/web web-", "packages/web web-v");
    }

    [Theory]
    [InlineData("api/", "2.1.0", "api/v2")]
    [InlineData("api/", "1.5.0", "api")]
    [InlineData("", "2.1.0", "v2")]
    [InlineData("", "1.5.0", ".")]
    public void A_go_modules_tags_go_to_the_folder_of_their_last_major(string folder, string last, string project)
    {
        Repo.Write($"{folder}go.mod", "module a").Write($"{folder}v2/go.mod", "module a/v2").CommitAll();
        Repo.Tag($"{folder}v1.4.0").Commit().Tag($"{folder}v{last}");
        Assert.Contains($"It is another major of {project},", Repo.Run("init --all --dry-run").OrThrow().Errors);
        AssertPrefixes($"{project} {folder}v");
    }

    [Fact]
    public void A_lone_package_with_no_tag_starts_from_its_manifest()
    {
        Repo.Write("package.json", """{ "name": "app", "version": "3.4.0" }""").CommitAll().Answer("init");
        Repo.Prints("next", "3.4.0");
    }

    [Theory]
    [InlineData("<MinVerAutoIncrement>patch</MinVerAutoIncrement>")]
    [InlineData("<Version>7.0.0</Version>")]
    public void The_msbuild_files_above_another_ecosystems_package_do_not_version_it(string property)
    {
        Repo.Write("Directory.Build.props", $"<Project><PropertyGroup>{property}</PropertyGroup></Project>");
        Repo.DotNet("Lib").Write("web/package.json", """{ "name": "web", "version": "1.0.0" }""");
        Repo.CommitAll().Tag("7.0.0").Commit().Answer("init --all");
        Repo.Prints("-C web next", "1.0.0");
    }

    [Fact]
    public void A_project_that_is_released_beside_its_branch_gets_side_releases()
    {
        Repo.Workspace().Npm("a", "1.0.0").Npm("b", "1.0.0").CommitAll().Tag("a@1.0.0", "b@1.0.0");
        foreach (var tag in (string[])["a@1.1.0", "a@1.2.0"])
        {
            Repo.Change("packages/a/index.js").Detach("main").Change("packages/a/dist.js").Tag(tag).Switch("main");
        }

        Repo.Change("packages/a/index.js", "fix: a").Answer("init --all");
        Repo.Prints("-C packages/a next", "1.2.1");
        Assert.DoesNotContain("side-releases", Repo.Read("packages/b/version.yml"));
    }

    [Fact]
    public void A_project_with_only_prereleases_is_told_how_to_keep_to_them()
    {
        Repo.Workspace().Npm("a", "1.0.0").Npm("b", "1.0.0").CommitAll().Tag("a@1.0.0-beta.1", "b@1.0.0");
        var remarks = Repo.Change("packages/a/index.js").Tag("a@1.0.0-beta.2").Run("init --all").OrThrow().Errors;
        var setting = Assert.Single(remarks.Split('`'), part => part.StartsWith("channels", StringComparison.Ordinal));

        Repo.Write("packages/a/version.yml", Repo.Read("packages/a/version.yml") + setting);
        Repo.CommitAll().Change("packages/a/index.js").Prints("-C packages/a next", "1.0.0-beta.3");
    }

    [Fact]
    public void A_dotnet_project_that_only_shares_the_repositorys_version_gets_no_file()
    {
        Repo.DotNet("Core").DotNet("Web").Write("vs/zip/zip.vcxproj", "<Project />").CommitAll().Tag("v2.0.0");
        Assert.Contains("Left out: 2 .NET projects", Repo.Run("init --all").OrThrow().Errors);
        Assert.DoesNotContain("packages", Repo.Run("init --dry-run").OrThrow().Errors);
        Assert.Empty(Repo.Git("status --porcelain"));

        Repo.Write("Own/Own.csproj", "<Project><PropertyGroup><Version>7.0.0</Version></PropertyGroup></Project>");
        Repo.CommitAll().Tag("Web-1.0.0");
        AssertPrefixes("Own Own-", "Web Web-");
    }

    [Theory]
    [InlineData(0, "2.1.2-alpha.0.1")]
    [InlineData(5, "2.1.2-alpha.1")]
    public void A_project_that_leaves_the_shared_tags_does_not_fall(int commitsSince, string expected)
    {
        Repo.DotNet("Core").DotNet("Web").CommitAll().Tag("v2.1.1").Commit(commitsSince);

        var quoted = Repo.In("Core").Run("init").OrThrow().Errors.Split('`');

        var advice = quoted.Single(part => part.StartsWith("git tag", StringComparison.Ordinal));
        Repo.CommitAll().Builds(expected, "-C Core").Do(advice["git ".Length..]);
        Repo.Change("Core/a.cs", "feat: a").Prints("tag -C Core --if-needed", "Core/v2.2.0");
    }

    [Fact]
    public void Init_in_a_package_does_that_one_and_at_the_root_picks_none()
    {
        Repo.Write("Cargo.toml", "[workspace]\nmembers = ['tracing*']\n");
        Repo.Write("tracing/Cargo.toml", "[package]\nname = 'tracing'\n")
            .Write("tracing-core/Cargo.toml", "[package]\nname = 'tracing-core'\n");
        Repo.CommitAll().Tag("tracing-0.1.0").Commit().Tag("tracing-core-0.2.0", "tracing-core-0.2.1");
        Repo.Prints(
            "-C tracing init",
            "tag-prefix: tracing-\npaths: [.]\nignore-paths: [/version.yml]\nfollow-references: true"
        );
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

    [Fact]
    public void Go_modules_charts_and_python_packages_are_found_by_their_tags()
    {
        foreach (var folder in (string[])[".", "metric", "sdk/metric", "sdk/test", "internal/tools"])
        {
            Repo.Write($"{folder}/go.mod", "module example.invalid/acme");
        }

        Repo.Write("charts/web/Chart.yaml", "name: web\nversion: 4.0.0")
            .Write("charts/web/charts/db/Chart.yaml", "name: db\nversion: 9.0.0")
            .Write("py/new/pyproject.toml", "[project]\nname = 'acme-new'\ndynamic = ['version']")
            .Write("py/old/setup.py", "setup(\n    name='acme-old',\n)")
            .Write("template/pyproject.toml", "[project]\nname = {{ name }}")
            .CommitAll()
            .Tag("v1.2.0", "metric/v1.0.0", "sdk/metric/v1.1.0", "sdk/test/v0.1.0")
            .Tag("web-4.0.0", "acme-new/v0.3.0", "acme-old-2.0.0");
        Assert.Contains("pyproject.toml:2", Repo.Run("init --all --dry-run").OrThrow().Errors);
        AssertPrefixes(
            ". v",
            "charts/web web-",
            "metric metric/v",
            "py/new acme-new/v",
            "py/old acme-old-",
            "sdk/metric sdk/metric/v",
            "sdk/test sdk/test/v"
        );
        Repo.Change("sdk/metric/a.go", "feat: a").Prints("next --all --if-needed", "sdk/metric\t1.2.0");
    }

    [Theory]
    [InlineData("v")]
    [InlineData("release-")]
    public void Packages_whose_versions_go_with_shared_tags_are_in_lockstep(string prefix)
    {
        Repo.Workspace().Npm("changed", "2.0.0").Npm("bumped", "2.0.0").Npm("quiet", "2.0.0").Npm("alone", "1.0.0");
        Repo.Npm("joined", "0.3.0").CommitAll().Tag($"{prefix}1.0.0", $"{prefix}2.0.0", "joined@0.3.0");
        Repo.Npm("changed", "2.1.0").Npm("bumped", "2.1.0").Npm("joined", "2.1.0").CommitAll().Tag($"{prefix}2.1.0");
        Repo.Npm("bumped", "2.2.0-dev").Npm("later", "2.0.0").CommitAll();
        AssertPrefixes(
            "packages/alone alone@",
            $"packages/bumped {prefix}",
            $"packages/changed {prefix}",
            $"packages/joined {prefix}",
            "packages/later later@",
            $"packages/quiet {prefix}"
        );
    }

    [Fact]
    public void A_private_package_needs_its_last_tags_version_and_an_untagged_one_starts_from_its_manifest()
    {
        const string Private = "\"private\": true";
        Repo.Workspace().Npm("new", "3.4.0-beta.1").Npm("app", "2.0.0", Private).Npm("site", "1.0.0", Private);
        Repo.Npm("former", "0.0.0", Private).CommitAll().Tag("app@2.0.0", "former@1.4.0");
        Assert.Contains("packages/site: left out", Repo.Run("init --all").Errors);
        Repo.Prints("next --all", "packages/app\t2.0.0\npackages/new\t3.4.0");
        Assert.Contains("site@", Repo.Answer("-C packages/site init"));
    }

    [Fact]
    public void An_outer_project_ignores_the_inner_ones_that_it_is_not_built_from_and_keeps_its_minimum()
    {
        Repo.Settings("ignore-paths: ['*.md', /all/docs]");
        Repo.In("all")
            .Crate(".", "outer", "5.0.0", "[workspace]", "members = ['extra']", "[dependencies]", "lex.path = 'lex'")
            .Crate("lex", "lex", "0.1.0")
            .Crate("extra", "extra", "0.1.0", "[dependencies]", "outer.path = '..'");
        Repo.CommitAll().Answer("init --all");
        Repo.CommitAll().Prints("tag --all", "all\touter-v5.0.0\nall/extra\textra-v0.1.0\nall/lex\tlex-v0.1.0");
        Repo.Change("all/a.md", "fix: a").Change("all/docs/a", "fix: b").Change("all/extra/a", "fix: c");
        Repo.Prints("tag --all --if-needed", "all/extra\textra-v0.1.1");
        Repo.Change("all/lex/a", "feat!: d")
            .Prints("next --all --if-needed", "all\t5.0.1\nall/extra\t0.1.2\nall/lex\t0.2.0");
    }

    [Fact]
    public void An_inner_projects_version_does_not_lift_the_outer_one()
    {
        static string At(string version) =>
            $"<Project><PropertyGroup><Version>{version}</Version></PropertyGroup></Project>";
        Repo.Write("a/a.csproj", At("1.0.0")).Write("a/b/b.csproj", At("7.0.0")).CommitAll().Answer("init --all");
        Repo.Prints("--all --format {Major}", "a\t1\na/b\t7");
    }

    [Theory]
    [InlineData("storeduck@")]
    [InlineData("gone@")]
    public void A_package_at_the_repositorys_tags_takes_no_series_for_being_busy(string prefix)
    {
        Repo.Python("main").Python("store-duck").CommitAll().Tag($"{prefix}2.0.0");
        Repo.Change("main/a.py").Tag("v0.9.0").Change("main/a.py").Tag($"{prefix}2.0.1");
        Repo.Do("rm -r store-duck").Change("main/a.py").Tag("v1.0.0");
        AssertPrefixes("main v");
    }

    [Fact]
    public void A_package_whose_build_reads_the_tags_goes_on_from_them()
    {
        const string FromTags = "project.dynamic = ['version']\nbuild-system.requires = ['hatch-vcs>=0.4']";
        Repo.Write("a/pyproject.toml", $"project.name = 'a'\n{FromTags}").CommitAll().Tag("v2.3.0");
        Repo.Answer("init --all");
        Repo.Prints("--all", "a\t2.3.0");
    }

    [Fact]
    public void A_broken_workspace_file_is_named() =>
        Repo.Npm("a", "1.0.0")
            .Write("pnpm-workspace.yaml", "packages:\n  - [")
            .Refuses("init --all", 2, "pnpm-workspace.yaml:");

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

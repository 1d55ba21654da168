using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Stamping;

/// <summary>The judges are the package managers themselves, for a build and then for a release.</summary>
public class StampAllTests : Scenario
{
    [Theory]
    [InlineData("^1.0.0", "^1.1.0")]
    [InlineData("~1.0", "~1.1.0")]
    [InlineData("=1.0.0", "=1.1.0")]
    [InlineData("1.0.0", "1.1.0")]
    [InlineData(">= 0.9.0", ">= 1.1.0")]
    [InlineData("1.0.x", "~1.1.0")]
    [InlineData("1", "1")]
    [InlineData("^0.9.0 || ^1.0.0", "^0.9.0 || ^1.0.0")]
    [InlineData(">=1.0.0 <1.1.0", "^1.1.0")]
    [InlineData("*", "*")]
    [InlineData("^0.9.0", "^0.9.0")]
    [InlineData("workspace:^", "workspace:^")]
    [InlineData("workspace:~1.0.0", "workspace:~1.1.0")]
    [InlineData("file:../a", "file:../a")]
    public void A_range_keeps_its_kind(string before, string after)
    {
        Repo.Workspace().Npm("a", "1.0.0").Npm("b", "3.0.0", Needs("a", before)).Projects("packages/a").CommitAll();
        Repo.Tag("packages/a/v1.1.0").Answer("stamp --all");
        Assert.Contains(Needs("a", after), Repo.Prints("stamp --all --check", "").Read("packages/b/package.json"));
    }

    [Fact]
    public void A_fixtures_broken_workspace_stops_nothing()
    {
        Repo.Write("package.json", """{ "workspaces": ["packages/**"] }""").Npm("a", "1.0.0").Projects("packages/a");
        Repo.Write("packages/a/test/lerna.json", "").Write("packages/a/test/nested/package.json", "{}").CommitAll();
        Repo.Tag("packages/a/v1.1.0").Prints("stamp --all", "packages/a/package.json");
    }

    [UnixFact("npm")]
    public void Npm_installs_from_its_lock_file()
    {
        Repo.Workspace().Npm("a", "1.0.0").Npm("b", "1.0.0", Needs("a", "^1.0.0"));
        Repo.Npm("site", "0.0.0", "\"private\": true", Needs("b", "1.0.0", "devDependencies"));
        string[] quietly = ["--offline", "--no-audit", "--cache", Nowhere.Folder];
        Run("npm", ["install", "--package-lock-only", "--lockfile-version=2", .. quietly]);
        ForBuildAndRelease(["a@1.0.0", "b@1.0.0"], "packages/a/index.js", () => Run("npm", ["ci", .. quietly]));
        var stamped = Repo.Read("package-lock.json");
        Run("npm", ["install", "--package-lock-only", .. quietly]);
        Assert.Equal(stamped, Repo.Read("package-lock.json"));
        Assert.Contains(Needs("a", "^2.0.0"), Repo.Read("packages/b/package.json"));
    }

    [UnixFact("pnpm")]
    public void Pnpm_installs_from_its_lock_file()
    {
        Repo.Write("package.json", "{}")
            .Write(".npmrc", "link-workspace-packages=true")
            .Write("pnpm-workspace.yaml", "packages: [packages/*]\ncatalog:\n  b: &b ^1.0.0\n")
            .Npm("a", "1.0.0")
            .Npm("b", "1.0.0", Needs("a", "workspace:^1.0.0"))
            .Npm("c", "1.0.0", Needs("a", "~1.0.0"), Needs("b", "catalog:", "devDependencies"));
        string[] install = ["install", "--offline", "--store-dir", Nowhere.Folder];
        Run("pnpm", [.. install, "--lockfile-only"]);
        ForBuildAndRelease(["a@1.0.0", "b@1.0.0", "c@1.0.0"], "packages/a/index.js", () =>
            Run("pnpm", [.. install, "--frozen-lockfile"])
        );
        Assert.Contains("b: &b ^1.0.1", Repo.Read("pnpm-workspace.yaml"));
    }

    [UnixFact("cargo")]
    public void Cargo_resolves_with_its_lock_file()
    {
        Repo.Write(
                "Cargo.toml",
                """
                [workspace]
                members = ['a', 'b', 'c', 'tool']
                package.version = '1.0.0'
                dependencies.a = { path = 'a', version = '=1.0.0' }
                """
            )
            .Crate("a", "a", "1.0.0")
            .Crate("b", "b", null, "[dependencies]", "a.workspace = true")
            .Crate("c", "c", null, "[dev-dependencies.other]", "package = 'a'", "path = '../a'", "version = '1'")
            .Crate("tool", "tool", null, "publish = false", "[dependencies]", "b = { path = '../b', version = '*' }");
        Run("cargo", "generate-lockfile", "--offline");
        ForBuildAndRelease(["a-v1.0.0", "v1.0.0"], "a/src/more.rs", CargoAgrees);
        Assert.Contains("package.version = '1.0.1'", Repo.Read("Cargo.toml"));
        Assert.Contains("version = '2.0.0'", Repo.Read("c/Cargo.toml"));
    }

    [UnixFact("cargo")]
    public void A_named_cargo_manifest_takes_its_lock_file_along_with_no_repository()
    {
        Repo.Write("Cargo.toml", "[workspace]\nmembers = ['a']\npackage.version = '1.0.0'").Crate("a", "a", null);
        Run("cargo", "generate-lockfile", "--offline");
        Directory.Move(Repo.PathOf(".git"), Nowhere.PathOf("away"));
        Repo.Prints("stamp Cargo.toml --override 2.0.0-rc.1", "Cargo.toml\nCargo.lock");
        CargoAgrees();
    }

    [Fact]
    public void A_named_file_moves_only_the_ranges_that_it_must_and_only_in_named_files()
    {
        Repo.Workspace().Npm("a", "1.0.0").Npm("b", "1.0.0", Needs("a", "^1.0.0")).CommitAll().Tag("v1.1.0");
        Repo.In("packages").Answer("stamp a/package.json b/package.json");
        Assert.Contains("^1.0.0", Repo.Read("packages/b/package.json"));
        Assert.Contains("package.json:1", Repo.Tag("v2.0.0").Run("stamp --check packages/a/package.json").Errors);
        Repo.In("packages").Answer("stamp a/package.json b/package.json");
        Assert.Contains("^2.0.0", Repo.Read("packages/b/package.json"));
    }

    [Fact]
    public void A_range_stays_where_the_lock_file_takes_the_package_from_a_registry()
    {
        Repo.Workspace().Npm("a", "1.0.0").Npm("b", "1.0.0", Needs("a", "^1.0.0")).Projects("packages/a");
        Repo.Write(
            "pnpm-lock.yaml",
            "importers: { packages/b: { dependencies: { a: { specifier: ^1.0.0, version: 1.0.0 } } } }"
        );
        Repo.CommitAll().Tag("packages/a/v2.0.0").In("packages/a").Prints("stamp --all", "package.json");
    }

    [Fact]
    public void Charts_and_python_packages_get_their_own_versions_unless_one_is_broken()
    {
        Repo.Write("web/Chart.yaml", "version: 0.0.0").Write("web/tests/Chart.yaml", "name: x\nversion: 0.0.0");
        Repo.Write("py/pyproject.toml", "[project").Projects("web", "py");
        Repo.CommitAll().Tag("web/v2.0.0", "py/v1.0.0-rc.1");
        Assert.Equal(Repo.Snapshot(), Repo.Refuses("stamp --all", 2, "pyproject.toml:1").Snapshot());
        Assert.Equal(2, Repo.Write("py/pyproject.toml", "project.version = '0'").Run("stamp --all").Lines.Length);
        Assert.Equal("version: 2.0.0", Repo.Read("web/Chart.yaml"));
        Assert.Equal("project.version = '1.0.0rc1'", Repo.Read("py/pyproject.toml"));
    }

    private static string Needs(string name, string range, string section = "dependencies") =>
        $$"""
        "{{section}}": { "{{name}}": "{{range}}" }
        """;

    private void ForBuildAndRelease(string[] tags, string file, Action judge)
    {
        Repo.Write(".gitignore", "node_modules\ntarget").CommitAll().Tag(tags).Answer("init --all");
        Repo.CommitAll().Change(file, "feat!: new").Answer("stamp --all");
        judge();
        Repo.Prints("stamp --all --check", "").Do("reset --hard").Answer("tag --all --if-needed");
        Repo.Answer("stamp --all");
        judge();
    }

    private void CargoAgrees() => Run("cargo", "metadata", "--offline", "--locked", "--format-version=1");

    private void Run(string program, params string[] arguments) =>
        new Command(program, Repo.Folder, arguments).Run().OrThrow();
}

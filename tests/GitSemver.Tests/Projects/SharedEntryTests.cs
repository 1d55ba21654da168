namespace GitSemver.Tests.Projects;

public class SharedEntryTests : Scenario
{
    [Fact]
    public void A_central_version_counts_for_the_projects_that_publish_it()
    {
        Repo.Write("Directory.Packages.props", Central("1.0.0", "1.0.0")).DotNet("Web", "Core").DotNet("Other");
        Repo.Write("Core/Core.csproj", Project("<PackageReference Include='json' />"));
        Repo.Write("Tool/Tool.csproj", Project("<PackageReference Include='Json' PrivateAssets='All' />"));
        Repo.Projects("Core", "Other", "Tool", "Web").CommitAll();
        Repo.Tag("Core/v1.0.0", "Other/v1.0.0", "Tool/v1.0.0", "Web/v1.0.0");

        Repo.Write("Directory.Packages.props", Central("1.0.0", "2.0.0")).CommitAll("fix(deps): unused");
        Repo.NeedsNoRelease("--all");

        Repo.Write("Directory.Packages.props", Central("1.0.1", "2.0.0")).CommitAll("feat(deps)!: close a hole");
        Repo.Prints("next --all --if-needed", "Core\t1.0.1\nWeb\t1.0.1");
        Assert.Contains("**json:** close a hole", Repo.Answer("-C Core notes"));
        Assert.Contains("json (Core/Core.csproj:1)", Repo.Answer("-C Web explain"));
    }

    [Fact]
    public void An_entry_of_a_cargo_workspace_counts_unless_only_tests_use_it()
    {
        const string Root = "[workspace]\nmembers = ['a', 'b']\ndependencies.serde = ";
        Repo.Write("Cargo.toml", Root + "'1.0.1'")
            .Crate("a", "a", "1.0.0", "[dependencies]", "serde.workspace = true")
            .Crate("b", "b", "1.0.0", "[dev-dependencies]", "serde.workspace = true");
        Repo.Projects("a", "b").CommitAll().Tag("a/v1.0.0", "b/v1.0.0");

        Repo.Write("Cargo.toml", Root + "'1.0.2'").CommitAll("fix(deps): raise");

        Repo.Prints("next --all --if-needed", "a\t1.0.1");
    }

    [Fact]
    public void An_entry_of_a_catalog_counts_for_those_that_name_that_catalog()
    {
        const string Lists = "packages: [packages/*]\ncatalog: {react: ^18.0.0}\ncatalogs: {old: {react: ^17.0.";
        Repo.Write("package.json", "{}")
            .Write("pnpm-workspace.yaml", Lists + "0}}")
            .Npm("a", "1.0.0", """ "dependencies": {"react": "catalog:old"} """)
            .Npm("b", "1.0.0", """ "dependencies": {"react": "catalog:"} """);
        Repo.Projects("packages/a", "packages/b").CommitAll().Tag("packages/a/v1.0.0", "packages/b/v1.0.0");

        Repo.Write("pnpm-workspace.yaml", Lists + "2}}").CommitAll("fix(deps): raise");

        Repo.Prints("next --all --if-needed", "packages/a\t1.0.1");
    }

    private static string Project(string items) => $"<Project><ItemGroup>{items}</ItemGroup></Project>";

    private static string Central(string json, string unused) =>
        $"<Project><PropertyGroup><JsonVersion>{json}</JsonVersion></PropertyGroup><ItemGroup>"
        + "<PackageVersion Include='Json' Version='$(JsonVersion)' />"
        + $"<PackageVersion Include='Unused' Version='{unused}' /></ItemGroup></Project>";
}

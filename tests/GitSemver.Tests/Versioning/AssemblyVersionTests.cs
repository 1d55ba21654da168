namespace GitSemver.Tests.Versioning;

public class AssemblyVersionTests : Scenario
{
    private const string All = "--format '{AssemblyVersion} {FileVersion} {InformationalVersion}'";

    public AssemblyVersionTests() => Repo.Commit().Tag("v6.1.1");

    [Fact]
    public void A_team_has_its_own_forms_also_under_an_override_with_no_repository()
    {
        string[] settings =
        [
            "assembly-version: '{Major}.{Minor}'",
            "file-version: '{AssemblyVersion}.{Patch}.{Height}'",
            "informational-version: '{SemVer} ({FileVersion})'",
        ];
        Repo.Commit(2).Settings(settings).Prints(All, "6.1 6.1.2.2 6.1.2-alpha.0.2 (6.1.2.2)");
        Nowhere.Settings(settings).In("src/App").Prints($"{All} --override 7.8.9", "7.8 7.8.9.0 7.8.9 (7.8.9.0)");
    }

    [Theory]
    [InlineData("assembly-version", "{Major}.*")]
    [InlineData("assembly-version", "1.2.3.4.5")]
    [InlineData("assembly-version", "{AssemblyVersion}")]
    [InlineData("file-version", "{Major}.{Minor}0000.{Patch}00000")]
    [InlineData("file-version", "{CommitDate}")]
    [InlineData("informational-version", "{InformationalVersion}")]
    public void What_dotnet_would_reject_names_its_key(string key, string template) =>
        Repo.Settings($"{key}: '{template}'").Refuses("--output json", 2, "version.yml:1", key);

    [Fact]
    public void A_runs_metadata_replaces_the_setting_and_stands_before_the_commit_id()
    {
        const string Both = "--format '{Version} {InformationalVersion}'";
        Repo.Prints(Both, $"6.1.1 6.1.1+run-7.{Repo.Head}", "GITSEMVER_METADATA=run_7");
        Repo.Commit()
            .Prints($"{Both} --metadata 8", $"6.1.2-alpha.0.1+8 6.1.2-alpha.0.1+8.{Repo.Head}", "GITSEMVER_METADATA=7");
    }

    [Fact]
    public void A_fourth_number_stays_on_its_own_tag_only() =>
        Repo.Commit()
            .Tag("v6.1.1.7")
            .Prints("--format '{FileVersion} {Pep440}'", "6.1.1.7 6.1.1.7")
            .Commit()
            .Prints("--format {FileVersion}", "6.1.2.0");
}

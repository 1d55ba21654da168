using System.Text;

namespace GitSemver.Tests.Settings;

public class SettingsFileTests : Scenario
{
    private const string Clean = "tag-prefix: api/v\nbump: minor\nignore-tags: [api/v9.*]\n";

    public SettingsFileTests() => Repo.Commit().Tag("api/v1.2.3").Commit().Tag("api/v9.0.0");

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Any_encoding_with_windows_line_ends(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        Repo.Write(
                "version.yml",
                [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.ReplaceLineEndings("\r\n"))]
            )
            .Builds("1.3.0-alpha.0.1");
    }

    [Theory]
    [InlineData("tagPrefix: api/v\nBUMP: Minor\nIgnore_Tags: api/v9.*")]
    [InlineData("---\n# why\ntag_prefix: 'api/v'  # here\nbump: \"minor\"\nignore-tags:\n  - api/v9.*\n...\n")]
    [InlineData("{ \"tag-prefix\": \"api/v\", \"bump\": \"minor\", \"ignore-tags\": [\"api/v9.*\"] }")]
    public void Any_spelling(string text) => Repo.Write("version.yaml", text).Builds("1.3.0-alpha.0.1");

    [Theory]
    [InlineData("")]
    [InlineData("# nothing yet")]
    [InlineData("---")]
    public void A_file_that_sets_nothing_gives_the_defaults(string text) =>
        Repo.Settings(text).Prints("config", Nowhere.Answer("config"));

    [Theory]
    [InlineData("bump: minor\npolcy: rc-tags", "version.yml:2:", "Did you mean 'policy'?")]
    [InlineData("policy:\n  - rc-tags\n  - release-branch", "version.yml:3:", "Did you mean 'release-branches'?")]
    [InlineData("bump: major", "version.yml:1:", "patch or minor")]
    [InlineData("tag-prefix: v\n\ntagPrefix: v", "version.yml:3:", "duplicate")]
    [InlineData("paths:\n\t- src", "version.yml:2:", "tab")]
    [InlineData("bump:minor", "version.yml:1:", "a space after each colon")]
    [InlineData("release-branch: {line}", "version.yml:1:", "in quotes")]
    [InlineData("ignore-tags: *-old", "version.yml:1:", "in quotes")]
    [InlineData("label: [a, b]", "version.yml:1:", "one value")]
    [InlineData("label: alpha.01", "version.yml:1:", "leading zeros")]
    [InlineData("minimum: two", "version.yml:1:", "such as 2.0")]
    [InlineData("metadata: '{Version}'", "version.yml:1:", "holds the metadata itself")]
    [InlineData("paths: ../other", "version.yml:1:", "out of the repository")]
    public void A_fault_is_named_with_its_line(string text, string place, string words) =>
        Repo.Settings(text).Refuses("", 2, place, words);

    [Fact]
    public void Huge_deep_and_exploding_files_are_refused()
    {
        Repo.Settings(new string('#', 1 << 20)).Refuses("", 2, "over 1 MB");
        Repo.Settings("paths: " + new string('[', 500_000)).Refuses("", 2, "version.yml:1:");
        Repo.Settings("paths: &a [x, x, x]", "ignore-tags: &b [*a, *a, *a]", "main-branches: [*b, *b, *b]")
            .Refuses("", 2, "version.yml:2:", "alias");
    }

    [Fact]
    public void An_inner_file_overrides_key_by_key_and_config_says_where_from()
    {
        var inner = Repo.Settings(Clean, "label: outer")
            .In("api")
            .Settings("label: inner", "bump:")
            .Builds("1.2.4-inner.1");
        var sources = inner.Json("config");
        string SourceOf(string key) => sources.GetProperty(key).GetProperty("Source").GetString()!.Replace('\\', '/');
        Assert.Equal(
            ["../version.yml:1", "version.yml:1", "default"],
            [SourceOf("tag-prefix"), SourceOf("label"), SourceOf("dirty")]
        );
    }

    [Fact]
    public void What_config_prints_is_a_settings_file_that_means_the_same() =>
        Repo.Write(
                "printed.yml",
                Repo.Settings(Clean, "release-branch: '{line}'", "metadata:", "main-branches: ['*-x', 'a,b']")
                    .Answer("config")
            )
            .Prints("--config printed.yml", "1.3.0-alpha.0.1");

    [Fact]
    public void A_named_file_stands_alone() =>
        Repo.Settings("label: ignored")
            .Write("other.yml", Clean)
            .Builds("1.3.0-alpha.0.1", "--config other.yml")
            .Refuses("--config absent.yml", 2, "absent.yml");

    [Fact]
    public void Two_files_in_one_folder_are_refused() =>
        Repo.Settings("").Write("version.yaml", "").Refuses("", 2, "Keep one");
}

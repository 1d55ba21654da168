namespace GitSemver.Tests.Releasing;

/// <summary>Teams that write no types, or that read 0.x their own way.</summary>
public class UntypedTests : Scenario
{
    [Theory]
    [InlineData("Close the file", "patch")]
    [InlineData("docs: a", "patch")]
    [InlineData("feat: a", "minor")]
    [InlineData("Bump Serilog from 1.0.0 to 1.1.0", "patch")]
    [InlineData("chore(deps): update Serilog to 1.1.0", "patch")]
    [InlineData("Release the lock", "patch")]
    [InlineData("chore(release): 1.3.0 [skip ci]", "none")]
    [InlineData("chore(main): release app 1.3.0 (#4)", "none")]
    [InlineData("Release v1.3.0", "none")]
    [InlineData("Merge branch t", "none")]
    [InlineData("Tidy +semver: skip", "none")]
    public void A_star_makes_any_change_a_patch(string message, string need) =>
        Repo.Settings("patch-types: ['*']").Prints($"check --message '{message}'", need);

    [Fact]
    public void A_merge_is_no_change_under_a_star()
    {
        Repo.Settings("patch-types: ['*']").Commit().Tag("v1.0.0").Start("t").Commit("Tidy +semver: none");
        Repo.Switch("main").Do("merge --no-ff -m 'docs: tidy up' t").NeedsNoRelease();
        Repo.Commit("Close the file").Prints("next-version --if-needed", "1.0.1");
    }

    [Theory]
    [InlineData("a +semver: major", "major")]
    [InlineData("a\n\nIt is +SemVer:Breaking, sadly.", "major")]
    [InlineData("a\n\n+semver: feature", "minor")]
    [InlineData("a\n\n+semver: fix\n+semver: minor", "minor")]
    [InlineData("docs: a (+semver: patch)", "patch")]
    [InlineData("feat: a +semver: none", "none")]
    [InlineData("feat!: a +semver: none", "major")]
    [InlineData("a +semver: majority", "none")]
    [InlineData("Explain `+semver: major`", "none")]
    [InlineData("a\n\n```\n+semver: major\n```\n\n    +semver: major", "none")]
    [InlineData("a\n\n<!-- +semver: major -->\n<details>\n+semver: major\n</details>", "none")]
    [InlineData("Revert \"a +semver: major\"", "patch")]
    [InlineData("Two (#1)\n\n* a +semver: minor\n\n* b +semver: skip", "minor")]
    [InlineData("Two (#1)\n\n* fix: a\n\n* b +semver: skip", "patch")]
    [InlineData("Merge pull request #1 from a/b\n\nAdd export +semver: minor", "minor")]
    [InlineData("Merge pull request 'feat: a' (!12) from t into main", "minor")]
    public void A_mark_counts_in_the_authors_own_words(string message, string need) =>
        Assert.Equal(need, Nowhere.Write("message", message).Answer("check --message message"));

    [Theory]
    [InlineData("v0.4.2", "feat: a", "0.4.3")]
    [InlineData("v0.4.2", "feat!: a", "0.5.0")]
    [InlineData("v1.4.2", "feat: a", "1.5.0")]
    public void Initial_features_can_be_patches(string last, string message, string next) =>
        Repo.Settings("initial-features: patch").Commit().Tag(last).Commit(message).Prints("next-version", next);

    [Fact]
    public void Release_As_on_an_empty_commit_counts_under_ignore_paths()
    {
        Repo.Settings("ignore-paths: [docs]").Change("a").Tag("v0.9.0");
        Repo.Change("docs/a", "docs: a\n\nRelease-As: 3.0.0").NeedsNoRelease();
        Repo.Commit("Call it stable\n\nRelease-As: 1.0.0").Prints("next-version", "1.0.0");
        Repo.Prints("tag --if-needed", "v1.0.0").Builds("1.0.0").NeedsNoRelease();
    }

    [Fact]
    public void An_empty_commit_names_no_version_for_one_project_among_others()
    {
        var project = Repo.In("a").Settings("paths: [.]").Change("a").Tag("v0.9.0");
        project.Commit("Call it stable\n\nRelease-As: 1.0.0").NeedsNoRelease();
    }
}

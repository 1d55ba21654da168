namespace GitSemver.Tests.Versioning;

public class PolicyTests : Scenario
{
    [Fact]
    public void Under_even_on_master_a_base_of_the_wrong_parity_aims_at_the_next_minor() =>
        Repo.Settings("policy: even-on-master")
            .Commit()
            .Tag("v2.4.0")
            .Commit()
            .Builds("2.4.1-alpha.0.1")
            .Start("develop")
            .Commit()
            .Builds("2.5.0-alpha.0.2")
            .Tag("v2.5.0")
            .Commit()
            .Builds("2.5.1-alpha.0.1")
            .Switch("main")
            .Merge("develop")
            .Builds("2.6.0-alpha.0.2");

    [Fact]
    public void A_cut_moves_main_on_and_leaves_old_commits_as_they_were() =>
        Repo.Settings("policy: release-branches")
            .Commit()
            .Tag("v2.0.0")
            .Commit(3)
            .Branch("release/2.1")
            .Builds("2.1.0-alpha.0.3")
            .Commit()
            .Builds("2.2.0-alpha.0.1")
            .Builds("2.1.0-alpha.0.2", "version HEAD~2")
            .Switch("release/2.1")
            .Commit()
            .Builds("2.1.0-alpha.0.4");

    [Fact]
    public void A_tag_keeps_a_line_cut_when_its_branch_is_gone() =>
        Fixture("release-branches").Do("branch -D release/1.3").Builds("1.4.0-alpha.0.1");

    [Fact]
    public void A_release_branch_ignores_later_lines() =>
        Fixture("release-branches").Tag("v1.4.0").Switch("release/1.3").Merge("main").Builds("1.3.1-alpha.0.3");

    [Fact]
    public void Another_branch_follows_the_one_it_grew_from() =>
        Fixture("release-branches")
            .Start("feature")
            .Commit()
            .Builds("1.4.0-alpha.0.2")
            .Switch("release/1.3")
            .Start("backport")
            .Commit()
            .Builds("1.3.1-alpha.0.2");

    [Theory]
    [InlineData("release/{line}", "release/v1.2.x")]
    [InlineData("'{line}'", "1.2")]
    [InlineData("'{line}-stable'", "1.2.0-stable")]
    public void Policies_combine_under_any_spelling_of_a_line(string pattern, string branch) =>
        Repo.Settings("policy: [even-on-master, release-branches]", $"release-branch: {pattern}")
            .Commit()
            .Branch(branch)
            .Commit(2)
            .Builds("1.4.0-alpha.0.2");

    [Fact]
    public void Remote_only_branches_count_and_place_a_detached_head()
    {
        var clone = Clone(from: Fixture("release-branches")).Builds("1.4.0-alpha.0.1");

        clone.Detach("origin/release/1.3").Builds("1.3.1-alpha.0.1").Prints("--format {Branch}", "release/1.3");
    }

    [Fact]
    public void A_given_branch_beats_the_one_checked_out() =>
        Fixture("even-on-master")
            .Builds("1.3.1-alpha.0.3", "--branch topic")
            .Prints("--format {SemVer}", "1.3.1-alpha.0.3", "GITSEMVER_BRANCH=refs/heads/topic");

    [Theory]
    [InlineData("--single-branch")]
    [InlineData("--depth 5")]
    public void A_clone_that_cannot_see_the_lines_is_refused_until_it_fetches(string options) =>
        Clone(options, Fixture("release-branches"))
            .Refuses("", 3, "--fetch")
            .Prints("--fetch --format {SemVer}", "1.4.0-alpha.0.1")
            .Builds("1.4.0-alpha.0.1");

    [Fact]
    public void A_project_counts_only_its_paths_and_takes_the_newest_commit_there()
    {
        Fixture("two-projects")
            .Builds("1.0.0", "-C api")
            .Builds("3.1.1-alpha.0.2", "-C web")
            .Prints("-C web --format {Sha}", Repo.Id("HEAD~1"));
        Repo.Start("side")
            .Change("api/a")
            .Switch("main")
            .Change("other")
            .Merge("side")
            .Builds("1.0.1-alpha.0.1", "-C api");
        Repo.Start("both")
            .Change("api/b")
            .Switch("main")
            .Change("api/c")
            .Merge("both")
            .Builds("1.0.1-alpha.0.4", "-C api");
    }
}

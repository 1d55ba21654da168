namespace GitSemver.Tests.Releasing;

/// <summary>A pipeline never invents a release.</summary>
public class UnattendedTests : Scenario
{
    public UnattendedTests() => Repo.Commit().Tag("v1.2.3");

    [Fact]
    public void No_first_release_is_made_beside_releases_that_are_not_read()
    {
        var repo = Repo.Init(Scratch.Folder("prefixed")).Commit().Tag("tea-v1.4.0").Commit("fix: a");

        repo.Refuses("tag --if-needed", 4, "tag-prefix: \"tea-v\"").Prints("tag --dry-run", "v0.1.0");
        repo.Settings("tag-prefix: tea-v").Prints("tag --if-needed", "tea-v1.4.1");
    }

    [Fact]
    public void Nor_is_one_made_for_the_whole_of_a_monorepo() =>
        Repo.Init(Scratch.Folder("projects"))
            .Write("a/version.yml", "paths: [.]\ntag-prefix: a/v\n")
            .Do("add .")
            .Commit("feat: a")
            .Refuses("tag --if-needed", 4, "--all")
            .Prints("tag --all --if-needed", "a\ta/v0.1.0")
            .Prints("tag 0.1.0", "v0.1.0")
            .Commit("fix: b")
            .Prints("tag --if-needed", "v0.1.1");

    [Fact]
    public void A_clone_without_tags_pushes_nothing_until_it_has_fetched()
    {
        var remote = Clone("--bare", Repo.Commit("fix: a"));
        var job = Clone("--no-tags", remote)
            .Refuses("tag --push", 4, "v1.2.3", "--fetch")
            .Refuses("tag --push --dry-run", 4)
            .Refuses("tag --push 0.1.0", 4);
        Assert.Empty(job.Git("tag"));
        job.Tag("v0.1.0")
            .Refuses("tag --push", 4, "v1.2.3")
            .Do("tag --delete v0.1.0")
            .Prints("tag --push --fetch", "v1.2.4");
        Assert.Equal("v1.2.3\nv1.2.4", remote.Git("tag"));
    }

    [Fact]
    public void Missing_tags_that_change_nothing_are_no_obstacle()
    {
        var job = Clone(from: Repo.Branch("old").Commit("feat: a"));
        Repo.Switch("old").Commit().Tag("v1.2.4", "nightly", "other/v9.0.0");
        Assert.Equal("v1.2.3\nv1.3.0", job.Prints("tag --push", "v1.3.0").Git("tag"));
    }

    [Fact]
    public void A_release_on_a_later_commit_that_only_the_remote_has_is_found()
    {
        var job = Clone(from: Repo.Commit("feat: a")).Detach();
        Repo.Commit().Tag("v1.2.4");
        job.Refuses("tag --push", 4, "v1.2.4", "--fetch");
    }

    [Fact]
    public void A_missing_release_branch_is_found()
    {
        var job = Clone(from: Repo.Branch("other").Commit().Commit("feat: a")).Settings("policy: release-branches");
        Repo.Do("branch release/1.3 HEAD~1");
        job.Refuses("tag --push", 4, "release/1.3")
            .Refuses("branch --push", 4, "release/1.3")
            .Prints("tag --push --fetch", "v1.4.0");
    }

    [Theory]
    [InlineData("feat: a", "v1.3.0")]
    [InlineData("fix: a", "v1.2.4")]
    [InlineData("feat: a", "v1.3.0-rc.1")]
    public void A_late_job_tags_no_older_commit_as_high(string message, string later)
    {
        Repo.Commit(message)
            .Commit()
            .Tag(later)
            .Detach("HEAD~1")
            .Refuses("tag", 4, later)
            .Refuses("tag 2.0.0", 4, later)
            .NeedsNoRelease();
        Assert.Contains(later, Repo.Run("next").OrThrow().Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void An_older_commit_may_get_a_lower_version() =>
        Repo.Commit().Commit().Tag("v1.3.0").Detach("HEAD~1").Prints("tag", "v1.2.4");

    [Theory]
    [InlineData("policy: none")]
    [InlineData("policy: rc-tags")]
    [InlineData("policy: release-branches")]
    public void An_amended_release_causes_no_second_major(string policy)
    {
        Repo.Settings(policy)
            .Commit("feat!: a")
            .Tag("v2.0.0")
            .Do("commit --amend --allow-empty --no-edit")
            .Commit("fix: b");
        Repo.Refuses("tag", 4, "v2.0.0").Refuses("tag --if-needed", 4, "v2.0.0");
        Assert.All(["next", "tag --dry-run --pre beta"], line =>
            Assert.Contains("v2.0.0", Repo.Run(line).OrThrow().Errors, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_history_that_holds_no_release_needs_a_named_version() =>
        Repo.Do("switch --quiet --orphan rewritten")
            .Commit("fix: a")
            .Refuses("tag", 4, "v1.2.3")
            .Prints("tag 1.2.4", "v1.2.4");

    [Fact]
    public void A_stale_branch_pulls_first()
    {
        var stale = Clone().Commit("fix: mine");
        Repo.Commit("fix: theirs").Tag("v1.2.4");
        stale
            .Do("fetch --quiet")
            .Refuses("tag", 4, "origin/main", "v1.2.4")
            .Refuses("tag minor --if-needed", 4)
            .Prints("tag 1.3.0", "v1.3.0");
    }

    [Theory]
    [InlineData("policy: none", "2.0.1")]
    [InlineData("policy: release-branches\nmain-branches: [main, develop]", "2.1.0")]
    public void In_git_flow_develop_counts_from_the_release_whose_branch_it_merged(string settings, string next)
    {
        Repo.Settings(settings).Start("develop").Commit("feat!: a").Start("release/2.0.0").Commit();
        Repo.Switch("main").Commit("docs: on main alone").Merge("release/2.0.0").Tag("v2.0.0");
        Repo.Switch("develop")
            .Merge("release/2.0.0")
            .Do("branch -D release/2.0.0")
            .NeedsNoRelease()
            .Commit("fix: b")
            .Prints("next", next);
        Assert.StartsWith("## v2.0.0", Repo.Answer("notes --changelog"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_maintenance_branch_that_is_merged_forward_stays_in_its_line() =>
        Repo.Start("1.2.x")
            .Commit("fix: a")
            .Switch("main")
            .Commit("feat: b")
            .Merge("1.2.x")
            .Tag("v1.3.0")
            .Switch("1.2.x")
            .Commit("fix: c")
            .Prints("tag", "v1.2.4");

    [Fact]
    public void A_prerelease_is_needed_only_for_what_the_last_of_its_kind_lacks()
    {
        Repo.Commit("feat: a")
            .Tag("v1.3.0-beta.1")
            .Commit("ci: b")
            .NeedsNoRelease("--pre beta")
            .Prints("next --if-needed --pre rc", "1.3.0-rc.1");
        Repo.Settings("policy: rc-tags")
            .Prints("tag --if-needed", "v1.3.0-rc.1")
            .Commit("docs: c")
            .NeedsNoRelease()
            .Prints("tag --if-needed --final", "v1.3.0");
    }

    [Fact]
    public void A_team_names_its_own_types() =>
        Repo.Settings("minor-types: Epic", "patch-types: [feat, i18n]")
            .Commit("fix: a")
            .NeedsNoRelease()
            .Commit("feat: b")
            .Prints("next --if-needed", "1.2.4")
            .Commit("Two things\n\nepic: c\ni18n: d")
            .Prints("next", "1.3.0");

    [Fact]
    public void A_footer_names_the_version_under_the_rules_for_a_named_one()
    {
        Repo.Commit("chore: a\n\nRelease-As: 1.0.0")
            .Refuses("tag", 4, "not above the base")
            .Commit("chore: b\n\nRelease-As: soon")
            .Refuses("tag", 4, "soon");
        Repo.Commit("chore: c\n\nrelease-as: v3.0.0")
            .Prints("next --pre beta", "3.0.0-beta.1")
            .Prints("next patch", "1.2.4")
            .Prints("tag --if-needed", "v3.0.0");
        Repo.Commit("chore: d\n\nRelease-As: 4.0.0-beta.1")
            .Prints("tag --if-needed", "v4.0.0-beta.1")
            .Commit("fix: e")
            .Prints("next", "4.0.0");
    }
}

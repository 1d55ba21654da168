namespace GitSemver.Tests.Releasing;

/// <summary>A pipeline releases only from a branch that releases.</summary>
public class RoleTests : Scenario
{
    private static readonly string[] PullRequest =
    [
        "GITHUB_ACTIONS=true",
        "GITHUB_REF=refs/pull/7/merge",
        "GITHUB_HEAD_REF=hotfix/a",
        "GITHUB_BASE_REF=main",
    ];

    public RoleTests() => Repo.Commit().Tag("v1.2.3");

    [Theory]
    [InlineData("trunk", "main branch")]
    [InlineData("release/1.2", "release branch")]
    [InlineData("1.x", "maintenance branch")]
    [InlineData("1.2.x", "maintenance branch")]
    [InlineData("v1.2", "maintenance branch")]
    [InlineData("1-2-stable", "maintenance branch")]
    [InlineData("release/1.2.4", "maintenance branch")]
    [InlineData("support/old", "maintenance branch")]
    [InlineData("hotfix/crash", "maintenance branch")]
    [InlineData("renovate/xunit-2.x", "topic branch")]
    [InlineData("feature/1.x", "topic branch")]
    [InlineData("release/notes", "topic branch")]
    [InlineData("12-34", "topic branch")]
    [InlineData("develop", "topic branch")]
    [InlineData("gh-readonly-queue/main/pr-7-abc", "pull request")]
    public void The_name_gives_the_role(string branch, string role)
    {
        var outcome = Repo.Start(branch).Commit("fix: a").Run("tag --if-needed");

        var releases = role is not ("topic branch" or "pull request");
        Assert.Equal(releases ? (0, "v1.2.4") : (1, ""), (outcome.Code, outcome.Output));
        Assert.True(releases || outcome.Errors.Contains(role, StringComparison.Ordinal), outcome.Errors);
        Assert.Equal(role, Repo.Json("explain").GetProperty("Branch").GetProperty("Role").GetString());
    }

    [Fact]
    public void What_a_person_names_is_done_on_any_branch()
    {
        Repo.Start("topic").Commit("feat: a").NeedsNoRelease().NeedsNoRelease("--final");

        foreach (var variables in (string[][])[[], PullRequest])
        {
            Repo.Prints("next-version --if-needed", "1.3.0", variables)
                .Prints("tag --dry-run", "v1.3.0", variables)
                .Prints("tag --dry-run --if-needed major", "v2.0.0", variables)
                .Prints("tag --dry-run --if-needed 1.4.0", "v1.4.0", variables)
                .Prints("tag --dry-run --if-needed --pre preview", "v1.3.0-preview.1", variables);
        }
    }

    [Theory]
    [InlineData("main", "")]
    [InlineData("hotfix/a", "")]
    [InlineData("hotfix/a", "--branch main")]
    public void No_pull_request_releases_whatever_is_checked_out(string branch, string options)
    {
        var outcome = Repo.Do($"switch -qC {branch}").Commit("fix: a").Run($"tag --if-needed {options}", PullRequest);

        Assert.Equal(1, outcome.Code);
        Assert.Contains("pull request", outcome.Errors);
    }

    [Fact]
    public void Nor_does_one_that_runs_under_its_targets_name()
    {
        string[] job = ["GITHUB_ACTIONS=true", "GITHUB_REF=refs/heads/main", "GITHUB_EVENT_NAME=pull_request_target"];
        Assert.Equal(1, Repo.Detach().Commit("fix: a").Run("tag --if-needed", job).Code);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void The_remotes_default_branch_releases(string engine) =>
        Clone(from: Repo.Start("develop").Commit("fix: a")).Prints($"tag --if-needed --engine {engine}", "v1.2.4");

    [Fact]
    public void A_branch_with_a_release_of_its_own_is_a_line()
    {
        var outcome = Repo.Start("lts").Commit().Tag("v1.2.4").Commit("fix: a").Run("tag --if-needed");

        Assert.Equal("v1.2.5", outcome.Output);
        Assert.Contains("main-branches", outcome.Errors);
        Repo.Switch("main").Merge("lts").Switch("lts").Commit("fix: b").NeedsNoRelease();
    }

    [Fact]
    public void A_detached_commit_has_the_role_of_the_branch_that_it_is_on()
    {
        Repo.Start("1.x").Commit("feat!: a").Detach().Refuses("tag --if-needed", 4, "1.x");
        Repo.Switch("main").Start("1.2.x").Commit("fix: b").Detach().Prints("tag --if-needed --dry-run", "v1.2.4");
        Repo.Commit("fix: c").NeedsNoRelease();
    }

    [Theory]
    [InlineData("1.x", "feat!: a", "2.0.0")]
    [InlineData("1.2.x", "feat: a", "1.3.0")]
    [InlineData("support/1.2", "chore: a\n\nRelease-As: 1.5.0", "1.5.0")]
    public void A_branch_keeps_to_the_line_that_it_names(string branch, string message, string asked)
    {
        var preview = Repo.Start(branch).Commit(message).Refuses("tag --if-needed", 4, branch).Run("tag --dry-run");

        Assert.Equal("v" + asked, preview.Output);
        Assert.Contains($"{branch} is named for", preview.Errors);
        Repo.Prints("tag patch", "v1.2.4");
    }

    [Theory]
    [InlineData("2.x", "2.0.0")]
    [InlineData("release/1.4.0", "1.4.0")]
    public void A_pipeline_releases_nothing_below_the_line_that_its_branch_names(string branch, string first)
    {
        var preview = Repo.Start(branch).Commit("fix: a").Refuses("tag --if-needed", 4, branch).Run("tag --dry-run");

        Assert.Equal("v1.2.4", preview.Output);
        Assert.Contains($"`Release-As: {first}`", preview.Errors);

        var started = Repo.Commit($"chore: start\n\nRelease-As: {first}").Run("tag --if-needed");

        Assert.Equal("v" + first, started.Output);
        Assert.DoesNotContain("is named for", started.Errors);
    }

    [Fact]
    public void A_date_in_a_name_is_no_line() =>
        Repo.Start("hotfix/2026-12-24").Commit("fix: a").Prints("tag --if-needed", "v1.2.4");

    [Fact]
    public void Other_branches_release_odd_minors_under_even_on_master() =>
        Repo.Settings("policy: even-on-master").Start("work").Commit("fix: a").Prints("tag --if-needed", "v1.3.0");

    [Fact]
    public void Each_project_has_its_own_channels()
    {
        Repo.Write("a/version.yml", "paths: [.]\ntag-prefix: a/v\nchannels: [beta]\n")
            .Write("b/version.yml", "paths: [.]\ntag-prefix: b/v\n")
            .Do("add .")
            .Commit("feat: both");

        Repo.Start("topic").NeedsNoRelease("--all");
        Repo.Start("beta").Prints("tag --all --if-needed --dry-run", "a\ta/v0.1.0-beta.1");

        // What it is built from is released with it, but not as a stable version.
        Repo.Write("package.json", """{"private": true, "workspaces": ["a", "b"]}""")
            .Write("a/package.json", """{"name": "a", "dependencies": {"b": "*"}}""")
            .Write("b/package.json", """{"name": "b"}""")
            .Settings("follow-references: true")
            .Do("add .")
            .Commit()
            .Prints("tag --all --if-needed", "a\ta/v0.1.0-beta.1\nb\tb/v0.1.0-beta.1");
    }
}

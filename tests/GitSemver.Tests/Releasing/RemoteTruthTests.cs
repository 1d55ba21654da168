namespace GitSemver.Tests.Releasing;

/// <summary>Under --push, what counts is what the remote has.</summary>
public class RemoteTruthTests : Scenario
{
    private const string Release = "tag --push --if-needed";

    private readonly Repo remote,
        job;

    public RemoteTruthTests()
    {
        remote = Clone("--bare", Repo.Commit().Tag("v1.2.3").Commit("fix: a"));
        job = Clone(from: remote);
    }

    [Fact]
    public void A_release_that_the_remote_lacks_is_not_done()
    {
        job.Prints("tag", "v1.2.4").Prints(Release, "v1.2.4").NeedsNoRelease("--push");

        Assert.Equal(job.Head, remote.Id("v1.2.4"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--fetch")]
    public void A_deleted_tag_does_not_come_back_beside_its_correction(string options)
    {
        job.Tag("v15.0.0");
        Clone(from: remote).Prints(Release, "v1.2.4");

        job.Refuses($"{Release} --resume {options}", 4, "as v1.2.4", "`git tag -d v15.0.0`");
        Assert.Contains("as v1.2.4", job.Run($"tag --push --dry-run {options}").Errors);
        job.Do("tag -d v15.0.0").Prints($"{Release} --resume --fetch", "v1.2.4");
        Assert.Equal("v1.2.3\nv1.2.4", remote.Git("tag"));
    }

    [Fact]
    public void A_release_is_finished_beside_its_prerelease_and_a_floating_tag()
    {
        job.Tag("v1.2.4-rc.1", "v1.2", "v1").Do("push -q --tags").Prints("tag", "v1.2.4").Prints(Release, "v1.2.4");

        Assert.Equal(job.Head, remote.Id("v1.2.4"));
    }

    [Theory]
    [InlineData("refs/heads/release/7.0")]
    [InlineData("refs/remotes/origin/release/7.0")]
    public void A_release_branch_that_the_remote_lacks_stops_a_pipeline(string branch)
    {
        job.Settings("policy: release-branches").Do("add .").Commit("feat: b").Do($"update-ref {branch} HEAD~1");
        job.Refuses(Release, 4, branch, "it is v1.3.0");

        Assert.Contains("warning: The answer rests on", job.Run("tag --push --dry-run").OrThrow().Errors);
        job.Do($"push -q origin {branch}:refs/heads/release/7.0").Prints(Release, "v7.1.0");
    }

    [Theory]
    [InlineData("HEAD")]
    [InlineData("HEAD~1")]
    public void A_tag_that_the_remote_lacks_stops_a_pipeline_only_if_it_changes_the_answer(string fork)
    {
        job.Detach(fork).Commit().Tag("v1.2.4", "v1.0.0").Switch("main").Refuses(Release, 4, "it is v1.2.4");

        job.Do("tag -d v1.2.4").Prints(Release, "v1.2.4");
    }

    [Fact]
    public void A_tag_that_the_remote_lacks_makes_no_release_line_of_a_topic_branch()
    {
        job.Start("topic").Commit("feat: half").Prints("tag", "v1.3.0").NeedsNoRelease("--push");

        Assert.Equal("v1.2.3", remote.Git("tag"));
    }

    [Fact]
    public void Resume_gives_back_only_this_commits_release_and_only_on_a_branch_that_releases()
    {
        job.Prints($"{Release} --resume", "v1.2.4").Refuses("tag --resume", 2, "--if-needed");

        var rerun = Clone(from: remote).Prints($"{Release} --resume", "v1.2.4");
        rerun.Start("topic").NeedsNoRelease("--push --resume");
        rerun.Switch("main").Commit("docs: b").NeedsNoRelease("--push --resume");
    }

    [Fact]
    public void Resume_lists_the_projects_that_this_commit_released()
    {
        job.Write("a/version.yml", "paths: [.]\ntag-prefix: a/v\n")
            .Write("b/version.yml", "paths: [.]\ntag-prefix: b/v\n")
            .Do("add .")
            .Commit("feat: both")
            .Answer($"{Release} --all");

        job.Change("b/file", "fix: b").Prints("tag --all --if-needed", "b\tb/v0.1.1");
        job.Prints($"{Release} --all", "b\tb/v0.1.1").NeedsNoRelease("--all --push");
        job.Prints($"{Release} --all --resume", "b\tb/v0.1.1");
    }

    [Theory]
    [InlineData("fix: b", "git tag -d v7.0.0", "v1.2.4")]
    [InlineData("docs: b", "git tag -d v7.0.0", "v1.2.4")]
    [InlineData("fix: b", "git push origin v7.0.0", "v7.0.1")]
    public void A_base_that_the_remote_lacks_stops_a_pipeline(string message, string wayOut, string expected)
    {
        job.Tag("v7.0.0").Commit(message).Refuses(Release, 4, $"`{wayOut}`");

        Assert.Contains("warning: The version rests on v7.0.0", job.Run("tag --push --dry-run").OrThrow().Errors);
        job.Do(wayOut["git ".Length..]).Prints(Release, expected);
    }

    [Fact]
    public void So_does_one_behind_a_tag_that_waits_to_be_pushed() =>
        job.Tag("v7.0.0").Commit("fix: b").Prints("tag", "v7.0.1").Refuses(Release, 4, "v7.0.0");

    [Theory]
    [InlineData(1, "")]
    [InlineData(0, "")]
    [InlineData(0, "--fetch")]
    public void A_commit_that_was_pushed_away_is_not_released(int commitsInItsPlace, string options)
    {
        Clone(from: remote).Do("reset --quiet --hard v1.2.3").Commit(commitsInItsPlace).Do("push --quiet --force");

        Assert.Contains("diverged", job.Run("tag --push --dry-run").OrThrow().Errors);
        job.Refuses($"{Release} {options}", 4, "diverged from main");
    }

    [Fact]
    public void A_commit_that_is_behind_its_branch_or_on_top_of_it_is_released()
    {
        var other = Clone(from: remote).Commit("fix: b").Do("push --quiet");

        job.Prints(Release, "v1.2.4");
        other.Commit("chore: made in the job").Prints($"{Release} --fetch", "v1.2.5");
    }

    [Fact]
    public void The_remotes_branches_decide_the_role()
    {
        job.Start("topic").Commit("fix: b").Do("push --quiet origin topic");
        var lone = Clone("--single-branch --branch topic", remote).Prints("tag --if-needed --dry-run", "v1.2.4");

        lone.NeedsNoRelease("--push");
        remote.Do("symbolic-ref HEAD refs/heads/topic");
        lone.Prints(Release, "v1.2.4");
    }

    [Fact]
    public void Settings_that_are_not_committed_get_a_warning()
    {
        Assert.Contains("version.yml", job.Settings("minimum: 5.0").Run("tag --push --dry-run").Errors);
        Assert.DoesNotContain("version.yml", job.Do("add .").Commit().Run("tag --push --dry-run").Errors);
    }
}

namespace GitSemver.Tests.Releasing;

/// <summary>Branches whose releases are prereleases.</summary>
public class ChannelTests : Scenario
{
    public ChannelTests() => Repo.Settings("channels: {next: beta, 'preview/*': preview}").Commit().Tag("v1.2.3");

    [Theory]
    [InlineData("feat: b", "v1.4.0-beta.1")]
    [InlineData("fix: b", "v1.3.1-beta.1")]
    public void A_channel_that_holds_a_candidate_goes_on_to_the_next_version(string message, string expected)
    {
        Repo.Start("next").Commit("feat: a").Tag("v1.3.0-beta.1", "v1.3.0-rc.1").Commit("docs: words").NeedsNoRelease();
        Repo.Commit(message).Prints("tag --if-needed", expected);
        Repo.Commit("fix: c").Prints("tag --if-needed", expected[..^1] + "2");
    }

    [Theory]
    [InlineData("dev", "beta", "--ff")]
    [InlineData("dev", "beta", "--no-ff")]
    [InlineData("alpha", "beta", "--ff")]
    public void Promoted_work_gets_the_next_channels_prerelease(string first, string second, string merge)
    {
        Repo.Settings($"channels: [{first}, {second}]").Branch(second).Start(first).Commit("feat: a");
        Repo.Prints("tag --if-needed", $"v1.3.0-{first}.1").Switch(second).Do($"merge -q --no-edit {merge} {first}");
        Repo.Prints("tag --if-needed", $"v1.3.0-{second}.1").Builds($"1.3.0-{second}.1").NeedsNoRelease();
        Repo.Prints("tag --if-needed --resume", $"v1.3.0-{second}.1");
        Repo.Switch(first).Commit("fix: b").Prints("tag --if-needed", $"v1.3.0-{first}.2").Answer("check");
    }

    [Fact]
    public void A_channel_that_is_ahead_holds_back_no_release()
    {
        Repo.Commit("feat: a").Start("next").Commit("fix: b").Prints("tag --if-needed", "v1.3.0-beta.1");
        Repo.Switch("main").Prints("tag --if-needed", "v1.3.0").Answer("check");
    }

    [Fact]
    public void One_command_serves_main_and_a_channel()
    {
        Repo.Start("next").Commit("feat: a").Builds("1.2.4-beta.0.1").Prints("tag --if-needed", "v1.3.0-beta.1");
        Repo.Prints("tag", "v1.3.0-beta.1").Commit("docs: b").Builds("1.3.0-beta.1.1").NeedsNoRelease();
        Repo.Switch("main").Commit("fix: c").Builds("1.2.4-alpha.0.1").Prints("tag --if-needed", "v1.2.4");
        Repo.Merge("next").Prints("tag --if-needed", "v1.3.0");
    }

    [Fact]
    public void What_is_named_wins_over_the_channel() =>
        Repo.Start("preview/search")
            .Commit("feat: a")
            .Prints("next-version", "1.3.0-preview.1")
            .Prints("next-version major", "2.0.0-preview.1")
            .Prints("next-version --pre rc", "1.3.0-rc.1")
            .Prints("next-version --final", "1.3.0")
            .Prints("tag 1.5.0", "v1.5.0");

    [Fact]
    public void In_a_list_each_name_is_its_own_label() =>
        Repo.Settings("channels: [alpha, beta]").Start("beta").Commit("fix: a").Prints("tag", "v1.2.4-beta.1");

    [Fact]
    public void Main_can_be_a_channel() =>
        Repo.Settings("channels: {main: beta}").Commit("fix: a").Prints("tag --if-needed", "v1.2.4-beta.1");

    [Fact]
    public void A_detached_commit_and_a_pull_request_take_the_channel_that_they_belong_to()
    {
        Repo.Start("next").Commit("feat: a").Detach().Builds("1.2.4-beta.0.1").Start("topic").Commit();

        string[] pull = ["GITHUB_ACTIONS=true", "GITHUB_REF=refs/pull/7/merge", "GITHUB_BASE_REF=next"];
        Repo.Detach().Prints("next-version", "1.3.0-beta.1", pull);
    }

    [Fact]
    public void A_channel_releases_under_release_branches() =>
        Repo.Settings("policy: release-branches", "channels: [beta]")
            .Start("beta")
            .Commit("feat: a")
            .Prints("tag --if-needed", "v1.3.0-beta.1");

    [Fact]
    public void The_settings_print_as_they_can_be_written() =>
        Assert.Contains("channels: {next: beta, preview/*: preview}", Repo.Answer("config"));
}

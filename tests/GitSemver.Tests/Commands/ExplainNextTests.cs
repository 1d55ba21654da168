namespace GitSemver.Tests.Commands;

public class ExplainNextTests : Scenario
{
    private string Next =>
        Repo.Run("explain").OrThrow().Lines.Single(line => line.StartsWith("next ", StringComparison.Ordinal))[13..];

    [Fact]
    public void It_names_the_release_and_the_change_that_decided_it()
    {
        Fixture("simple");
        Assert.Equal("1.3.0: 47bca90 feat(cli): add search", Next);
        Assert.Equal("1.3.0", Repo.Json("explain").GetProperty(nameof(Next)).GetProperty("Version").GetString());
    }

    [Fact]
    public void It_names_the_member_that_decided_it()
    {
        Fixture("source").Settings("api-source: true");
        Assert.Equal("1.3.0: the public API has gained Acme.Client.Close() -> void", Next);
    }

    [Theory]
    [InlineData("", "main", "fix: a", "1.2.1")]
    [InlineData("", "main", "docs: a", "none")]
    [InlineData("", "topic", "fix: a", "none")]
    [InlineData("", "1.2.x", "feat: a", "none")]
    [InlineData("channels: {next: beta}", "next", "feat: a", "1.3.0-beta.1")]
    [InlineData("policy: rc-tags", "main", "feat: a", "1.3.0-rc.1")]
    [InlineData("policy: release-branches", "hotfix/crash", "fix: a", "none")]
    [InlineData("release-pull-request: true", "main", "fix: a", "none")]
    public void It_agrees_with_tag(string settings, string branch, string message, string next)
    {
        Repo.Settings(settings).Do("add .").Commit().Tag("v1.2.0").Do($"switch -q -C {branch}").Commit(message);
        Assert.StartsWith($"{next}: ", Next);
        Assert.Equal(next == "none" ? "" : $"v{next}", Repo.Run("tag --if-needed").Output);
    }

    [Fact]
    public void A_branch_that_the_policy_bars_is_not_said_to_release()
    {
        Repo.Settings("policy: release-branches").Commit().Tag("v1.2.0").Start("hotfix/crash").Commit("fix: a");
        Assert.DoesNotContain("it releases", Repo.Answer("explain"));
    }
}

namespace GitSemver.Tests.Advice;

public class TimelyAdviceTests : Scenario
{
    [Fact]
    public void The_first_tag_does_not_advise_making_one()
    {
        var first = Clone(from: Repo.Commit("feat: a")).Run("tag").OrThrow();
        Assert.Equal(("v0.1.0", ""), (first.Output, first.Errors));
    }

    [Fact]
    public void A_clone_made_without_tags_is_told_to_fetch_before_its_first()
    {
        var errors = Clone("--no-tags", Repo.Commit().Tag("v2.0.0").Commit()).Run("tag --dry-run").Errors;
        Assert.Contains("--fetch", errors);
        Assert.DoesNotContain("make the first", errors);
    }

    [Theory]
    [InlineData("version")]
    [InlineData("next-version")]
    [InlineData("tag --dry-run")]
    [InlineData("check")]
    public void A_monorepos_root_points_to_all(string command)
    {
        var said = Fixture("two-projects").Run(command).ToString();
        Assert.Contains("--all", said);
        Assert.DoesNotContain("tag-prefix", said);
    }
}

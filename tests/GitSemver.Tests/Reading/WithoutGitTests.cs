namespace GitSemver.Tests.Reading;

/// <summary>What libgit2 alone would misjudge is judged rightly, or refused.</summary>
public class WithoutGitTests : Scenario
{
    public WithoutGitTests() => Repo.Change("file").Tag("v1.0.0");

    [Fact]
    public void A_setting_with_no_value_is_true_and_an_empty_one_false()
    {
        Configure("[tag]\n\tgpgSign").Commit().Run("tag", Tool.NoGit).IsError(3, "cannot sign");
        Configure("[tag]\n\tgpgSign =")
            .Prints("tag", "v1.0.1", Tool.NoGit)
            .Commit()
            .Prints("tag --engine git", "v1.0.2");
    }

    [Theory]
    [InlineData("gitdir:repo/", "Included")]
    [InlineData("gitdir/i:REPO/.git", "Included")]
    [InlineData("onbranch:ma*", "Included")]
    [InlineData("gitdir:elsewhere/", "Tester")]
    [InlineData("onbranch:other", "Tester")]
    public void A_conditional_include_is_followed_as_git_follows_it(string condition, string tagger)
    {
        Include(condition).Commit().Prints("tag", "v1.0.1", Tool.NoGit);
        Assert.Equal(
            (tagger, tagger),
            (Repo.Git("config user.name"), Repo.Git("tag --list v1.0.1 --format=%(taggername)"))
        );
    }

    [Fact]
    public void A_condition_that_only_git_can_judge_is_refused() =>
        Include("hasconfig:remote.*.url:**").Commit().Run("tag", Tool.NoGit).IsError(3, "includeIf");

    [Fact]
    public void A_file_in_another_encoding()
    {
        Repo.Write(".gitattributes", "text working-tree-encoding=UTF-16")
            .Write("text", [0xFF, 0xFE, (byte)'a', 0])
            .Do("add .")
            .Commit()
            .Tag("--force v1.0.0");
        File.SetLastWriteTimeUtc(Repo.PathOf("text"), DateTime.UnixEpoch);
        AssertCleanOrRefused();
    }

    [Theory]
    [InlineData("--skip-worktree")]
    [InlineData("--assume-unchanged")]
    public void A_file_that_git_is_told_to_pass_over(string flag)
    {
        Repo.Do($"update-index {flag} file").Write("file", "edited");
        AssertCleanOrRefused();
        File.Delete(Repo.PathOf("file"));
        AssertCleanOrRefused();
    }

    private Repo Include(string condition) =>
        Configure($"[includeIf \"{condition}\"]\npath = more")
            .Write(".git/more", "[User] ; who\nName = \"Inclu\"ded # here\n");

    private Repo Configure(string text)
    {
        File.AppendAllText(Repo.PathOf(".git/config"), text + "\n");
        return Repo;
    }

    private void AssertCleanOrRefused()
    {
        var outcome = Repo.Settings("dirty: mark").Prints("", "1.0.0").Run("", Tool.NoGit);
        Assert.True(outcome is { Output: "1.0.0" } or { Code: 3, Output: "" }, outcome.ToString());
    }
}

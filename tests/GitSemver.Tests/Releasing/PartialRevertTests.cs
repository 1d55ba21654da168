namespace GitSemver.Tests.Releasing;

/// <summary>A revert cancels a change only if it takes all of it back.</summary>
public class PartialRevertTests : Scenario
{
    private static readonly string Lines = string.Concat(Enumerable.Range(1, 20).Select(number => $"line {number}\n"));

    private readonly string target;

    public PartialRevertTests()
    {
        Repo.Write("reader", Lines).Write("writer", "w" + Lines).Do("add .").Commit().Tag("v1.0.0");
        Repo.Write("reader", Lines + "new\n").Write("writer", "w" + Lines + "new\n").Do("add .");
        target = Repo.Commit("feat!: a new format").Head;
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_file_that_is_left_keeps_the_change_due(string engine) => IsLeft("writer", engine);

    [Theory]
    [InlineData("")]
    [InlineData("edited\n")]
    public void A_renamed_file_is_followed(string edit)
    {
        Rename(edit);
        Repo.Do($"revert --no-edit {target}").NeedsNoRelease();

        Repo.Do("reset --quiet --hard HEAD~1");
        IsLeft("output", "auto");
    }

    [Fact]
    public void A_file_that_is_only_half_restored_is_left()
    {
        Repo.Do($"revert --no-commit {target}").Write("writer", "w" + Lines + "half\n").Do("commit -qa --no-edit");

        Repo.Prints("next-version", "2.0.0");
    }

    [Fact]
    public void A_file_that_is_gone_is_not_left()
    {
        Repo.Do("rm --quiet writer").Commit("chore: tidy").Do($"checkout {target}~1 -- reader");
        Repo.Commit($"Revert \"feat!: a new format\"\n\nThis reverts commit {target}.").NeedsNoRelease();
    }

    [Fact]
    public void Two_reverts_can_take_it_back_together()
    {
        IsLeft("writer", "auto");
        var outcome = Repo.Do($"revert --no-edit {target}").Run("next-version --if-needed");

        Assert.Equal(1, outcome.Code);
        Assert.DoesNotContain("only a part", outcome.Errors);
    }

    private void Rename(string edit) =>
        Repo.Do("mv writer output").Write("output", edit + "w" + Lines + "new\n").Do("add .").Commit("chore: rename");

    private void IsLeft(string file, string engine)
    {
        Repo.Do($"revert --no-commit {target}").Do($"checkout HEAD -- {file}").Do("commit --quiet --no-edit");
        var outcome = Repo.Run($"next-version --if-needed --engine {engine}");

        Assert.Equal("2.0.0", outcome.Output);
        Assert.Contains($"'{file}' is left", outcome.Errors);
    }
}

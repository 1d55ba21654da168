namespace GitSemver.Tests.Faults;

public class DamageTests : Scenario
{
    private const string Right = "1.0.1-alpha.0.3";

    public DamageTests() => Repo.Commit().Annotate("v1.0.0").Commit(3);

    [Fact]
    public void A_missing_commit()
    {
        var file = new FileInfo(Repo.PathOf(ObjectFile("HEAD~1"))) { IsReadOnly = false };
        file.Delete();
        AssertRefused("git fsck");
    }

    [Theory]
    [InlineData("HEAD")]
    [InlineData("HEAD~1")]
    [InlineData("v1.0.0")]
    public void A_damaged_object(string revision)
    {
        Repo.Write(ObjectFile(revision), "not an object");
        AssertRefused("git fsck");
    }

    [Theory]
    [InlineData("*.pack")]
    [InlineData("*.idx")]
    public void A_pack_that_is_cut_off(string pattern)
    {
        var file = Directory.GetFiles(Repo.Do("repack --quiet -a -d").PathOf(".git/objects/pack"), pattern).Single();
        Repo.Write(file, File.ReadAllBytes(file)[..^100]);
        AssertRefused("git fsck");
    }

    [Theory]
    [InlineData("")]
    [InlineData("1111111111111111111111111111111111111111\n")]
    public void An_empty_or_dangling_ref_matters_only_where_it_could_change_the_answer(string content)
    {
        Repo.Write(".git/refs/tags/nightly", content).Write(".git/refs/heads/old", content).Builds(Right);
        Repo.Write(".git/refs/tags/v1.1.0", content);
        AssertRefused("refs/tags/v1.1.0");
    }

    [Fact]
    public void An_empty_head_branch()
    {
        Repo.Write(".git/refs/heads/main", "");
        AssertRefused("git fsck");
    }

    [Fact]
    public void A_stale_lock_stops_only_the_write_that_needs_it()
    {
        Repo.Write(".git/index.lock", "")
            .Write(".git/packed-refs.lock", "")
            .Write(".git/refs/tags/v1.0.1.lock", "")
            .Settings("dirty: mark")
            .Builds(Right);
        Assert.All(Tool.Engines, engine => Repo.Refuses($"tag --engine {engine}", 4, "v1.0.1.lock"));
        Assert.True(File.Exists(Repo.PathOf(".git/refs/tags/v1.0.1.lock")));
    }

    [Fact]
    public async Task Garbage_collection_meanwhile_changes_nothing()
    {
        var gardener = new Repo(Repo.Folder);
        var collecting = Task.Factory.StartNew(
            () =>
                Enumerable
                    .Range(0, 12)
                    .Aggregate(gardener, (repo, round) =>
                        repo.Do("hash-object -w --stdin", $"{round}")
                            .Annotate($"t{round}", "v1.0.0")
                            .Do("gc --quiet --prune=now")
                    ),
            default,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        do
        {
            Assert.Equal(Right, Tool.RunUncompared(Repo.AsProcess("--format {SemVer}")).OrThrow().Output);
        } while (!collecting.IsCompleted);
        await collecting;
    }

    private string ObjectFile(string revision) => ".git/objects/" + Repo.Git($"rev-parse {revision}").Insert(2, "/");

    private void AssertRefused(string words)
    {
        var before = Repo.Snapshot();
        Assert.All(Tool.Engines, engine =>
            Repo.Refuses($"--engine {engine}", 3, words).Refuses($"tag --engine {engine}", 3, words)
        );
        Assert.Equal(before, Repo.Snapshot());
    }
}

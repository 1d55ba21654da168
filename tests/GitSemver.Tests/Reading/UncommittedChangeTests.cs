namespace GitSemver.Tests.Reading;

public class UncommittedChangeTests : Scenario
{
    public UncommittedChangeTests() => Repo.Change("a/file").Change("b/file").Tag("v1.0.0").Settings("dirty: mark");

    [Fact]
    public void Only_tracked_files_count_staged_or_not()
    {
        File.SetLastWriteTimeUtc(Repo.PathOf("a/file"), DateTime.UnixEpoch);
        Expect("1.0.0", Repo.Write("untracked", ""));
        Expect("1.0.0+dirty", Repo.Do("add untracked"));
        Expect("1.0.0+dirty", Repo.Do("reset --quiet").Write("a/file", "edited"));
    }

    [Fact]
    public void They_are_ignored_by_default_and_may_be_refused() =>
        Repo.Write("a/file", "edited")
            .Settings("")
            .Prints("--format {IsDirty}", "false")
            .Settings("dirty: fail")
            .Refuses("", 3, "uncommitted", "version.yml:1");

    [Fact]
    public void A_project_sees_only_those_in_its_paths() =>
        Expect("1.0.0", Repo.Write("b/file", "edited").Settings("dirty: mark", "paths: a"));

    [Theory]
    [InlineData("sparse-checkout set a")]
    [InlineData("sparse-checkout set --sparse-index a")]
    [InlineData("update-index --split-index")]
    public void Git_judges_the_checkouts_that_libgit2_misreads(string command) =>
        AssertOnlyRealChangesCount(Repo.Do(command));

    [Fact]
    public void Git_judges_files_under_a_clean_filter()
    {
        Repo.Do("config filter.upper.clean 'tr a-z A-Z'")
            .Write(".git/info/attributes", "text filter=upper")
            .Write("text", "lower")
            .Do("add text")
            .Commit()
            .Tag("--force v1.0.0");
        File.SetLastWriteTimeUtc(Repo.PathOf("text"), DateTime.UnixEpoch);
        AssertOnlyRealChangesCount(Repo);
    }

    private static void Expect(string version, Repo repo) =>
        Assert.All(Tool.Engines, engine => repo.Prints($"--engine {engine}", version));

    private static void AssertOnlyRealChangesCount(Repo repo)
    {
        var withoutGit = repo.Prints("", "1.0.0").Run("", Tool.NoGit);

        Assert.True(withoutGit is { Output: "1.0.0" } or { Code: 3, Output: "" }, withoutGit.ToString());
        repo.Write("a/file", "edited").Prints("", "1.0.0+dirty");
    }
}

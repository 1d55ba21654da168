namespace GitSemver.Tests.Releasing;

public class RevertTests : Scenario
{
    private const string Revert = "revert --no-edit HEAD";

    public RevertTests() => Repo.Change("old", "feat: old").Tag("v1.2.3");

    [Fact]
    public void A_change_and_its_revert_cancel_out_and_a_second_revert_brings_it_back() =>
        Repo.Change("a", "feat!: a")
            .Do(Revert)
            .NeedsNoRelease()
            .Prints("notes", "## Unreleased\n\nNo changes.")
            .Do(Revert)
            .Prints("next", "2.0.0")
            .Do(Revert)
            .NeedsNoRelease();

    [Fact]
    public void Reverting_what_is_released_is_a_fix() =>
        Repo.Do(Revert).Prints("next --if-needed", "1.2.4").Do(Revert).NeedsNoRelease();

    [Fact]
    public void Reverting_a_released_revert_brings_the_change_back() =>
        Repo.Change("a", "fix: a\n\nBREAKING CHANGE: b").Do(Revert).Tag("v1.2.4").Do(Revert).Prints("next", "2.0.0");

    [Fact]
    public void A_reverted_merge_takes_its_commits_along() =>
        Repo.Start("topic")
            .Change("a", "feat!: a")
            .Change("b", "feat: b")
            .Switch("main")
            .Do("merge --no-ff -m 'feat: both' topic")
            .Do("revert --no-edit --mainline 1 HEAD")
            .NeedsNoRelease();

    [Fact]
    public void A_merges_title_goes_with_its_last_commit() =>
        Repo.Start("topic")
            .Change("a", "work")
            .Switch("main")
            .Do("merge --no-ff -m 'feat: a' topic")
            .Do("revert --no-edit topic")
            .NeedsNoRelease();

    [Theory]
    [InlineData("Revert \"feat!: a\" (#13)\n\nReverts acme/app#12")]
    [InlineData("Revert \"feat!: a (#12)\"\n\nThis reverts commit 0123456789012345678901234567890123456789.")]
    [InlineData("Merged PR 13: Revert \"feat!: a\"")]
    [InlineData("revert: feat!: a")]
    public void Where_the_id_is_stale_or_missing_the_title_tells(string message) =>
        Repo.Commit("feat!: a (#12)").Commit(message).NeedsNoRelease();

    [Fact]
    public void The_id_of_a_released_commit_beats_a_like_title() =>
        Repo.Commit("feat: old").Do("revert --no-edit v1.2.3").Prints("next", "1.3.0");

    [Fact]
    public void A_squash_with_a_revert_among_its_commits_keeps_its_other_changes() =>
        Repo.Commit("feat!: a")
            .Commit($"feat: b (#2)\n\n* feat: b\n\n* Revert \"feat!: a\"\n\nThis reverts commit {Repo.Head}.")
            .Prints("next", "1.3.0");

    [Fact]
    public void A_reverted_footer_names_no_version() =>
        Repo.Change("a", "chore: a\n\nRelease-As: 3.0.0")
            .Prints("next --if-needed", "3.0.0")
            .Do(Revert)
            .NeedsNoRelease();
}

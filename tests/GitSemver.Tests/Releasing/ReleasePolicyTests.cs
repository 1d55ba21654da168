namespace GitSemver.Tests.Releasing;

public class ReleasePolicyTests : Scenario
{
    [Fact]
    public void Candidates_come_first_and_only_final_promotes() =>
        Repo.Settings("policy: rc-tags")
            .Commit()
            .Tag("v1.7.0")
            .Commit("feat: x")
            .Refuses("tag 1.8.0", 4, "candidate")
            .Refuses("tag --final", 4, "candidate")
            .Prints("tag", "v1.8.0-rc.1")
            .Prints("tag", "v1.8.0-rc.1")
            .Commit()
            .Prints("tag", "v1.8.0-rc.2")
            .Prints("tag --final", "v1.8.0")
            .Commit()
            .Prints("tag", "v1.8.1");

    [Fact]
    public void A_tenth_candidate_in_gits_spelling_is_refused() =>
        Repo.Settings("policy: rc-tags", "first-candidate: rc0")
            .Commit()
            .Prints("tag 2.0.0-rc9", "v2.0.0-rc9")
            .Commit()
            .Refuses("next", 4, "sorts below")
            .Refuses("tag 2.0.0-rc10", 4, "sorts below");

    [Fact]
    public void A_minor_bump_skips_the_other_parity() =>
        Repo.Settings("policy: even-on-master")
            .Commit()
            .Tag("v1.2.0")
            .Commit("feat: x")
            .Prints("next", "1.4.0")
            .Refuses("tag 1.3.0", 4, "even")
            .Start("develop")
            .Prints("next", "1.3.0")
            .Refuses("tag 1.4.0", 4, "odd");

    [Fact]
    public void A_release_branch_keeps_to_its_line()
    {
        var outcome = Fixture("release-branches")
            .Switch("release/1.3")
            .Commit("feat: late")
            .Refuses("tag minor", 4, "only 1.3.*")
            .Refuses("tag 1.4.0", 4, "only 1.3.*")
            .Run("next");
        Assert.Equal("1.3.1", outcome.Output);
        Assert.Contains("is a feat", outcome.Errors);
    }

    [Fact]
    public void Neither_a_cut_line_on_main_nor_another_branch_is_tagged() =>
        Fixture("release-branches")
            .Refuses("tag 1.3.5", 4, "release/1.3")
            .Start("topic")
            .Refuses("tag", 4, "topic is neither");

    [Fact]
    public void Branch_cuts_the_next_line_once_and_stays_on_main()
    {
        var remote = Clone("--bare", Fixture("release-branches"));
        Repo.Do($"remote add origin '{remote.Folder}'")
            .Prints("branch --dry-run major", "release/2.0")
            .Prints("branch --push", "release/1.4")
            .Refuses("branch", 4, "exists already");
        Assert.Equal((Repo.Head, "main"), (remote.Id("release/1.4"), Repo.Git("branch --show-current")));
        Repo.Commit().Builds("1.5.0-alpha.0.1").Switch("release/1.4").Refuses("branch", 4, "main branch");
    }
}

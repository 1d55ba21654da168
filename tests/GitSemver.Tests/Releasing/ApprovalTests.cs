namespace GitSemver.Tests.Releasing;

/// <summary>Under <c>release-pull-request</c>, a machine proposes and a person's merge approves.</summary>
public class ApprovalTests : Scenario
{
    private const string Propose = "prepare --push --if-needed";

    private readonly Repo remote;
    private readonly Repo job;

    public ApprovalTests()
    {
        Repo.Settings("release-pull-request: true", "api-files: PublicAPI.Shipped.txt", "channels: [beta]");
        Repo.Write("PublicAPI.Shipped.txt", "Acme.A\nAcme.B\n").Do("add .").Commit().Tag("v1.2.3");
        Repo.Change("a", "fix: a");
        remote = Clone("--bare");
        job = Clone(from: remote);
    }

    private string Proposed => remote.Id("gitsemver/main");

    [Fact]
    public void Only_a_prepared_section_approves()
    {
        Assert.Contains("git semver prepare", job.Run("tag --if-needed").Errors);
        job.Write("CHANGELOG.md", "## v1.2.4\n\n- By hand.\n").Do("add .").Commit("docs: log").NeedsNoRelease();
        job.Start("beta").Prints("tag --push --if-needed", "v1.2.4-beta.1");
        Assert.Equal(1, job.Commit("fix: b").Run(Propose).Code);
    }

    [Fact]
    public void A_section_that_the_remotes_branch_lacks_approves_nothing()
    {
        Assert.Contains("`git semver prepare --push`", job.Run("tag --push --if-needed").Errors);
        job.Prints("prepare", "1.2.4").Refuses("tag --push --if-needed", 4, "main on origin lacks", "pull request");
        job.Do("push --quiet").Prints("tag --push --if-needed", "v1.2.4");
    }

    [Fact]
    public void An_unchanged_proposal_is_not_pushed_again_and_the_clone_stays_as_it_is()
    {
        var head = job.Head;
        var first = job.Prints(Propose, "1.2.4").Id("origin/gitsemver/main");
        job.Do("config user.name Other").Prints(Propose, "1.2.4");

        Assert.Equal((first, head, ""), (Proposed, job.Head, job.Git("status --short")));
    }

    [Fact]
    public void A_late_job_does_not_replace_a_newer_proposal()
    {
        var late = Clone(from: remote);
        var newer = Push("feat: b").Prints(Propose, "1.3.0").Id("origin/gitsemver/main");

        Assert.Equal((1, newer), (late.Run(Propose).Code, Proposed));
    }

    [Fact]
    public void A_named_proposal_stays_and_survives_a_squash_under_any_title()
    {
        var named = job.Prints("prepare 1.5.0 --push", "1.5.0").Id("origin/gitsemver/main");
        Assert.Equal(named, Push("feat: b").Prints(Propose, "1.5.0").Id("origin/gitsemver/main"));

        Squash("feat!: ship it").Prints("next-version", "1.5.0");
        var outcome = job.Run("tag --if-needed");

        Assert.Equal("v1.5.0", outcome.Output);
        Assert.Contains("'feat: b'", outcome.Errors);
        Assert.DoesNotContain("ship it", outcome.Errors);
    }

    [Fact]
    public void An_amended_proposal_is_a_persons()
    {
        job.Prints(Propose, "1.2.4").Switch("gitsemver/main").Write("extra", "").Do("add .");
        var amended = job.Do("commit --quiet --amend --no-edit").Do("push --quiet --force").Head;
        job.Switch("main");

        Assert.Contains("gitsemver/main is left", Push("feat: b").Run(Propose).Errors);
        Assert.Equal(amended, Proposed);
    }

    [Fact]
    public void Later_changes_overtake_even_a_named_version()
    {
        job.Prints("prepare patch --push", "1.2.4");
        Push("feat: b").Merge("origin/gitsemver/main").Do("push --quiet");

        Assert.Contains("ask for 1.3.0", job.NeedsNoRelease().Run("tag --if-needed").Errors);
        job.Prints(Propose, "1.3.0").Merge("origin/gitsemver/main").Prints("tag --if-needed", "v1.3.0");
    }

    [Fact]
    public void An_undeclared_break_is_proposed_as_the_major()
    {
        job.Write("PublicAPI.Shipped.txt", "Acme.A\n").Do("add .").Commit("chore: tidy").Do("push --quiet");
        job.Prints(Propose, "2.0.0");
        Squash("Release").Prints("tag --if-needed", "v2.0.0");

        Assert.Contains("Removed `Acme.B`", job.Git("tag --list --format=%(contents) v2.0.0"));
    }

    [Fact]
    public void The_notes_file_is_the_section_on_every_run()
    {
        job.Prints("prepare", "1.2.4").Write("CHANGELOG.md", job.Read("CHANGELOG.md") + "\nThanks.\n");
        job.Do("add .").Commit("docs: thank them").Do("push --quiet");
        for (var run = 0; run < 2; run++)
        {
            job.Prints("ci --release --provider gitlab", "1.2.4");
            Assert.EndsWith("\nThanks.\n", job.Read("gitsemver-notes.md"));
            Assert.DoesNotContain("<!--", job.Read("gitsemver-notes.md"));
        }
    }

    [Fact]
    public void An_ignored_version_is_not_approved() =>
        job.Prints("prepare", "1.2.4")
            .Settings("release-pull-request: true", "ignore-tags: [v1.2.4]")
            .Do("add .")
            .Commit("chore: ignore it")
            .Refuses("tag --if-needed", 4, "ignore-tags");

    [Theory]
    [InlineData("main-branches: ['*']")]
    [InlineData("policy: even-on-master")]
    public void A_proposals_branch_never_releases(string settings) =>
        job.Settings(settings).Start("gitsemver/1.x").NeedsNoRelease();

    [Fact]
    public void Under_rc_tags_candidates_need_no_approval()
    {
        job.Settings("release-pull-request: true", "policy: rc-tags").Do("add .");
        Push("feat: b").Prints("tag --push --if-needed", "v1.3.0-rc.1").Prints(Propose, "1.3.0");
        Squash("Release").Prints("tag --if-needed", "v1.3.0");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_later_date_overtakes_nothing(bool needsApproval)
    {
        job.Settings($"release-pull-request: {needsApproval}", "calendar: YYYY.MM").Do("add .");
        var version = Push("fix: b").Answer(Propose);
        job.Clock += 90 * 24 * 60 * 60;

        job.Merge("origin/gitsemver/main").Prints("tag --if-needed", $"v{version}");
    }

    [Fact]
    public void A_clone_that_lacks_the_last_tag_does_not_replace_its_section()
    {
        job.Prints(Propose, "1.2.4");
        var person = Clone(from: remote).Merge("origin/gitsemver/main").Do("push --quiet");
        job.Do("pull --quiet --ff-only").Prints("tag --push --if-needed", "v1.2.4");

        person.Change("b", "fix: b").Do("push --quiet").Refuses("prepare 2.0.0 --push", 4, "v1.2.4", "--fetch");

        person.Prints("prepare 2.0.0 --push --fetch", "2.0.0");
        Assert.Contains("## v1.2.4", remote.Git("show gitsemver/main:CHANGELOG.md"));
    }

    [Fact]
    public void A_merged_proposal_whose_section_was_taken_out_is_replaced()
    {
        job.Prints("prepare 13.0.0 --push", "13.0.0").Merge("origin/gitsemver/main").Do("rm --quiet CHANGELOG.md");

        Push("chore: undo\n\nRelease-As: 1.3.0").Prints(Propose, "1.3.0");
    }

    private Repo Push(string message) => job.Change("b", message).Do("push --quiet");

    private Repo Squash(string title) =>
        job.Do("merge --quiet --squash origin/gitsemver/main").Commit(title).Do("push --quiet");
}

namespace GitSemver.Tests.Reading;

/// <summary>Clones that are reused, partial or sparse.</summary>
public class FetchTests : Scenario
{
    [Fact]
    public void Deleted_branches_are_dropped_and_unpushed_tags_are_kept()
    {
        var clone = Clone(
            from: Repo.Settings("policy: release-branches")
                .Do("add .")
                .Commit()
                .Tag("v1.2.0")
                .Commit()
                .Branch("release/1.3")
                .Branch("fix")
                .Commit()
        );
        Repo.Do("branch -D release/1.3 fix").Branch("fix/login");
        Assert.Equal(
            "mine\nv1.2.0",
            clone.Tag("mine").Prints("--fetch --format {SemVer}", "1.3.0-alpha.0.2").Git("tag")
        );
    }

    [Fact]
    public void A_mirror_follows_its_remote_and_can_push()
    {
        var remote = Clone("--bare", Repo.Commit().Tag("v1.0.0"));
        var mirror = Clone("--mirror", remote);
        Repo.Commit().Do($"push --quiet '{remote.Folder}' main");
        mirror.Prints("--fetch --format {SemVer}", "1.0.1-alpha.0.1").Prints("tag --push", "v1.0.1");
        Assert.Equal(Repo.Head, remote.Id("v1.0.1"));
    }

    [UnixFact]
    public void A_git_that_stores_no_tag_where_one_would_be_clobbered_is_asked_again()
    {
        var clone = Clone(from: Repo.Commit(2)).Tag("v1.0.0 HEAD~1");
        Repo.Tag("v1.0.0", "v2.0.0");
        var allOrNone = FakeGit(
            "case \"$*\" in *' fetch '*refs/tags/*) set -f; git $(echo \"$*\" | sed 's/ fetch / fetch --atomic /'); "
                + "exit;; esac"
        );

        var outcome = clone.Run("--fetch", allOrNone).OrThrow();
        Assert.Equal(("2.0.0", clone.Id("HEAD~1")), (outcome.Output, clone.Id("v1.0.0")));
        Assert.Contains("left as they are: v1.0.0", outcome.Errors);
    }

    [UnixFact]
    public void A_partial_clone_is_known_by_its_settings_whatever_git_says()
    {
        Repo.Do("config uploadpack.allowFilter true").Change("a/file").Tag("v1.0.0").Change("a/file").Change("a/file");
        var clone = Clone("--filter=tree:0").Settings("paths: a");
        clone
            .Run("--engine git", FakeGit("[ $1 != diff-tree ] || { echo 'fatal: no such tree' >&2; exit 128; }"))
            .IsError(3, "partial clone", "--fetch");
        clone.Prints("--fetch --format {Height}", "2");
    }

    [Fact]
    public void A_sparse_checkout_reads_the_settings_that_it_leaves_out() =>
        Repo.Settings("bump: minor")
            .Write("api/version.yml", "label: api")
            .Do("add .")
            .Change("api/src/a")
            .Tag("v1.0.0")
            .Commit()
            .Do("sparse-checkout set --no-cone /api/src/")
            .Builds("1.1.0-alpha.0.1")
            .Builds("1.1.0-api.1", "-C api/src");

    [Fact]
    public void A_path_that_matches_nothing_is_pointed_out()
    {
        Repo.Change("web/a").Change("gone/a").Tag("v1.0.0").Do("rm -r --quiet gone").Commit();
        Assert.Empty(Repo.Settings("paths: [web, gone]").Run().Errors);
        Assert.Contains("'Web'", Repo.Settings("paths: [Web]").Run().OrThrow().Errors);
    }
}

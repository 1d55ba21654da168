namespace GitSemver.Tests.Releasing;

public class TagTests : Scenario
{
    public TagTests() => Repo.Change("file").Tag("v1.2.3").Commit("feat: add search");

    [Theory]
    [MemberData(nameof(Engines))]
    public void The_tag_holds_the_notes_and_a_repeat_makes_nothing(string engine)
    {
        var before = Repo.Prints($"tag --engine {engine}", "v1.3.0").Snapshot();
        Assert.Equal(
            $"v1.3.0\n\n### Features\n\n- add search ({Repo.Head[..7]})",
            Repo.Git("tag --list v1.3.0 --format=%(contents)")
        );
        Assert.All(["tag", "tag minor", "tag 1.3.0", "tag v1.3.0"], line =>
            Repo.Prints($"{line} --engine {engine}", "v1.3.0")
        );
        Assert.Equal(before, Repo.Snapshot());
    }

    [Theory]
    [InlineData("24.04.2", "tag", "24.04.3")]
    [InlineData("24.04.2", "tag minor --pre rc", "24.05.0-rc.1")]
    [InlineData("24.04.2 24.10.0", "tag 25.4.0", "25.04.0")]
    [InlineData("v24.04.2", "tag v24.10.0", "v24.10.0")]
    [InlineData("24.04.2", "tag 25.04.0", "25.04.0")]
    [InlineData("24.04.2 25.1.0", "tag minor", "25.2.0")]
    public void Zeros_are_kept_as_the_last_tags_have_them(string tags, string command, string expected)
    {
        var repo = Repo.Init(Scratch.Folder("padded"));
        tags.Split(' ').Aggregate(repo, (_, tag) => repo.Commit().Tag(tag)).Commit().Prints(command, expected);
    }

    [Fact]
    public void It_may_be_lightweight_or_have_another_message()
    {
        Assert.Equal("commit", Repo.Prints("tag --lightweight", "v1.3.0").Git("cat-file -t v1.3.0"));
        Assert.Equal(
            "# --force",
            Repo.Commit().Prints("tag -m '# --force'", "v1.3.1").Git("tag --list v1.3.1 --format=%(contents)")
        );
    }

    [Fact]
    public void Under_require_tag_the_first_version_must_be_named() =>
        Assert.Empty(
            Repo.Do("tag --delete v1.2.3")
                .Settings("require-tag: true")
                .Refuses("tag", 3, "git semver tag 0.1.0")
                .Run("tag 0.1.0")
                .OrThrow()
                .Errors
        );

    [Fact]
    public void It_is_spelled_like_the_last_one() =>
        Repo.Tag("1.3.0").Commit().Prints("tag", "1.3.1").Settings("tag-prefix: app-").Prints("tag 2.0.0", "app-2.0.0");

    [Theory]
    [InlineData(Tool.NoGit)]
    [InlineData("GITSEMVER_ENGINE=git")]
    public void With_no_user_name_the_committer_tags(string variable)
    {
        Assert.Contains(
            "the commit's committer",
            Repo.Do("config --remove-section user").Run("tag", variable).OrThrow().Errors
        );
        Assert.Equal("Tester", Repo.Do("fsck --strict").Git("tag --list v1.3.0 --format=%(taggername)"));
    }

    [Fact]
    public void What_is_refused_leaves_no_trace()
    {
        var before = Repo.Start("other").Commit().Tag("v1.5.0").Switch("main").Write("file", "edited").Snapshot();
        Repo.Refuses("tag", 4, "uncommitted", "--allow-dirty")
            .Refuses("tag 1.2.0 --allow-dirty", 4, "not above the base")
            .Refuses("tag 1.5.0 --allow-dirty", 4, "taken");
        Assert.Equal(
            before,
            Repo.Refuses("tag --allow-dirty --push", 4, "no remote")
                .Prints("tag --allow-dirty --dry-run", "v1.3.0")
                .Snapshot()
        );
    }

    [UnixFact("ssh-keygen")]
    public void Git_verifies_a_tag_signed_with_an_ssh_key()
    {
        new Command("ssh-keygen", Nowhere.Folder, "-q", "-t", "ed25519", "-N", "", "-f", "key").Run().OrThrow();
        Nowhere.Write("signers", $"tester@example.invalid {File.ReadAllText(Nowhere.PathOf("key.pub"))}");
        Repo.Do("config gpg.format ssh")
            .Do($"config user.signingKey '{Nowhere.PathOf("key")}'")
            .Do($"config gpg.ssh.allowedSignersFile '{Nowhere.PathOf("signers")}'");

        Repo.Prints("tag --sign", "v1.3.0").Commit().Do("config tag.gpgSign true").Prints("tag", "v1.3.1");
        Assert.All(["v1.3.0", "v1.3.1"], tag =>
            Assert.Contains("Good", Repo.TryGit(["verify-tag", tag]).OrThrow().Errors)
        );

        Repo.Commit().Do("config user.signingKey absent").Refuses("tag", 4, "Could not create");
        Repo.Run("tag", Tool.NoGit).IsError(3, "cannot sign");
        Assert.Empty(Repo.Git("tag --points-at HEAD"));
    }
}

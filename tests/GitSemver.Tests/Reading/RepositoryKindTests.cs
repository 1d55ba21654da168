namespace GitSemver.Tests.Reading;

public class RepositoryKindTests : Scenario
{
    private const string Simple = "1.2.4-alpha.0.3";

    [Fact]
    public void With_no_git_installed() =>
        Fixture("simple")
            .Prints("--format {SemVer}", Simple, Tool.NoGit)
            .Run("--engine git", Tool.NoGit)
            .IsError(3, "Install git");

    [Theory]
    [InlineData("--bare")]
    [InlineData("--mirror")]
    [InlineData("--shared")]
    [InlineData("--no-checkout")]
    [InlineData("--filter=blob:none")]
    [InlineData("--filter=tree:0")]
    public void Every_kind_of_clone_gives_the_same_variables(string options)
    {
        var expected = Fixture("release-branches").Do("config uploadpack.allowFilter true").Answer("-o json");
        var clone = Clone(options);

        Assert.All(Tool.Engines, engine => clone.Prints($"-o json --engine {engine}", expected));
    }

    [Fact]
    public void From_a_subfolder_a_worktree_and_inside_the_git_folder()
    {
        Fixture("simple").In("deep/er é").Builds(Simple);
        Repo.In(".git/refs").Builds(Simple);
        Repo.Do("worktree add --quiet ../tree search")
            .In("../tree")
            .Builds("1.2.4-alpha.0.1")
            .Prints("--format {Branch}", "search");
    }

    [Fact]
    public void A_submodule_has_its_own_version()
    {
        var outer = Repo.Init(Scratch.Folder("outer"))
            .Do($"submodule --quiet add '{Fixture("simple").Folder}' inner")
            .Commit()
            .Tag("v9.0.0")
            .Settings("label: outer");

        outer.Builds("9.0.0").In("inner").Builds(Simple);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Under_GIT_DIR(string engine) =>
        Assert.Equal(
            Simple,
            Nowhere
                .AsProcess($"--format {{SemVer}} --engine {engine}", $"GIT_DIR={Fixture("simple").PathOf(".git")}")
                .Run()
                .Output
        );

    [Fact]
    public void Sha256_goes_to_git()
    {
        var repo = Repo.Init(Scratch.Folder("sha256"), "--object-format=sha256").Commit().Annotate("v1.0.0").Commit();

        repo.Prints(
                "--format '{SemVer} {Sha} {Describe}'",
                $"1.0.1-alpha.0.1 {repo.Head} {repo.Git("describe --long")}"
            )
            .Run("", Tool.NoGit)
            .IsError(3, "Install git");
    }

    [Fact]
    public void Replace_refs_go_to_git() =>
        Repo.Commit()
            .Tag("v1.0.0")
            .Commit(5)
            .Do("replace --graft HEAD v1.0.0")
            .Prints("--format {Height}", "1")
            .Refuses("--engine libgit2", 3, "replace refs");

    [Fact]
    public void A_format_that_the_installed_git_cannot_read_says_so() =>
        Fixture("simple")
            .Do("config core.repositoryFormatVersion 1")
            .Do("config extensions.fromTheFuture true")
            .Refuses("", 3, "too old", "Install a newer git");

    [Fact]
    public void No_git_setting_of_the_user_changes_a_result()
    {
        var expected = Fixture("two-projects")
            .In("web")
            .Settings("paths: .", "tag-prefix: web/v", "dirty: mark")
            .Answer("-o json");
        foreach (
            var setting in Command.Words(
                "color.ui=always log.showSignature=true tag.sort=-refname column.ui=always status.short=true "
                    + "status.branch=true diff.relative=true log.follow=true"
            )
        )
        {
            Repo.Do($"config {setting.Replace('=', ' ')}");
        }

        Repo.Prints("-C web -o json --engine git", expected);
    }

    [UnixFact]
    public void The_users_own_git_settings_are_read_by_every_engine()
    {
        Nowhere
            .Write(".gitconfig", "[core]\nabbrev = 12\n[include]\npath = more\n")
            .Write("more", "[user]\nname = At Home\nemail = home@example.invalid\n");
        Fixture("simple").Do("config --remove-section user");
        string AtHome(string line, string variable) =>
            Repo.AsProcess(line, $"HOME={Nowhere.Folder}", variable)
                .Under("env", "-u", "GIT_CONFIG_GLOBAL", "-u", "GIT_CONFIG_NOSYSTEM")
                .Run()
                .OrThrow()
                .Output;

        Assert.All(Tool.Engines, engine =>
            Assert.EndsWith($"-g{Repo.Head[..12]}", AtHome("describe", $"GITSEMVER_ENGINE={engine}"))
        );
        Assert.Equal(
            "At Home",
            Repo.Git($"tag --list {AtHome("tag", "GITSEMVER_ENGINE=libgit2")} --format=%(taggername)")
        );
    }

    [Fact]
    public void A_commit_graph_may_be_split_stale_or_damaged()
    {
        Fixture("simple")
            .Do("commit-graph write --reachable --split")
            .Commit()
            .Do("commit-graph write --reachable --split=no-merge")
            .Commit()
            .Builds("1.2.4-alpha.0.5");
        Repo.Write(".git/objects/info/commit-graph", "CGPH and then nonsense").Prints("--format {Height}", "5");
    }

    [Fact]
    public void A_shallow_clone_answers_where_it_holds_enough_and_fetches_where_not()
    {
        Repo.Commit(3).Tag("v1.0.0").Commit(2);
        Clone("--depth 3").Builds("1.0.1-alpha.0.2");

        var clone = Clone("--depth 2");
        Assert.All(Tool.Engines, engine => clone.Refuses($"--engine {engine}", 3, "shallow", "--fetch"));
        clone.Refuses("describe", 3, "shallow").Prints("--fetch --format {SemVer}", "1.0.1-alpha.0.2");
    }

    [Fact]
    public void Fetching_never_moves_a_tag()
    {
        Repo.Commit(2);
        var clone = Clone().Tag("v1.0.0 HEAD~1");
        Repo.Tag("v1.0.0");

        Assert.Contains("left as they are", clone.Run("--fetch").OrThrow().Errors);
        Assert.Equal(clone.Id("HEAD~1"), clone.Id("v1.0.0"));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Reading_changes_no_file(string engine)
    {
        Fixture("release-branches")
            .Settings("policy: release-branches", "dirty: mark")
            .Do("commit --quiet --all --message=settings");
        File.SetLastWriteTimeUtc(Repo.PathOf("version.yml"), DateTime.UnixEpoch);
        var before = Repo.Snapshot();

        Assert.All(
            [
                "-o json",
                "describe --dirty",
                "explain",
                "log",
                "locate 1.3.0",
                "next",
                "notes",
                "check",
                "config",
                "list",
                "tag --dry-run",
                "branch --dry-run",
            ],
            line => Repo.Answer($"{line} --engine {engine}")
        );
        Assert.Equal(before, Repo.Snapshot());
    }
}

using GitSemver.Git;

namespace GitSemver.Tests.Reading;

public sealed class LibGit2ContractTests() : EngineContractTests(GitEngine.LibGit2);

public sealed class GitCommandContractTests() : EngineContractTests(GitEngine.Git);

public sealed class AutoContractTests() : EngineContractTests(GitEngine.Auto);

/// <summary>What every <see cref="IRepository"/> must do.</summary>
public abstract class EngineContractTests(GitEngine engine) : Scenario
{
    [Fact]
    public void Names_the_branch_checked_out()
    {
        Assert.Equal("main", Ask(repository => repository.HeadBranch()));
        Assert.Null(Ask(repository => repository.Resolve("HEAD")));
        Repo.Commit().Detach();
        Assert.Null(Ask(repository => repository.HeadBranch()));
    }

    [Fact]
    public void Resolves_revisions_to_commits_and_all_else_to_null()
    {
        Repo.Change("file").Annotate("v1").Commit();

        Assert.All(["v1", "main~1", "HEAD^", Repo.Id("v1")[..8]], revision =>
            Assert.Equal(Id("v1"), Ask(repository => repository.Resolve(revision)))
        );
        Assert.All(
            [
                "",
                "nothing",
                "HEAD~9",
                "HEAD:file",
                "HEAD^{tree}",
                "--all",
                "v1..main",
                "^main",
                "@{99}",
                new string('1', 40),
            ],
            revision => Assert.Null(Ask(repository => repository.Resolve(revision)))
        );
    }

    [Fact]
    public void Lists_loose_and_packed_refs_peeled_and_in_order()
    {
        Repo.Commit()
            .Annotate("b")
            .Tag("moved")
            .Do("pack-refs --all")
            .Commit()
            .Tag("--force moved", "a/x")
            .Annotate("c", "b");

        Assert.Equal(
            [
                ("a/x", Id("HEAD"), false),
                ("b", Id("HEAD~1"), true),
                ("c", Id("HEAD~1"), true),
                ("moved", Id("HEAD"), false),
            ],
            Ask(repository => repository.Refs(Ref.Tags)).Select(tag => (tag.Name, tag.Peeled!.Value, tag.IsAnnotated))
        );
    }

    [Fact]
    public void Reads_a_commit_and_its_files()
    {
        var merge = Id(Fixture("even-on-master").Head);
        var header = Ask(repository => repository.ReadCommit(merge))!;

        Assert.Equal([Id("main^1"), Id("main^2")], header.Parents);
        Assert.Equal(Repo.Git("log -1 --format=%ct"), $"{header.Time}");
        Assert.Equal(
            new CommitText("Merge branch 'develop'\n", new Person("Fixture", "fixture@example.invalid")),
            Ask(repository => repository.ReadText(merge))
        );
        Assert.Equal(
            "policy: even-on-master\n"u8.ToArray(),
            Ask(repository => repository.ReadFile(merge, "version.yml"))
        );
        Assert.Null(Ask(repository => repository.ReadFile(merge, "absent")));
    }

    [Fact]
    public void Compares_commits_under_literal_paths()
    {
        Repo.Change("a/x").Change("ab").Change("[a]").Do("update-index --chmod=+x a/x").Commit();
        CommitAndParent[] steps =
        [
            new(Id("HEAD~3"), null),
            new(Id("HEAD~2"), Id("HEAD~3")),
            new(Id("HEAD~1"), Id("HEAD~2")),
            new(Id("HEAD"), Id("HEAD~1")),
        ];

        Assert.Equal([true, false, false, true], Ask(repository => repository.Differ(steps, ["a"])));
        Assert.Equal([false, true, true, false], Ask(repository => repository.Differ(steps, ["[a]", "ab"])));
    }

    [Fact]
    public void Compares_a_merge_with_each_parent()
    {
        Repo.Commit().Start("side").Change("a").Switch("main").Change("b").Merge("side");
        CommitAndParent[] steps = [new(Id("HEAD"), Id("HEAD^1")), new(Id("HEAD"), Id("HEAD^2")), new(Id("side"), Id("side^"))];
        Assert.Equal([true, false, true], Ask(repository => repository.Differ(steps, ["a"])));
        Assert.Equal([false, true, false], Ask(repository => repository.Differ(steps, ["b"])));
    }

    [Fact]
    public void Creates_a_tag_or_a_branch_only_where_the_name_is_free()
    {
        Repo.Commit().Tag("packed").Do("pack-refs --all").Commit();
        var note = new Annotation("# Notes\n", new Person("A Tagger", "tagger@example.invalid"), IsSigned: false);

        Assert.True(Ask(repository => repository.TryCreateTag(new NewTag("v1", Id("HEAD"), note))));
        Assert.False(Ask(repository => repository.TryCreateTag(new NewTag("v1", Id("HEAD~1"), null))));
        Assert.False(Ask(repository => repository.TryCreateTag(new NewTag("packed", Id("HEAD"), note))));
        Assert.True(Ask(repository => repository.TryCreateBranch("release/1", Id("HEAD~1"))));
        Assert.False(Ask(repository => repository.TryCreateBranch("release/1", Id("HEAD"))));

        Assert.Equal("A Tagger # Notes", Repo.Git("tag --list v1 --format '%(taggername) %(subject)'"));
        Assert.Equal([Id("HEAD"), Id("HEAD~1"), Id("HEAD~1")], [Id("v1"), Id("packed"), Id("release/1")]);
    }

    [Fact]
    public void Reads_settings_and_remotes()
    {
        Repo.Do("remote add upstream ../elsewhere");

        Assert.Equal(["upstream"], Ask(repository => repository.Remotes()));
        Assert.Equal("Tester", Ask(repository => repository.Config("user.name")));
        Assert.Null(Ask(repository => repository.Config("no.such")));
    }

    private ObjectId Id(string revision) => ObjectId.TryParse(Repo.Id(revision))!.Value;

    private T Ask<T>(Func<IRepository, T> question)
    {
        using var versioner = new Versioner(Repo.Folder, new VersionerOptions { Engine = engine });
        return question(versioner.Working.Open.Repository);
    }
}

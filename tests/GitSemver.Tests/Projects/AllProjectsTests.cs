namespace GitSemver.Tests.Projects;

public class AllProjectsTests : Scenario
{
    public AllProjectsTests() =>
        Repo.DotNet("b")
            .DotNet("a", "b")
            .DotNet("Z")
            .Projects("a", "b", "Z")
            .Write(".gitignore", "/out")
            .Projects("out")
            .CommitAll()
            .Tag("a/v1.0.0", "b/v2.0.0", "Z/v3.0.0")
            .Change("b/file", "feat: more");

    [Theory]
    [MemberData(nameof(Engines))]
    public void Each_project_answers_as_it_would_alone(string engine)
    {
        Repo.In("a")
            .Prints($"--all --format {{SemVer}} --engine {engine}", "Z\t3.0.0\na\t1.0.1-alpha.0.1\nb\t2.0.1-alpha.0.1");
        Clone("--bare").Prints($"next --all --if-needed --engine {engine}", "a\t1.0.1\nb\t2.1.0");
        Assert.All(["version", "next-version", "check"], command =>
            Assert.All(Repo.Json($"{command} --all").EnumerateObject(), project =>
                Assert.True(
                    System.Text.Json.JsonElement.DeepEquals(Repo.Json($"{command} -C {project.Name}"), project.Value)
                )
            )
        );
        Assert.Equal(
            ["# Z", "# a", "# b"],
            Repo.Run("notes --all").Lines.Where(line => line.StartsWith("# ", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("version")]
    [InlineData("check")]
    [InlineData("explain")]
    public void A_new_project_is_not_told_to_take_a_neighbours_prefix(string command)
    {
        var added = Repo.DotNet("web").Projects("web").CommitAll().In("web");
        var alone = added.Run(command).OrThrow().ToString();
        Assert.Contains("make the first", alone);
        Assert.DoesNotContain("`tag-prefix", alone);

        Repo.Tag("Web-1.0.0");
        var nearMiss = added.Run(command).OrThrow().ToString();
        Assert.Contains("`tag-prefix: \"Web-\"`", nearMiss);
        Assert.DoesNotContain("`tag-prefix: \"b/v\"`", nearMiss);
    }

    [Fact]
    public void The_root_is_pointed_to_its_projects()
    {
        var byHand = Repo.Refuses("tag --if-needed", 4, "tag --all").Run("tag --dry-run");

        Assert.Equal("v0.1.0", byHand.Output);
        Assert.Contains("pass --all", byHand.Errors);
    }

    [Fact]
    public void Only_what_changed_is_tagged_and_then_nothing()
    {
        Clone().Prints("tag --all --if-needed --push", "a\ta/v1.0.1\nb\tb/v2.1.0");
        Assert.Equal("a/v1.0.1\nb/v2.1.0", Repo.NeedsNoRelease("--all").Git("tag --points-at HEAD"));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_tag_that_cannot_be_made_takes_the_others_back(string engine)
    {
        Repo.Tag("b/v2.1.0/in-the-way").Refuses($"tag --all --engine {engine}", 4, "b/v2.1.0");
        Assert.Empty(Repo.Git("tag --list a/v1.0.1"));
    }

    [UnixFact]
    public void A_remote_that_refuses_one_tag_gets_none()
    {
        var job = Clone(from: Repo.WriteScript(".git/hooks/update", "test $1 != refs/tags/b/v2.1.0"))
            .Refuses("tag --all --push", 4);
        Assert.Empty(job.Git("tag --points-at HEAD") + Repo.Git("tag --points-at HEAD"));
    }

    [Fact]
    public void Projects_that_share_a_prefix_get_one_tag()
    {
        Repo.In("a").Settings("tag-prefix: b/v", "paths: [.]");
        Repo.Change("a/file", "fix: less").CommitAll().Prints("tag --all --if-needed", "a\tb/v2.1.0\nb\tb/v2.1.0");
        Assert.Contains("- more", Repo.Git("tag -n99 --points-at HEAD"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_shared_commit_is_read_by_each_projects_own_types()
    {
        Repo.In("Z").Settings("tag-prefix: Z/v", "paths: [.]", "minor-types: [epic]");
        Repo.In("a").Settings("tag-prefix: a/v", "paths: [.]", "minor-types: [saga]");
        Repo.CommitAll("Squashed work\n\n* epic: one\n* saga: two")
            .Prints("next --all --if-needed", "Z\t3.1.0\na\t1.1.0\nb\t2.1.0");
    }

    [Fact]
    public void An_error_names_its_project() =>
        Repo.Refuses("tag --all 2.5.0", 4, "Z: ")
            .Refuses("--all --output env", 2, "--all")
            .Refuses("--all explain", 2, "--all");

    [Fact]
    public void A_merges_title_counts_for_the_projects_that_it_changes() =>
        Repo.Start("topic")
            .Change("Z/file")
            .Switch("main")
            .Do("merge --no-ff -m 'feat!: new' topic")
            .Prints("next --all", "Z\t4.0.0\na\t1.0.1\nb\t2.1.0");
}

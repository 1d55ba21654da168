namespace GitSemver.Tests.History;

public class DescribeTests : Scenario
{
    /// <summary>
    /// From 2.48 on, git ends its search as soon as it has all its candidates, and is no oracle for that case.
    /// </summary>
    private bool GitStopsEarly => SemanticVersion.Coerce(Repo.Git("--version")) >= new SemanticVersion(2, 48, 0, "0");

    [Theory]
    [MemberData(nameof(Seeds), 24)]
    [Trait("Speed", "Slow")]
    public void Random_graphs_are_described_as_git_describes_them(int seed)
    {
        var random = new Random(seed);
        var history = new RandomHistory(random, random.Pick(30, 60, 120));
        for (var tag = random.Pick(2, 8, GitStopsEarly ? 9 : 40); tag > 0; tag--)
        {
            history.Tag(random.Next(history.Parents.Count), $"{random.Pick("v", "x/", "t")}{tag}");
        }

        // A tag that nothing reaches keeps any git from stopping once it has met them all.
        Repo.Import(history.ToString()).Tag($"v-apart {Repo.Git("commit-tree -m apart HEAD^{tree}")}");
        if (seed % 3 == 0)
        {
            Repo.Do("commit-graph write --reachable").Do("pack-refs --all");
        }

        var flags = random.Pick(
            "--first-parent",
            "--candidates=1",
            "--candidates=3",
            "--candidates=50",
            "--match v* --match x/?",
            "--exclude *[0-4]",
            "--abbrev=4"
        );
        var commits = string.Join(' ', history.Commits.Select(commit => $"c{commit}"));
        AssertAsGit($"--always {commits}");
        AssertAsGit(
            "--always "
                + $"{(GitStopsEarly && flags.Contains("candidates", StringComparison.Ordinal) ? "--candidates=50" : flags)} {commits}"
        );
    }

    [Fact]
    public void The_nearest_tag_wins_over_a_merged_hotfix()
    {
        Repo.Commit()
            .Annotate("v1.0.0")
            .Branch("fix")
            .Commit(5)
            .Annotate("v2.0.0")
            .Switch("fix")
            .Commit()
            .Annotate("v1.0.1")
            .Switch("main")
            .Merge("fix");
        Assert.All(Tool.Engines, engine => Assert.StartsWith("v2.0.0-2-g", Repo.Answer($"describe --engine {engine}")));
    }

    [Fact]
    public void An_annotated_tag_beats_a_lightweight_one_and_the_later_one_wins()
    {
        Repo.Commit().Tag("a", "b").Commit();
        AssertAsGit("");
        Repo.Annotate("z", "HEAD~1").Annotate("y", "HEAD~1");
        AssertAsGit("");
    }

    [Fact]
    public void Nested_and_renamed_tags()
    {
        Repo.Commit()
            .Annotate("inner")
            .Annotate("outer", "inner")
            .Commit(2)
            .Annotate("old")
            .Do("update-ref refs/tags/new old")
            .Do("tag --delete old")
            .Commit();
        AssertAsGit("HEAD HEAD~1 HEAD~2 HEAD~3");
    }

    [Fact]
    public void Tags_of_trees_and_blobs_are_passed_over()
    {
        Repo.Change("file")
            .Tag("v1.0")
            .Commit()
            .Annotate("v8.0", "HEAD^{tree}")
            .Tag("v9.0 HEAD:file")
            .Builds("1.0.1-alpha.0.1");
        AssertAsGit("");
    }

    [Theory]
    [InlineData("core.abbrev 12", "")]
    [InlineData("core.abbrev no", "")]
    [InlineData("core.abbrev 12", "--abbrev=5")]
    [InlineData("core.abbrev auto", "--abbrev=1")]
    [InlineData("core.abbrev auto", "--abbrev=99")]
    [InlineData("log.showSignature true", "--abbrev")]
    public void Follows_the_settings_for_abbreviation(string setting, string flags)
    {
        Repo.Commit().Tag("v1").Commit().Do($"config {setting}");
        AssertAsGit(flags);
    }

    [Fact]
    public void Abbreviations_grow_with_the_repository_and_until_they_are_unique()
    {
        Repo.Import(
            new RandomHistory(new Random(1), 40)
                + string.Concat(Enumerable.Range(0, 17_000).Select(blob => $"blob\ndata <<END\n{blob}\nEND\n"))
        );

        Assert.Equal(8, Repo.Answer("describe --always").Length);
        AssertAsGit("--always");
        AssertAsGit($"--always --abbrev=4 {string.Join(' ', Enumerable.Range(0, 40).Select(commit => $"c{commit}"))}");
    }

    [Theory]
    [InlineData("--dirty")]
    [InlineData("--dirty=.changed")]
    public void Marks_uncommitted_changes(string flag)
    {
        Repo.Change("file").Tag("v1").Write("untracked", "");
        AssertAsGit(flag);
        Repo.Write("file", "edited");
        AssertAsGit(flag);
    }

    [Fact]
    public void With_no_tag_it_is_refused_but_the_variable_is_empty() =>
        Repo.Commit().Refuses("describe", 3, "No tag", "--always").Prints("--format [{Describe}]", "[]");

    private void AssertAsGit(string arguments)
    {
        var expected = Repo.Git($"describe --tags --long {arguments}");
        Assert.All(Tool.Engines, engine =>
            Assert.Equal(expected, Repo.Answer($"describe {arguments} --engine {engine}"))
        );
    }
}

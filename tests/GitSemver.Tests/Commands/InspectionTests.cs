namespace GitSemver.Tests.Commands;

/// <summary><c>explain</c>, <c>log</c>, <c>locate</c> and <c>list</c>. The manual's examples hold their text.</summary>
public class InspectionTests : Scenario
{
    [Fact]
    public void Explain_gives_the_facts_as_json()
    {
        var json = Fixture("release-branches").Json("explain");
        string At(string path) =>
            path.Split('.').Aggregate(json, (element, name) => element.GetProperty(name)).ToString();
        Assert.Equal(
            [Repo.Answer(), "checked out", "v1.2.0", "1.4.0", Repo.Id("main~1"), "1"],
            [
                At("Version"),
                At("Branch.FoundBy"),
                At("Base.Tag"),
                At("Target.Version"),
                At("Origin.Commit"),
                At("Height"),
            ]
        );
        Assert.Contains("v1.3.0", At("PassedOver"));
    }

    [Fact]
    public void Explain_names_an_override() =>
        Assert.Contains("GITSEMVER_OVERRIDE", Nowhere.Answer("explain", "GITSEMVER_OVERRIDE=1.0.0"));

    [Fact]
    public void Log_shows_the_version_that_each_commit_has()
    {
        var rows = Fixture("even-on-master").Json("log -n 5").EnumerateArray().ToList();
        Assert.Equal(5, rows.Count);
        Assert.All(rows, row =>
            Repo.Builds(row.GetProperty("SemVer").GetString()!, $"version {row.GetProperty("Sha")}")
        );
    }

    [Fact]
    public void Log_draws_an_octopus_merge()
    {
        Repo.Commit()
            .Tag("v1.0.0")
            .Start("a")
            .Commit()
            .Switch("main")
            .Start("b")
            .Commit()
            .Switch("main")
            .Commit()
            .Merge("a b");
        Assert.Equal(
            ["*", @"|\", @"|-|\", "* | |", "| | *", "| * |", "|_|/", "|/", "*"],
            Repo.Run("log").Lines.Select(line => line[..Math.Min(line.Length, 5)].TrimEnd())
        );
    }

    [Theory]
    [InlineData("simple", ".")]
    [InlineData("rc-tags", ".")]
    [InlineData("even-on-master", ".")]
    [InlineData("release-branches", ".")]
    [InlineData("two-projects", "web")]
    public void Locate_finds_the_commit_of_every_version_on_every_branch(string fixture, string folder)
    {
        var project = Fixture(fixture).In(folder);
        foreach (var branch in Repo.Git("branch --format=%(refname:short)").Split('\n'))
        {
            foreach (var commit in Repo.Git($"rev-list {branch}").Split('\n'))
            {
                var build = project.Json($"version {commit} --branch {branch}");
                project.Prints($"locate {build.GetProperty("Version")}", build.GetProperty("Sha").ToString());
            }
        }
    }

    [Fact]
    public void Locate_lists_all_that_share_a_version_and_says_no_to_none()
    {
        Assert.Equivalent(
            new[] { Fixture("simple").Id("main^1"), Repo.Id("search") },
            Repo.Run("locate 1.2.4-alpha.0.1").OrThrow().Lines,
            strict: true
        );
        Assert.Equal(1, Repo.Run("locate 1.2.4-alpha.0.2").Code);
    }

    [Fact]
    public void List_orders_and_filters_the_tagged_versions()
    {
        Repo.Commit().Tag("v1.9.0", "nightly").Commit().Tag("v1.10.0-rc.1").Commit().Tag("v1.10.0", "v1.10");
        Repo.Prints("list", "1.9.0\n1.10.0-rc.1\n1.10.0")
            .Prints("list <1.10", "1.9.0")
            .Prints("list ^1 --highest", "1.10.0");
        Assert.Equal(1, Repo.Run("list ^2").Code);
    }
}

namespace GitSemver.Tests.Commands;

/// <summary>A version that is printed, or read as a tag, is taken wherever a version is asked for.</summary>
public class TypedVersionTests : Scenario
{
    [Theory]
    [InlineData("2027.01.0", "2027.01.0")]
    [InlineData("v24.04.3", "24.04.3")]
    [InlineData("v1.3.0rc1", "1.3.0rc1")]
    [InlineData("v1.2", "v1.2")]
    [InlineData("v1.2.3.4", "v1.2.3.4")]
    public void Locate_takes_a_tags_spelling(string tag, string typed) =>
        Repo.Commit().Tag(tag).Commit().Prints($"locate {typed}", Repo.Id("HEAD~1"));

    [Theory]
    [InlineData("compare 2027.01.0 2027.1.0", "0")]
    [InlineData("compare 1.3.0.CR1 1.3.0", "-1")]
    [InlineData("sort 2027.10.0 2027.02.0", "2027.02.0\n2027.10.0")]
    [InlineData("bump patch 2027.01.0", "2027.1.1")]
    [InlineData("match '>=2027' 2027.01.0", "2027.01.0")]
    [InlineData("--override 2027.01.0", "2027.1.0")]
    public void So_do_the_other_commands(string line, string answer) => Nowhere.Prints(line, answer);

    [Fact]
    public void A_prerelease_is_tagged_as_it_is_typed() =>
        Repo.Commit().Tag("v1.2.0").Commit().Prints("tag 1.3.0.CR1", "v1.3.0.CR1").Builds("1.3.0-CR1");

    [Fact]
    public void A_mark_may_contain_a_topic_branchs_earlier_stamp()
    {
        Repo.Commit().Tag("v1.2.3").Write("a.h", "#define V \"1.2.3-0.fix-login.3\" // gitsemver: {SemVer}\n");
        Repo.Answer("stamp a.h");
        Assert.Equal("#define V \"1.2.3\" // gitsemver: {SemVer}\n", Repo.Read("a.h"));
    }
}

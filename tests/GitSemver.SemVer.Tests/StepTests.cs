namespace GitSemver.SemVer.Tests;

public class StepTests
{
    [Theory]
    [InlineData("1.2.3+b", "2.0.0", "1.3.0", "1.2.4")]
    [InlineData("1.2.3-rc.1", "2.0.0", "1.3.0", "1.2.3")]
    [InlineData("1.2.0-rc.1", "2.0.0", "1.2.0", "1.2.0")]
    [InlineData("1.0.0-rc.1", "1.0.0", "1.0.0", "1.0.0")]
    public void The_next_release_is_the_smallest_of_its_level(string text, string major, string minor, string patch)
    {
        var version = SemanticVersion.Parse(text);

        Assert.Equal($"{major} {minor} {patch}", $"{version.NextMajor()} {version.NextMinor()} {version.NextPatch()}");
    }

    [Theory]
    [InlineData("1.0.2", null, "1.0.3-rc.1")]
    [InlineData("1.0.3-rc.9", null, "1.0.3-rc.10")]
    [InlineData("1.0.3-rc9", null, "1.0.3-rc9.1")]
    [InlineData("1.0.3-beta", null, "1.0.3-beta.1")]
    [InlineData("1.0.3-beta.2", "rc", "1.0.3-rc.1")]
    [InlineData("1.0.3-rc.2", "beta", "1.0.4-beta.1")]
    public void Counts_prereleases(string text, string? label, string expected) =>
        Assert.Equal(expected, SemanticVersion.Parse(text).NextPrerelease(label).ToString());

    [Theory]
    [InlineData("1.0.0", "1.0.0+build.1")]
    [InlineData("1.0.0-rc.1+b.009", "1.0.0-rc.1+b.010")]
    public void Counts_builds(string text, string expected) =>
        Assert.Equal(expected, SemanticVersion.Parse(text).NextBuild().ToString());

    [Fact]
    public void Truncates_to_each_level() =>
        Assert.Equal(
            ["1.0.0", "1.2.0", "1.2.3", "1.2.3-rc", "1.2.3-rc+b"],
            Enum.GetValues<VersionLevel>()
                .Select(level => SemanticVersion.Parse("1.2.3-rc+b").Truncate(level).ToString())
        );

    [Fact]
    public void Every_step_goes_up()
    {
        var random = new Random(4);
        foreach (var version in Enumerable.Range(0, 3000).Select(_ => Samples.Version(random)))
        {
            Assert.All(
                [
                    version.NextMajor(),
                    version.NextMinor(),
                    version.NextPatch(),
                    version.NextPrerelease(),
                    version.NextPrerelease("rc"),
                ],
                next => Assert.True(next > version, $"{version} to {next}")
            );
        }
    }
}

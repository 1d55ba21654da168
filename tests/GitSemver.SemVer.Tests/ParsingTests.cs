using System.Numerics;

namespace GitSemver.SemVer.Tests;

public class ParsingTests
{
    [Fact]
    public void Gives_each_part()
    {
        var version = SemanticVersion.Parse("1.22.333-rc.1+build.007");
        var (major, minor, patch, prerelease, build) = version;

        Assert.Equal((1, 22, 333, "rc.1", "build.007"), ((int)major, (int)minor, (int)patch, prerelease, build));
        Assert.Equal(["rc", "1"], version.PrereleaseIdentifiers.ToArray());
        Assert.Equal(["build", "007"], version.BuildIdentifiers.ToArray());
        Assert.Equal(new SemanticVersion(1, 22, 333, "rc.1", "build.007"), version);
    }

    [Theory]
    [InlineData("", "expected the major number, but found the end at position 1")]
    [InlineData("v1.2.3", "expected the major number, but found 'v' at position 1")]
    [InlineData("1.2", "expected a dot and the patch number, but found the end at position 4")]
    [InlineData("1.02.3", "the minor number has a leading zero at position 3")]
    [InlineData("1.2.3.4", "expected '-', '+' or the end after the patch number, but found '.' at position 6")]
    [InlineData("1.2.٣", "expected the patch number, but found '٣' at position 5")]
    [InlineData("1.2.3-", "the prerelease has an empty identifier at position 7")]
    [InlineData("1.2.3-rc.01", "the prerelease has a number with a leading zero at position 10")]
    [InlineData(
        "1.2.3+a_b",
        "the build metadata has '_' at position 8, where only ASCII letters, digits, hyphens and dots may stand"
    )]
    public void An_error_names_the_part_and_the_position(string text, string fault)
    {
        Assert.Equal(
            $"'{text}' is not a version: {fault}.",
            Assert.Throws<FormatException>(() => SemanticVersion.Parse(text)).Message
        );
        Assert.False(SemanticVersion.TryParse(text, out _));
    }

    [Fact]
    public void Numbers_have_no_upper_limit() =>
        Assert.Equal(BigInteger.Pow(10, 40), SemanticVersion.Parse($"1{new string('0', 40)}.0.0").Major);

    [Fact]
    public void Text_over_4096_characters_is_refused()
    {
        var longest = "1.0.0-".PadRight(4096, 'a');

        Assert.Equal(longest, SemanticVersion.Parse(longest).ToString());
        Assert.All<Action>(
            [
                () => SemanticVersion.Parse(longest + "a"),
                () => SemanticVersion.Coerce(longest + "a"),
                () => VersionRange.Parse(longest + "a"),
            ],
            parse => Assert.Contains("4,096", Assert.Throws<FormatException>(parse).Message)
        );
    }

    [Fact]
    public void Parts_are_checked_when_a_version_is_built()
    {
        Assert.Equal(
            "minor",
            Assert.Throws<ArgumentOutOfRangeException>(() => new SemanticVersion(1, -1, 0)).ParamName
        );
        Assert.Equal(
            "prerelease",
            Assert.Throws<ArgumentException>(() => new SemanticVersion(1, 0, 0, "rc..1")).ParamName
        );
        Assert.Equal(
            "build",
            Assert.Throws<ArgumentException>(() => new SemanticVersion(1, 0, 0, "", "a+b")).ParamName
        );
    }

    [Theory]
    [InlineData("7", "7.0.0")]
    [InlineData("v1.2", "1.2.0")]
    [InlineData("2.1pre5", "2.1.0-pre5")]
    [InlineData("01.002.3-rc.01", "1.2.3-rc.1")]
    [InlineData("1.2.3.4", "1.2.3+4")]
    [InlineData("1.2.3.4+five", "1.2.3+4.five")]
    [InlineData("release 1.2-my build", "1.2.0-my-build")]
    public void Coerces_version_like_text(string text, string expected) =>
        Assert.Equal(expected, SemanticVersion.Coerce(text).ToString());

    [Fact]
    public void Text_with_no_number_cannot_be_coerced() => Assert.False(SemanticVersion.TryCoerce("nightly", out _));

    [Fact]
    public void Accepts_and_rejects_what_the_Semver_package_does()
    {
        var random = new Random(1);
        for (var i = 0; i < 20_000; i++)
        {
            var text = i % 4 == 0 ? Samples.Text(random) : random.Mutate(Samples.Text(random));
            var isValid = Semver.SemVersion.TryParse(text, Semver.SemVersionStyles.Strict, out _);

            Assert.Equal(
                (text, isValid ? text : null),
                (text, SemanticVersion.TryParse(text, out var version) ? version.ToString() : null)
            );
            if (SemanticVersion.TryCoerce(text, out var coerced))
            {
                Assert.Equal(version ?? coerced, SemanticVersion.Parse(coerced.ToString()));
            }
        }
    }
}

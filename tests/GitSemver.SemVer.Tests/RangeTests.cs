namespace GitSemver.SemVer.Tests;

public class RangeTests
{
    private static readonly SemanticVersion[] Versions =
    [
        .. "0.0.3 0.0.9 0.4.0 1.2.0-rc.1 1.2.0 1.2.7 1.3.0-rc.1 2.0.0".Split(' ').Select(SemanticVersion.Parse),
    ];

    [Theory]
    [InlineData("simple", RangeSyntax.Simple)]
    [InlineData("npm", RangeSyntax.Npm)]
    public void Answers_as_the_table_does(string name, RangeSyntax syntax)
    {
        var lines = Table(name);
        var versions = lines[0].Split(' ')[1..].Select(SemanticVersion.Parse).ToList();

        Assert.All(lines[1..].Select(line => line.Split('\t')), row =>
            Assert.Equal(
                row[1],
                VersionRange.TryParse(row[0], syntax, out var range)
                    ? string.Join(' ', range.Filter(versions))
                    : "invalid"
            )
        );
    }

    [Theory]
    [InlineData("1.2.x", RangeSyntax.Simple, "1.2.0 1.2.7")]
    [InlineData(">= 1.2, < 2.X", RangeSyntax.Simple, "1.2.0 1.2.7 1.3.0-rc.1")]
    [InlineData("^0.x", RangeSyntax.Simple, "0.0.3 0.0.9 0.4.0")]
    [InlineData("^0.0.x", RangeSyntax.Simple, "0.0.3 0.0.9")]
    [InlineData("1.2", RangeSyntax.SimpleZeroFill, "1.2.0")]
    [InlineData("1.2.*", RangeSyntax.SimpleZeroFill, "1.2.0 1.2.7")]
    [InlineData("^1.2.0", RangeSyntax.Npm, "1.2.0 1.2.7")]
    [InlineData("^1.2.0", RangeSyntax.NpmIncludePrerelease, "1.2.0 1.2.7 1.3.0-rc.1")]
    [InlineData("1.x", RangeSyntax.NpmIncludePrerelease, "1.2.0-rc.1 1.2.0 1.2.7 1.3.0-rc.1")]
    public void Matches_beyond_the_tables(string text, RangeSyntax syntax, string expected) =>
        Assert.Equal(expected, string.Join(' ', VersionRange.Parse(text, syntax).Filter(Versions)));

    [Fact]
    public void Selects_the_highest_and_the_lowest()
    {
        Assert.Equal(
            "1.2.0 1.2.7",
            $"{VersionRange.Parse("~1.2").SelectLowest(Versions)} {VersionRange.Parse("~1.2").SelectHighest(Versions)}"
        );
        Assert.Null(VersionRange.Parse(">3").SelectHighest(Versions));
    }

    [Theory]
    [InlineData("1.x.2", RangeSyntax.Simple, "expected only wildcards after a wildcard, but found '2' at position 5")]
    [InlineData("^1 || ^2", RangeSyntax.Simple, "It is valid in the npm syntax.")]
    [InlineData("[1.0,2.0)", RangeSyntax.Npm, "It is valid in the nuget syntax.")]
    [InlineData(">=1,<2", RangeSyntax.NuGet, "It is valid in the simple syntax.")]
    public void An_error_gives_the_position_and_any_syntax_that_fits(string text, RangeSyntax syntax, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => VersionRange.Parse(text, syntax)).Message);

    [Fact]
    public void A_mutated_range_round_trips_or_is_a_format_error()
    {
        var random = new Random(5);
        string[] seeds =
        [
            .. Table("simple")[1..].Concat(Table("npm")[1..]).Select(line => line.Split('\t')[0]),
            "[1.0,2.0)",
            "1.*-rc.*",
            "(,1.2.3.4]",
        ];
        for (var i = 0; i < 5000; i++)
        {
            var (text, syntax) = (random.Mutate(random.Pick(seeds)), random.Pick(Enum.GetValues<RangeSyntax>()));
            if (VersionRange.TryParse(text, syntax, out var range))
            {
                Assert.Equal(text, range.ToString());
                Assert.Equal(range.Filter(Versions), VersionRange.Parse(range.ToQualifiedString()).Filter(Versions));
            }
            else
            {
                Assert.Throws<FormatException>(() => VersionRange.Parse(text, syntax));
            }
        }
    }

    private static string[] Table(string name) =>
        Checkout
            .Read($"tests/GitSemver.SemVer.Tests/Tables/{name}.tsv")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

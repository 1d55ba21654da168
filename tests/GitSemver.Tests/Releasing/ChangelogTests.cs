using System.Text;
using GitSemver.Releasing.Notes;

namespace GitSemver.Tests.Releasing;

/// <summary>Where a section goes in the changelogs that people have, and what becomes of their edits.</summary>
public class ChangelogTests
{
    private static readonly PreparedSection Section = new("## v1.3.0 (2026-01-05)", "abcdef0", false, "\n- new\n");

    [Theory]
    [InlineData("|")]
    [InlineData("# Changelog\n\nAll that is notable.\n\n|")]
    [InlineData("# Changelog\n\n|## v1.2.3\n\n- old\n")]
    [InlineData("# Changelog\n\n## [Unreleased]\n\n### Added\n\n- soon\n\n|## [1.2.3] - 2024-01-05\n")]
    [InlineData("# Acme 1.0 changelog\n\n|### [1.2.3](link) (2024-01-05)\n\n### Fixes\n")]
    [InlineData("|# [1.2.0](link)\n\n### Features\n")]
    [InlineData("Changes\n=======\n\n|1.2.3\n-----\n\n- old\n")]
    [InlineData("# core\n\n|## `@acme/core@1.2.3`\n")]
    [InlineData("# Changelog\n\n```\n## 0.0.0\n```\n\n|## 2024-01-05, Version 1.2.3\n")]
    [InlineData("# Changelog\n\n|Version 1.2.3\n  * old\n")]
    [InlineData("# Changelog\n\n|## January\n\n- old\n")]
    [InlineData("|Some old notes.\n")]
    [InlineData("\uFEFF# Changelog\r\n\r\n|## v1.2.3\r\n")]
    public void A_section_goes_above_the_releases_and_is_read_back_alone(string file)
    {
        var (before, after) = (file.Split('|')[0], file.Split('|')[1]);
        var written = Of(before + after).With(Section, replacesTop: false);
        var text = Encoding.UTF8.GetString(written);

        Assert.StartsWith(before + Section.Heading, text, StringComparison.Ordinal);
        Assert.EndsWith(after, text, StringComparison.Ordinal);
        Assert.Equal(Section, Of(text).Prepared);
        Assert.Equal(written, Of(text).With(Section, replacesTop: true));
    }

    [Fact]
    public void A_section_written_by_hand_is_not_prepared() =>
        Assert.Null(Of($"## v1.4.0\n\n- mine\n\n{Section}").Prepared);

    [Fact]
    public void What_people_wrote_stays_where_it_was()
    {
        const string Written = "\n### Fixes\n\n- a (1111111)\n- b (2222222)\n";
        const string Fresh = "\n### Features\n\n- c (3333333)\n\n### Fixes\n\n- a (1111111)\n- b (2222222)\n";
        const string Own = "- mine\n\nThanks.\n\n### Upgrading from 1.2\n\n```\n# run\n\nit\n```\n";
        const string Fixes = $"### Fixes\n\n- better words (1111111)\n- b (2222222)\n{Own}";

        Assert.Equal(
            $"\nA lead.\n\n### Features\n\n- c (3333333)\n\n{Fixes}",
            HandEdits.CarryOver($"\nA lead.\n\n{Fixes}", Written, Fresh)
        );
    }

    private static Changelog Of(string text) => new("CHANGELOG.md", Encoding.UTF8.GetBytes(text));
}

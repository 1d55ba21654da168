using GitSemver.Git.Messages;

namespace GitSemver.Tests.Releasing;

/// <summary>
/// Messages as people and forges write them. An entry is shown as its type, with ! if it is breaking.
/// </summary>
public class MessageTests
{
    private const string Id = "0123456789012345678901234567890123456789";

    [Theory]
    [InlineData("✨ feat: a", "feat")]
    [InlineData("♻️ :bug: fix(io): a", "fix")]
    [InlineData("👩‍💻feat: a", "feat")]
    [InlineData("[ABC-1] feat: a", "feat")]
    [InlineData("ABC-1: feat!: a", "feat!")]
    [InlineData("ABC-1 | fix: a", "fix")]
    [InlineData("i18n!: a", "i18n!")]
    [InlineData("deps-dev: a", "deps-dev")]
    [InlineData("fixup! feat: a", "")]
    [InlineData("Revert \"feat!: a\"", "revert")]
    [InlineData("Pull request #12: feat: a\n\nMerge in A/b from c to main", "feat")]
    [InlineData("Merged PR 12: Search\n\n- feat: a\n- fix: b", "feat fix")]
    [InlineData("Merged in topic (pull request #12)\n\nfeat: a\n\n* fix: b\n\nApproved-by: Someone", "feat")]
    [InlineData("Merged in topic (pull request #12)\n\nSearch\n\n* feat: a\n* wip", "feat")]
    [InlineData("Parser: handle tabs (#12)\n\nfeat: a\nfix: b", "feat fix")]
    [InlineData("docs: a (#12)\n\n* feat: b", "docs")]
    [InlineData("Tidy\n\nWe needed a\nfeat: that was all.\n\nTest: ran it", "")]
    [InlineData(
        "Squashed commit of the following:\n\ncommit "
            + Id
            + "\nDate:   today\n\n    fix: a\n    \n    BREAKING CHANGE: b",
        "fix!"
    )]
    [InlineData("Search (#3)\n\n* fix: a\n\n* feat: b\n\nBREAKING CHANGE: c\n\n* docs: d", "fix feat! docs")]
    [InlineData(
        "Search (#3)\n\n* feat!: a\n\n* fix: b\n\n* Revert \"feat!: a\"\n\nThis reverts commit " + Id + ".",
        "fix"
    )]
    public void Titles_and_lists(string message, string expected) => Assert.Equal(expected, Read(message));

    [Theory]
    [InlineData("Merge pull request #12 from dev/t\n\nfeat!: a", "feat!")]
    [InlineData("Merge branch 't' into 'main'\n\nfix: a\n\nCloses #1\n\nSee merge request a/b!12", "fix")]
    [InlineData("Merge pull request 'feat: a' (#12) from t into main", "feat")]
    [InlineData("Merge pull request #12 from dev/t\n\nSearch\n\n* feat: a", "")]
    [InlineData("Merge pull request #13 from dev/revert-12\n\nRevert \"feat: a\"", "")]
    [InlineData("Merge branch 't'\n\nBREAKING CHANGE: a", "!")]
    public void A_merge_has_only_its_title(string message, string expected) =>
        Assert.Equal(expected, Read(message, isMerge: true));

    [Theory]
    [InlineData("BREAKING CHANGE: a")]
    [InlineData("fix: a\n\nwords\nBREAKING CHANGES: b")]
    [InlineData("fix: a\n\nBREAKING CHANGE:\nb")]
    [InlineData("fix: a\n\nBreaking change: no longer reads stdin")]
    [InlineData("fix: a\n\nbreaking changes:\n\n- none of the old flags work")]
    [InlineData("fix: a\n\nAdd a <details> element, and `<!--`.\n\nBREAKING CHANGE: b")]
    [InlineData("fix: a\n\n<details>\n<details>\n</details>\n</details>\n```\n```\n<!-- c -->\nBREAKING CHANGE: b")]
    public void A_breaking_footer(string message) => Assert.EndsWith("!", Read(message), StringComparison.Ordinal);

    [Theory]
    [InlineData("this is no\nbreaking change: all is the same")]
    [InlineData("Breaking change: No.")]
    [InlineData("Breaking changes: none expected")]
    [InlineData("Breaking changes:\n\n- None")]
    [InlineData("Breaking change: N/A")]
    [InlineData("````\n```\nBREAKING CHANGE: b\n````")]
    [InlineData("~~~text\nBREAKING CHANGE: b")]
    [InlineData("As in:\n\n    BREAKING CHANGE: b")]
    [InlineData("Fill this in <!--\nBREAKING CHANGE: b\n-->")]
    [InlineData("<details open>\n<details>\n</details>\n\nBREAKING CHANGE: b\n* feat!: c\n</details>")]
    [InlineData("<details>\n\nBREAKING CHANGE: the bot cut this short")]
    public void No_breaking_footer(string body) => Assert.Equal("", Read($"Bump a library\n\n{body}"));

    [Theory]
    [InlineData("<!--")]
    [InlineData("<details>\n")]
    [InlineData("* feat: a\n")]
    [InlineData("\nBreaking change:\n")]
    [InlineData("` ``")]
    [InlineData("[A-1]")]
    [InlineData("a-")]
    [InlineData(" ")]
    public void Megabytes_of_one_mark_are_read_to_the_end(string mark) =>
        Assert.Equal(
            Id,
            Assert.Single(
                MessageParser
                    .Parse(
                        $"a\n\n{string.Concat(Enumerable.Repeat(mark, 200_000))}.\n-->\n{string.Concat(Enumerable.Repeat("</details>", 200_000))}\nThis reverts commit {Id}.",
                        false,
                        []
                    )
                    .Reverts
            )
        );

    private static string Read(string message, bool isMerge = false) =>
        string.Join(
            ' ',
            MessageParser
                .Parse(message, isMerge, [])
                .Entries.Select(entry => entry.Title.Type + (entry.IsBreaking ? "!" : ""))
        );
}

using System.Text.RegularExpressions;

namespace GitSemver.Tests.Releasing;

public partial class NotesTests : Scenario
{
    [Fact]
    public void Changes_are_grouped_since_the_last_release_not_the_last_candidate()
    {
        Repo.Commit("feat: old")
            .Tag("v1.0.0")
            .Commit("chore: tidy")
            .Commit("fix(io): close")
            .Tag("v2.0.0-rc.1")
            .Commit("feat: new")
            .Commit("fix: drop\n\nBREAKING CHANGE: use the other");
        Assert.Equal(
            [
                "## Unreleased",
                "### Breaking changes",
                "- drop",
                "  - use the other",
                "### Features",
                "- new",
                "### Fixes",
                "- **io:** close",
                "### Other",
                "- chore: tidy",
            ],
            Notes("")
        );
        Assert.Equal(["## v2.0.0-rc.1", "### Fixes", "- **io:** close"], Notes("--from HEAD~3 --to v2.0.0-rc.1"));
    }

    [Fact]
    public void A_released_commit_has_that_releases_notes()
    {
        Repo.Commit().Tag("v1.0.0").Commit("fix: one").Tag("v1.0.1");
        Assert.Equal(["## v1.0.1", "### Fixes", "- one"], Notes(""));
    }

    [Fact]
    public void Commit_text_stays_text()
    {
        Repo.Commit("fix: # <img src=x> [a](b) *c* `d` & \e[2J");
        Assert.Equal(@"- \# &lt;img src=x&gt; \[a\](b) \*c\* \`d\` &amp; \\u001b\[2J", Notes("")[^1]);
    }

    [GeneratedRegex(@" \([0-9a-f]{7}\)$")]
    private static partial Regex CommitId();

    private string[] Notes(string options) =>
        [.. Repo.Run($"notes {options}").OrThrow().Lines.Select(line => CommitId().Replace(line, ""))];
}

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
        Assert.Equal(@"- \# &lt;img src=x&gt; \[a\](b) \*c\* `d` &amp; \\u001b\[2J", Notes("")[^1]);
    }

    [Theory]
    [InlineData("`<a> *b*` <c>", "`<a> *b*` &lt;c&gt;")]
    [InlineData("``a ` b`` and ` <c>", @"``a ` b`` and \` &lt;c&gt;")]
    [InlineData(@"\`<a>`", @"\\`<a>`")]
    public void Code_spans_stay_as_written(string text, string expected)
    {
        Repo.Commit($"fix: {text}");
        Assert.Equal($"- {expected}", Notes("")[^1]);
    }

    [Theory]
    [InlineData("read https://example.com/a_b_c?d=1&e=2.", "read https://example.com/a_b_c?d=1&e=2.")]
    [InlineData("read www.example.com/a_b_c", "read www.example.com/a_b_c")]
    [InlineData("read www.example.com/*a*", @"read `www.example.com/*a`\*")]
    [InlineData("read https://example.com/*a*", @"read <https://example.com/*a>\*")]
    [InlineData("thank @some-one and @scope/name.", "thank `@some-one` and `@scope/name`.")]
    [InlineData("mail a_b@example.com of `@x`", "mail a_b@example.com of `@x`")]
    [InlineData("close it +semver: minor", "close it")]
    public void Addresses_stay_whole_and_nobody_is_notified(string text, string expected)
    {
        Repo.Commit($"fix: {text}");
        Assert.Equal($"- {expected}", Notes("")[^1]);
    }

    [Fact]
    public void The_version_to_come_heads_the_notes_as_its_tag_will()
    {
        Repo.Commit("fix: a").Tag("v1.0.0").Commit("feat: b");
        var changelog = Repo.Answer("notes --changelog --next");
        Assert.Equal(["## v1.1.0 (2027-01-15)", "### Features", "- b"], Notes("--next"));
        Repo.Commit("chore(release): 1.1.0").Prints("tag", "v1.1.0");
        Repo.Prints("notes --changelog", changelog).Prints("notes --changelog --next", changelog);
    }

    [Fact]
    public void Release_commits_are_left_out()
    {
        Repo.Commit("chore(release): 1.3.0");
        Assert.Equal(["## Unreleased", "No changes."], Notes(""));
    }

    [Theory]
    [InlineData("github.com", "[#7](https://github.com/a/b/issues/7), !8")]
    [InlineData("codeberg.org", "[#7](https://codeberg.org/a/b/issues/7), [!8](https://codeberg.org/a/b/pulls/8)")]
    [InlineData("gitlab.com", "/a/b/-/issues/7), [!8](https://gitlab.com/a/b/-/merge_requests/8)")]
    public void Numbers_are_linked_as_their_forge_reads_them(string host, string expected)
    {
        Repo.Do($"remote add origin https://{host}/a/b.git").Commit("fix: `#6`, c/d#5, #7, !8");
        var line = Notes("--links")[^1];
        Assert.StartsWith("- `#6`, c/d#5, [#7](", line, StringComparison.Ordinal);
        Assert.Contains(expected, line, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_footer_is_whole_and_under_its_own_commit()
    {
        Repo.Commit(
            "Two (#1)\n\n* fix: a\n\n* feat: b\n\nBREAKING CHANGE: one that\nwraps.\n\nAfter:\n```\n<x>\n```\nBREAKING "
                + "CHANGE: two\nSigned-off-by: Someone"
        );
        Assert.Equal(
            [
                "- b",
                "  - one that wraps.",
                "    After:",
                "    ```",
                "    <x>",
                "    ```",
                "  - two",
                "### Fixes",
                "- a",
            ],
            Notes("")[2..]
        );
    }

    [Theory]
    [InlineData("fix: a", "Merged PR 1: fix: a")]
    [InlineData("fix: a", "Merge pull request #1 from b/t\n\nfix: a (#1)")]
    [InlineData("a", "fix: a")]
    public void A_merges_title_is_not_listed_beside_the_same_commit(string commit, string merge)
    {
        Repo.Commit()
            .Tag("v1.0.0")
            .Start("t")
            .Commit(commit)
            .Switch("main")
            .Do("merge --no-ff --no-commit t")
            .Commit(merge);
        Assert.Equal(["## Unreleased", "### Fixes", "- a"], Notes(""));
    }

    [Fact]
    public void What_a_release_has_by_cherry_pick_is_not_listed_again()
    {
        Repo.Commit().Tag("v1.0.0").Branch("1.0").Change("a", "fix: a").Change("b", "fix: b");
        Repo.Switch("1.0").Do("cherry-pick -x main~1").Tag("v1.0.1").Switch("main");
        Assert.Equal(["## Unreleased", "### Fixes", "- b"], Notes("--from v1.0.1"));
    }

    [Fact]
    public void The_heading_is_the_tag_that_was_named()
    {
        Repo.Commit().Tag("v1.0.0-rc.1", "v1.0.0");
        Assert.Equal("## v1.0.0-rc.1", Notes("--to v1.0.0-rc.1")[0]);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void The_changelog_has_every_release_newest_first(string engine)
    {
        Repo.Commit("feat: a")
            .Tag("v1.0.0")
            .Commit("fix: b")
            .Tag("v1.0.1-rc.1")
            .Commit("chore: c")
            .Tag("v1.0.1")
            .Commit("fix: d");
        Assert.Equal(
            ["## v1.0.1 (2027-01-15)", "### Fixes", "- b", "## v1.0.0 (2027-01-15)", "### Features", "- a"],
            Notes($"--changelog --brief --engine {engine}")
        );
    }

    [Fact]
    public void The_changelog_has_the_releases_of_release_branches()
    {
        Repo.Settings("policy: release-branches")
            .Commit("feat: a")
            .Start("release/1.0")
            .Commit()
            .Tag("v1.0.0")
            .Switch("main")
            .Commit("feat: b");
        Repo.Start("release/1.1").Commit().Tag("v1.1.0").Switch("main").Commit();
        Assert.Equal(["- b", "- a"], Notes("--changelog --brief").Where(line => line[0] == '-'));
    }

    [Theory]
    [InlineData(
        "https://me:se@cret@github.com/a/b.git",
        "https://github.com/a/b/commit/",
        "/a/b/compare/v1.0.0...v1.0.1"
    )]
    [InlineData("git@github.com-work:a/b", "https://github.com/a/b/commit/", "/compare/")]
    [InlineData(
        "ssh://git@gitlab.example:2222/a/g/b.git",
        "https://gitlab.example/a/g/b/-/commit/",
        "/-/compare/v1.0.0...v1.0.1"
    )]
    [InlineData(
        "https://me@bitbucket.org/a/b.git?token=secret",
        "https://bitbucket.org/a/b/commits/",
        "/branches/compare/v1.0.1%0Dv1.0.0"
    )]
    [InlineData(
        "git@ssh.dev.azure.com:v3/o/My%20(p)/b",
        "https://dev.azure.com/o/My%20%28p%29/_git/b/commit/",
        "baseVersion=GTv1.0.0&targetVersion=GTv1.0.1"
    )]
    [InlineData("https://o@dev.azure.com/o/p/_git/b", "https://dev.azure.com/o/p/_git/b/commit/", "/branchCompare?")]
    public void Links_come_from_the_remotes_url_without_its_credentials(string url, string commits, string comparison)
    {
        var notes = Repo.Do($"remote add origin '{url}'")
            .Commit()
            .Tag("v1.0.0")
            .Commit()
            .Tag("v1.0.1")
            .Answer("notes --links");
        Assert.Contains($"]({commits}{Repo.Head})", notes, StringComparison.Ordinal);
        Assert.Contains(comparison, notes, StringComparison.Ordinal);
        Assert.DoesNotContain("cret", notes, StringComparison.Ordinal);
    }

    [GeneratedRegex(@" \([0-9a-f]{7}\)$")]
    private static partial Regex CommitId();

    private string[] Notes(string options) =>
        [.. Repo.Run($"notes {options}").OrThrow().Lines.Select(line => CommitId().Replace(line, ""))];
}

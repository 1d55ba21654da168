namespace GitSemver.Tests.Api;

/// <summary>What the listings mean for a release.</summary>
public class ApiReleaseTests : Scenario
{
    private const string Send = "Acme.Client.Send(string! text) -> void";
    private const string Close = "Acme.Client.Close() -> void";

    public ApiReleaseTests() => Repo.Settings("api-files: PublicAPI.*.txt");

    [Theory]
    [MemberData(nameof(Engines))]
    public void An_added_member_is_a_minor_release_but_moves_no_build(string engine)
    {
        Lists(Send).Tag("v1.2.3");
        Lists(Send, Close).Builds("1.2.4-alpha.0.1").Prints($"tag --if-needed --engine {engine}", "v1.3.0");
        Assert.Contains($"- Added `{Close}`", Repo.Git("cat-file tag v1.3.0"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_listing_is_followed_from_a_name_that_the_patterns_miss()
    {
        Repo.Settings("api-files: /PublicAPI.*.txt");
        Repo.Write("other/PublicAPI.Shipped.txt", "Other.Tool\nOther.Tool.Run() -> void");
        Repo.Write("old/PublicAPI.Shipped.txt", $"Acme.Client\n{Send}\n{Close}");
        Save().Tag("v1.2.3").Do("rm -rq old other");

        Lists(Send, Close).NeedsNoRelease();
        Lists(Close).Refuses("tag --if-needed", 4, "1 member ", Send);
    }

    [Fact]
    public void A_listing_counts_though_its_file_is_ignored()
    {
        Repo.Settings("api-files: PublicAPI.*.txt", "ignore-paths: ['*.txt']");
        Lists(Send).Tag("v1.2.3");
        Lists(Send, Close).Builds("1.2.3").Prints("tag --if-needed", "v1.3.0").NeedsNoRelease();
        Lists(Close).Refuses("tag --if-needed", 4, Send);
    }

    [Theory]
    [InlineData("v1.2.3", "2.0.0")]
    [InlineData("v0.2.3", "0.3.0")]
    public void An_undeclared_break_is_named_but_never_released(string last, string next)
    {
        Lists(Send, Close).Tag(last);
        var suggested = Lists(Close).Run("next-version");
        Assert.Equal(next, suggested.Output);
        Assert.Contains(Send, suggested.Errors, StringComparison.Ordinal);
        Repo.Refuses("tag --if-needed", 4, Send).Refuses("tag --pre beta", 4, Send).Refuses("branch", 4, Send);
        var check = Repo.Run("check");
        Assert.Equal(1, check.Code);
        Assert.Matches(@"error \[api-break\] .*Client.Send", check.Output);
        Repo.Prints($"tag --dry-run {next}", $"v{next}").Prints("tag --dry-run patch", $"{last[..^1]}4");
    }

    [Theory]
    [InlineData("feat!: a", "v2.0.0")]
    [InlineData("a +semver: breaking", "v2.0.0")]
    [InlineData("a\n\nRelease-As: 1.2.4", "v1.2.4")]
    public void A_commit_settles_a_break(string message, string tag)
    {
        Lists(Send, Close).Tag("v1.2.3");
        Lists(Close).Commit(message).Prints("check", "1 version tag: 0 errors, 0 warnings.");
        Repo.Prints("tag --if-needed", tag);
    }

    [Fact]
    public void A_named_prerelease_settles_only_the_breaks_that_it_holds()
    {
        Lists(Send, Close).Tag("v1.2.3");
        Lists(Close).Prints("tag major --pre rc", "v2.0.0-rc.1").Commit("docs: a").NeedsNoRelease("--pre rc");
        Repo.Prints("tag --dry-run", "v2.0.0");
        Lists().Refuses("tag", 4, "1 member ", Close);
    }

    [Fact]
    public void A_prerelease_of_a_minor_release_settles_only_its_own_breaks()
    {
        Lists(Send, Close).Tag("v1.2.3");
        Lists(Close).Prints("tag minor --pre rc", "v1.3.0-rc.1").Prints("tag --dry-run", "v1.3.0");
        Lists(Send.Replace("Send", "Post", StringComparison.Ordinal)).Refuses("tag", 4, Close);
    }

    [Fact]
    public void A_line_is_compared_with_its_own_release_and_main_with_the_fork()
    {
        Repo.Settings("api-files: PublicAPI.*.txt", "policy: release-branches");
        Lists(Send).Start("release/1.0").Commit().Tag("v1.0.0");
        var outcome = Lists(Send, Close).Run("next-version");
        Assert.Equal("1.0.1", outcome.Output);
        Assert.Contains("public API has changed", outcome.Errors, StringComparison.Ordinal);
        Repo.Tag("v1.0.1").Switch("main").Commit("fix: a").Prints("branch --dry-run", "release/1.1");
        Lists().Refuses("branch", 4, Send);
    }

    [Fact]
    public void Notes_list_the_first_members_and_JSON_all()
    {
        Lists(Send).Tag("v1.0.0");
        Lists([.. Enumerable.Range(10, 12).Select(number => $"Acme.T{number}")]);
        var notes = Repo.Run("notes --brief").Lines;
        Assert.Equal(["### Public API", $"- Removed `{Send}`", "- Added `Acme.T10`"], notes[1..4]);
        Assert.Equal("- Added 2 more", notes[^1]);
        Assert.All(["notes", "next-version"], command =>
            Assert.Equal(12, Repo.Json(command).GetProperty("Api").GetProperty("Added").GetArrayLength())
        );
        Repo.Tag("v2.0.0");
        Lists(Close).Tag("v3.0.0");
        var older = Repo.Json("notes --changelog")[1].GetProperty("Api");
        Assert.Equal(Send, older.GetProperty("Removed")[0].GetString());
    }

    [Fact]
    public void A_project_has_only_the_listings_in_its_paths()
    {
        foreach (var name in (string[])["a", "b"])
        {
            Repo.In(name).Settings("paths: [.]", $"tag-prefix: {name}-").Write("PublicAPI.Shipped.txt", Send);
        }

        Save().Tag("a-1.0.0", "b-1.0.0").Write("b/PublicAPI.Unshipped.txt", Close);
        Save().Prints("tag --all --if-needed", "b\tb-1.1.0");
    }

    [Fact]
    public void An_unchanged_listing_is_not_read()
    {
        var blob = Lists(Send).Tag("v1.0.0").Change("a", "fix: a").Git("rev-parse HEAD:PublicAPI.Shipped.txt");
        Repo.Write($".git/objects/{blob[..2]}/{blob[2..]}", "damaged").Prints("next-version", "1.0.1");
    }

    [Theory]
    [InlineData("'*.txt'", "notes.txt")]
    [InlineData("'*.api'", "matches no committed file")]
    public void Patterns_that_miss_get_a_warning(string pattern, string words)
    {
        Repo.Settings($"api-files: {pattern}").Write("notes.txt", "Buy some milk.");
        Lists(Send).Tag("v1.0.0").Commit();
        Assert.Contains(words, Repo.Run("tag --if-needed").Errors, StringComparison.Ordinal);
        Assert.Contains(words, Repo.Answer("check"), StringComparison.Ordinal);
    }

    [Fact]
    public void Init_finds_the_listings_and_no_other_approved_file()
    {
        const string Approved = "namespace Acme\n{\n    public class Client { }\n}\n";
        File.Delete(Repo.PathOf("version.yml"));
        Repo.Write("src/PublicAPI.Shipped.txt", Send).Write("src/PublicAPI.Unshipped.txt", "");
        Repo.Write("api/a.api", "public final class a/B {\n}\n").Write("m/Api/net8.0/A.verified.txt", Approved);
        Repo.Write("t/ApiTests.Run.DotNet8_0.verified.txt", Approved).Write("t/Files.verified.txt", "a.txt\nb.txt");
        Repo.Write("t/Acme.approved.txt", Approved).Write("t/Page.approved.txt", "<p>hello</p>");
        Save().Tag("v1.0.0").Answer("init");
        var patterns = File.ReadAllText(Repo.PathOf("version.yml")).Split('[', ']')[1].Split(", ");
        Assert.Equal(
            "*.api /m/Api/**/*.verified.txt PublicAPI.*.txt /t/Acme.approved.txt ApiTests.*verified.txt",
            string.Join(' ', patterns.Select(pattern => pattern.Trim('"', '\'')))
        );
        Repo.Prints("check", "1 version tag: 0 errors, 0 warnings.");
    }

    private Repo Lists(params string[] members)
    {
        Repo.Write("PublicAPI.Shipped.txt", string.Join('\n', ["#nullable enable", "Acme.Client", .. members]));
        return Save();
    }

    private Repo Save() => Repo.Do("add --all").Commit("Work");
}

using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Settings;

/// <summary>How <c>init</c> tries its settings on the repository's past.</summary>
public class InitTrialTests : Scenario
{
    private string Written => Repo.Read("version.yml");

    [Fact]
    public void It_says_how_many_releases_it_would_have_named_and_which_not()
    {
        Release("feat: a", "v1.0.0", "feat: b", "v1.1.0", "fix: c", "v2.0.0", "docs: d", "v2.0.1");
        Assert.Contains("name 1 of the last 3 releases. They miss v2.0.1 (no release), v2.0.0 (1.1.1).", Init());
        Assert.DoesNotContain("patch-types", Written);
    }

    [Fact]
    public void It_adds_the_fewest_types_that_releases_were_made_for()
    {
        Release("feat: a", "v1.0.0", "build: b", "v1.0.1");
        Repo.Commit("docs: c");
        Release("build: d", "v1.0.2");
        Repo.Commit("docs: e");
        Release("build: f", "v1.0.3");
        Assert.Contains("3 of the last 3", Init());
        Assert.Equal("patch-types: [fix, perf, revert, build]\n", Written);
    }

    [Theory]
    [InlineData("Mend it", "patch-types: [\"*\"]")]
    [InlineData("feat: more", "initial-features: patch")]
    public void Patches_show_what_makes_one(string message, string line)
    {
        Release(message, "v0.3.0", message, "v0.3.1", message, "v0.3.2");
        Assert.Contains("2 of the last 2", Init());
        Assert.Equal(line + "\n", Written);
    }

    [Fact]
    public void Areas_before_a_colon_are_no_types()
    {
        Release("net: a", "v1.0.0", "tls: b", "v1.1.0", "url: c", "v1.2.0", "io: d", "v1.3.0");
        Init();
        Assert.Equal("patch-types: [\"*\"]\n", Written);
    }

    [Fact]
    public void A_type_of_the_teams_own_must_make_up_much_of_its_releases()
    {
        Release("feat: a", "v1.0.0", "i18n: b", "v1.0.1", "i18n: c", "v1.0.2");
        foreach (var tag in (string[])["v1.0.3", "v1.0.4"])
        {
            Repo.Commit("bucket: a").Commit("Mend").Commit("Tidy").Commit("Mend more").Tag(tag);
        }

        Enumerable.Range(0, 10).ToList().ForEach(_ => Repo.Commit("fix: a"));
        Init();
        Assert.Equal("patch-types: [fix, perf, revert, i18n]\n", Written);
    }

    [Fact]
    public void The_api_is_left_out_where_the_replay_is_worse_with_it()
    {
        foreach (var patch in Enumerable.Range(0, 3))
        {
            Repo.Write("Lib/Lib.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
            Repo.Write("Lib/A.cs", $"public class A{patch} {{ }}").Do("add .");
            Release("fix: a", $"v1.0.{patch}");
        }

        Assert.Contains("The public API is left out", Init());
        Assert.DoesNotContain("api-source", Written);
    }

    [Theory]
    [InlineData("a-4.2.6.Final a-4.3.0.RC1 a-4.3.0.Final", "a-4.3.1.Final")]
    [InlineData("V_9_8_P1 V_9_9_P1 V_9_9_P2 V_9_9_P3", "V_9_9_1_P1")]
    [InlineData("v1.0.0 v1.0.0-alpine v1.1.0-alpine v1.1.0", "v1.1.1")]
    [InlineData("v9.7p1 v9.8p1", "v9.8.1p1")]
    [InlineData("v1.29.0+k3s1 v1.29.1+k3s1", "v1.29.2+k3s1")]
    [InlineData("v1.0.0-beta v1.1.0-beta", "v1.1.0")]
    [InlineData("a-1.0.0 a-1.1.0 a-1.1.0-1 a-1.1.0-2", "a-1.1.1")]
    [InlineData("a-2.0.0 a-2.1.0 a-2.2.0 a-1.9.0", "a-2.2.1")]
    public void The_next_tag_follows_from_the_last(string tags, string next)
    {
        Array.ForEach(tags.Split(' '), tag => Release("fix: a", tag));
        Init();
        Repo.Commit("fix: b").Prints("tag --dry-run --allow-dirty", next);
    }

    [Fact]
    public void A_release_is_never_ignored_for_its_re_release()
    {
        Array.ForEach(["V_2_1", "V_2_1_P1", "V_2_2_P1", "V_2_3_P1"], tag => Release("fix: a", tag));
        Init();
        Assert.Contains("ignore-tags: [V_2_1_P1]", Written);
    }

    [Theory]
    [InlineData("2027.01.15 2027.03.16", "calendar: YYYY.MM.DD")]
    [InlineData("2019.06.09 2019.08.31", "calendar: YYYY.MM.DD")]
    [InlineData("2027.1.0 2027.3.0 2027.3.1", "calendar: YYYY.MM")]
    [InlineData("27.1.0 27.3.0", "calendar: YY.MM")]
    [InlineData("27.5.0 27.6.0", null)]
    public void Dates_set_the_calendar(string tags, string? line)
    {
        foreach (var tag in tags.Split(' '))
        {
            Release("fix: a", tag);
            Repo.Clock += 60 * 24 * 60 * 60;
        }

        Init();
        Assert.Equal(line, Written.Split('\n').FirstOrDefault(text => text.Contains("calendar:")));
    }

    [Theory]
    [InlineData("3.4.0", "4.0.0", "4.0.0", "the release to come")]
    [InlineData("3.4.0", "42.42.42", "3.4.1", "placeholder")]
    [InlineData("4.0.0", "4.0.0", "3.4.1", "placeholder")]
    [InlineData("3.4.0", "3.7.0", "3.7.1", "more than one step from v3.4.0")]
    public void A_manifests_version_is_judged_by_the_tags(string then, string now, string next, string remark)
    {
        Repo Keep(string version) =>
            Repo.Write("A/A.csproj", $"<Project><PropertyGroup><Version>{version}</Version></PropertyGroup></Project>");
        Keep(then).CommitAll().Tag("v3.3.0").Commit().Tag("v3.4.0");
        Keep(now).Do("add .").Commit();
        Assert.Contains(remark, Init());
        Repo.Prints("next", next);
    }

    [Fact]
    public void An_odd_old_tag_is_no_reason_to_drop_the_policy()
    {
        Repo.Commit().Start("release-1.0").Commit().Tag("v1.0.0").Start("release-1.0.1").Commit().Tag("v1.0.1");
        foreach (var minor in Enumerable.Range(1, 3))
        {
            Repo.Switch("main").Commit().Start($"release-1.{minor}").Commit().Tag($"v1.{minor}.0");
        }

        Repo.Switch("main").Commit();
        Assert.Contains("check --since v1.3.0", Init());
        Repo.Prints("next", "1.4.0");
        Assert.Equal(0, Repo.Run("check --since v1.3.0").Code);
    }

    [Fact]
    public void A_branch_that_has_taken_mains_place_is_named()
    {
        Repo.Commit().Tag("v1.0.0").Commit().Start("dev");
        Release("feat: a", "v1.1.0", "feat: b", "v1.2.0");
        Init();
        Assert.StartsWith("main-branches: [dev, main", Written);
    }

    [Fact]
    public void Where_main_stays_below_a_release_it_does_not_say_that_the_defaults_fit()
    {
        Release("fix: a", "v1.0.0", "fix: b", "v13.0.0", "fix: c", "v1.0.1");
        Assert.Contains("main builds 1.0.1, which is below the release v13.0.0", Init());
        Assert.DoesNotContain("fit", Written);
    }

    [Fact]
    public void A_series_belongs_to_the_package_whose_manifest_had_its_versions()
    {
        Repo.Workspace().Npm("one", "1.0.0").Npm("two", "5.0.0").CommitAll().Tag("cli-v1.0.0", "sdk-v5.0.0");
        Repo.Npm("one", "1.1.0").Npm("two", "5.1.0").CommitAll().Tag("cli-v1.1.0", "sdk-v5.1.0");
        Assert.Contains("read no tag that starts with", Repo.Run("init --dry-run").Errors);
        Repo.Answer("init --all");
        Repo.Prints("--all --format {SemVer}", "packages/one\t1.1.0\npackages/two\t5.1.0");
    }

    [Fact]
    public void A_lone_series_may_be_the_wholes_or_that_of_the_package_which_had_its_versions()
    {
        Repo.Workspace().Npm("one", "1.0.0").Npm("two", "5.0.0").CommitAll().Tag("sdk-v1.0.0");
        Repo.Npm("one", "1.1.0").CommitAll().Tag("sdk-v1.1.0");
        Assert.Contains("tag-prefix: sdk-v", Repo.Answer("init --dry-run"));
        Assert.Contains("tag-prefix: sdk-v", Repo.Answer("-C packages/one init --dry-run"));
    }

    [Fact]
    public void A_series_beside_the_plain_tags_is_a_parts()
    {
        Repo.Workspace().Npm("one", "0.0.0").Npm("two", "0.0.0").CommitAll().Tag("sdk-v1.0.0", "v6.0.0");
        Repo.Change("packages/one/a.js").Tag("sdk-v1.1.0").Commit().Tag("v7.0.0");
        Assert.Contains("tag-prefix: sdk-v", Repo.Answer("-C packages/one init --dry-run"));
    }

    [Fact]
    public void A_series_that_spells_a_folders_name_is_its_own()
    {
        Repo.Change("pkgs/http/a.dart").Change("pkgs/http_parser/a.dart").Tag("http-v1.0.0", "http_parser-v4.0.0");
        Repo.Answer("init --all");
        Repo.Prints("--all --format {SemVer}", "pkgs/http\t1.0.0\npkgs/http_parser\t4.0.0");
    }

    [Fact]
    public void A_removed_packages_series_goes_to_no_other()
    {
        Repo.Workspace().Npm("old", "7.0.0").Npm("a", "0.1.0").Npm("b", "0.1.0");
        Repo.CommitAll().Tag("old@7.0.0", "b@0.1.0");
        Repo.Change("packages/a/index.js").Tag("old@7.1.0").Do("rm -rq packages/old").Commit();
        Assert.DoesNotContain("old@", Repo.Answer("init --all"));
    }

    [Fact]
    public void In_any_language_a_series_belongs_to_the_folder_whose_files_changed()
    {
        Repo.Change("server/A.java").Change("web/B.java").Tag("backend-1.0.0", "front-3.0.0");
        Repo.Change("server/A.java").Tag("backend-1.1.0").Change("web/B.java").Tag("front-3.1.0");
        Repo.Change("server/A.java", "fix: a").Change("web/B.java", "feat: b").Answer("-C server init");
        Repo.Prints("-C server next", "1.1.1");
    }

    [Fact]
    public void The_root_takes_no_modules_series()
    {
        Repo.Change("alpha/A.java").Change("beta/B.java").Tag("org.alpha-1.0.0", "org.beta-3.0.0");
        Repo.Change("alpha/A.java").Tag("org.alpha-1.1.0").Change("beta/B.java").Tag("org.beta-3.1.0");
        Assert.Contains("alpha, beta have tags of their own", Init());
        Assert.DoesNotContain("tag-prefix", Written);
        Repo.Do("clean -fq").Answer("init --all");
        Repo.Change("alpha/A.java", "fix: a").Prints("next --all", "alpha\t1.1.1\nbeta\t3.1.0");
    }

    [Fact]
    public void A_folder_takes_no_series_of_one_further_off()
    {
        Repo.Change("hooks/beta/B.java").Tag("org.beta-3.0.0").Change("hooks/beta/B.java").Tag("org.beta-3.1.0");
        Assert.DoesNotContain("beta", Repo.Change("libs/alpha/A.java").Answer("-C libs/alpha init --dry-run"));
        Repo.Tag("org.alpha-1.0.0").Change("hooks/beta/B.java").Tag("org.beta-3.2.0");
        Assert.Contains("tag-prefix: org.alpha-", Repo.Answer("-C libs/alpha init --dry-run"));
    }

    [Theory]
    [InlineData("*.yml", true)]
    [InlineData("*.log", false)]
    public void It_says_when_git_ignores_its_file(string pattern, bool isIgnored)
    {
        Repo.Write(".gitignore", pattern).CommitAll();
        Assert.Equal(isIgnored, Init().Contains("Git ignores version.yml"));
    }

    private string Init() => Repo.Run("init").OrThrow().Errors;

    private void Release(params string[] messagesAndTags)
    {
        foreach (var pair in messagesAndTags.Chunk(2))
        {
            Repo.Commit(pair[0]).Tag(pair[1]);
        }
    }
}

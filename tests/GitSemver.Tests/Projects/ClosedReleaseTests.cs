namespace GitSemver.Tests.Projects;

public class ClosedReleaseTests : Scenario
{
    private static readonly string[] Names = ["Core", "Data", "Other", "Web"];

    public ClosedReleaseTests() =>
        Repo.DotNet("Core")
            .DotNet("Data", "Core")
            .DotNet("Web", "Data")
            .DotNet("Other")
            .Projects(Names)
            .CommitAll()
            .Tag([.. Names.Select(name => $"{name}/v1.0.0")])
            .Change("Other/file", "docs: more")
            .Change("Core/file", "refactor: open it")
            .Change("Web/file", "feat: use it");

    [Fact]
    public void Referenced_builds_are_released_as_patches_and_say_why()
    {
        const string Reason = "Web is built from it";
        Assert.Equal(Reason, Repo.Json("next --all --if-needed").GetProperty("Core").GetProperty("Reason").GetString());
        Assert.Contains(Reason, Repo.Answer("notes --all"));
        Repo.Prints("tag --all --if-needed", "Core\tCore/v1.0.1\nData\tData/v1.0.1\nWeb\tWeb/v1.1.0");
        Assert.Contains(Reason, Repo.NeedsNoRelease("--all").Answer("-C Core notes"));
        Assert.Contains(Reason, Repo.Git("tag -n99 Core/v1.0.1"));
        Assert.DoesNotContain("because", Repo.Answer("-C Other notes") + Repo.Answer("-C Web notes"));
    }

    [Fact]
    public void A_prerelease_takes_prereleases_along_even_where_references_are_not_followed()
    {
        Repo.In("Web").Settings("tag-prefix: Web/v", "paths: [.]");
        Repo.Prints("next --all --if-needed --pre beta", "Core\t1.0.1-beta.1\nData\t1.0.1-beta.1\nWeb\t1.1.0-beta.1");
    }

    [Fact]
    public void A_release_takes_along_the_prereleases_that_it_rests_on()
    {
        Repo.Answer("tag --all --if-needed --pre rc");
        Assert.Contains("release of Core, Data,", Repo.Run("-C Web tag --dry-run").OrThrow().Errors);
        Repo.Prints("tag --all --if-needed", "Core\tCore/v1.0.1\nData\tData/v1.0.1\nWeb\tWeb/v1.1.0");
    }

    [Fact]
    public void A_project_that_is_kept_in_beta_stays_there()
    {
        Repo.In("Core").Settings("tag-prefix: Core/v", "paths: [.]", "channels: {main: beta}");
        Repo.CommitAll().Answer("tag --all --if-needed");
        Repo.Change("Web/file", "fix: more").Prints("tag --all --if-needed", "Web\tWeb/v1.1.1");
    }

    [Theory]
    [InlineData(", version = '1.0.0'", "a\t1.0.1\nb\t1.0.1")]
    [InlineData("", "b\t1.0.1")]
    public void A_crate_takes_along_a_development_dependency_that_cargo_publishes(string range, string expected)
    {
        Repo.Crate("a", "a", "1.0.0").Crate("b", "b", "1.0.0", "[dev-dependencies]", $"a = {{ path = '../a'{range} }}");
        Repo.Projects("a", "b").CommitAll().Tag("a/v1.0.0", "b/v1.0.0").Answer("tag --all --if-needed");
        Repo.Change("a/file", "fix: a").In("b").Builds("1.0.0");
        Repo.Do("reset --quiet --hard HEAD~1").Change("a/file", "docs: a").Change("b/file", "fix: b");
        Repo.Prints("next --all --if-needed", expected);
    }

    [Theory]
    [InlineData("--all")]
    [InlineData("-C Web")]
    public void A_build_with_the_repositorys_version_is_named(string options)
    {
        Repo.DotNet("Mid").DotNet("Web", "Mid").CommitAll().Tag("v0.5.0").Change("Mid/file");
        var line = $"{options} tag --if-needed --dry-run";
        Assert.Contains("Web needs a release of Mid, which has", Repo.Run(line).OrThrow().Errors);
        Repo.Prints("-C Mid tag", "v0.5.1");
        Assert.Empty(Repo.Run(line).OrThrow().Errors);
    }

    [Fact]
    public void A_tag_on_one_project_names_what_it_needs()
    {
        Assert.Contains("release of Core, Data,", Repo.Run("-C Web tag --dry-run").OrThrow().Errors);
        Assert.Empty(Repo.Tag("Core/v1.0.1", "Data/v1.0.1").Run("-C Web tag --dry-run").OrThrow().Errors);
        Repo.In("Other").Settings("paths: [.]", "bump: wrong");
        Assert.Contains("not known", Repo.Run("-C Web tag").OrThrow().Errors);
    }

    [Fact]
    public void A_shared_tag_lists_all_that_it_gives_a_version_and_their_references()
    {
        Repo.In("Other").Settings("tag-prefix: Web/v", "paths: [.]");
        Repo.CommitAll().Tag("Web/v1.1.0").Change("Other/file", "feat: more");
        Assert.Contains("new version to Web", Repo.Run("-C Other tag --dry-run").OrThrow().Errors);
        Repo.Prints("next --all --if-needed", "Core\t1.0.1\nData\t1.0.1\nOther\t1.2.0\nWeb\t1.2.0");
        Assert.Contains("shares its tags with Other", Repo.Answer("-C Web notes"));
    }

    [Fact]
    public void An_old_tag_that_only_the_remote_has_does_not_stop_it()
    {
        var job = Clone();
        Repo.Do("tag Core/v0.9.0 Core/v1.0.0");
        job.Prints("tag --all --if-needed --push", "Core\tCore/v1.0.1\nData\tData/v1.0.1\nWeb\tWeb/v1.1.0");
    }
}

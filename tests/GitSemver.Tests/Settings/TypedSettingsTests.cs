using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Settings;

/// <summary>Settings as people type them, and tags as people spell them.</summary>
public class TypedSettingsTests : Scenario
{
    [Theory]
    [InlineData("v13.0.0, v14.0.0")]
    [InlineData("v13.0.0,v14.0.0")]
    [InlineData("'*13.0.0, *14.0.0'")]
    [InlineData("v1[3,4].0.0")]
    public void A_list_needs_no_brackets(string list) =>
        Repo.Commit().Tag("v1.0.0").Commit().Tag("v13.0.0", "v14.0.0").Settings($"ignore-tags: {list}")
            .Prints("next", "1.0.1");

    [Fact]
    public void In_brackets_a_name_keeps_its_comma() =>
        Repo.Commit().Tag("v1.0.0").Start("a,b").Commit().Settings("channels: {'a,b': beta}")
            .Prints("next", "1.0.1-beta.1");

    [Theory]
    [InlineData("v${version}", "v")]
    [InlineData("app@{version}", "app@")]
    [InlineData("app-%s", "app-")]
    [InlineData("$VERSION", "")]
    public void A_prefix_with_a_placeholder_makes_no_tag(string prefix, string meant) =>
        Repo.Settings($"tag-prefix: '{prefix}'").CommitAll().Refuses("tag", 2, $"`tag-prefix: \"{meant}\"`");

    [Theory]
    [InlineData("tag", "v4.2.8.Final")]
    [InlineData("tag 4.3.0", "v4.3.0.Final")]
    [InlineData("tag v4.3.0.Final", "v4.3.0.Final")]
    [InlineData("tag --pre rc", "v4.2.8-rc.1")]
    public void A_releases_tag_ends_in_the_suffix(string command, string tag) =>
        Repo.Settings("tag-suffix: .Final").CommitAll().Tag("v4.2.7.Final").Builds("4.2.7").Commit()
            .Prints(command, tag);

    [Fact]
    public void A_number_is_no_suffix() => Repo.Commit().Settings("tag-suffix: '.0'").Refuses("", 2, "such as .Final");
}

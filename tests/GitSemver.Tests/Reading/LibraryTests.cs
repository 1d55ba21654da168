namespace GitSemver.Tests.Reading;

/// <summary>A <see cref="Versioner"/> that lives on while the repository changes, and releases through it.</summary>
public class LibraryTests : Scenario
{
    public static TheoryData<GitEngine> AllEngines => [.. Enum.GetValues<GitEngine>()];

    [Theory]
    [MemberData(nameof(AllEngines))]
    public void Each_question_sees_new_commits_tags_and_branches(GitEngine engine)
    {
        using var versioner = new Versioner(
            Repo.Commit().Tag("v1.0.0").Do("pack-refs --all").Folder,
            new() { Engine = engine }
        );
        Assert.Equal("1.0.0 main", versioner.Format("{SemVer} {Branch}"));

        Repo.Start("next").Commit().Annotate("v2.0.0").Commit().Do("pack-refs --all");
        Assert.Equal("2.0.1-alpha.0.1 next", versioner.Format("{SemVer} {Branch}"));
    }

    [Theory]
    [MemberData(nameof(AllEngines))]
    public void A_clone_that_is_deepened_meanwhile_answers(GitEngine engine)
    {
        var clone = Clone("--depth 1", Repo.Commit().Tag("v1.0.0").Commit(2));
        using var versioner = new Versioner(clone.Folder, new() { Engine = engine });
        Assert.Equal(FailureKind.Repository, Assert.ThrowsAny<GitSemverException>(() => versioner.GetVersion()).Kind);

        clone.Do("fetch --quiet --unshallow --tags");
        Assert.Equal(2, versioner.GetVersion().Height);
    }

    [Fact]
    public void Each_member_of_a_version_is_the_variable_of_its_name()
    {
        using var versioner = new Versioner(Repo.Commit().Tag("v1.0.0").Commit().Folder);
        var build = versioner.GetVersion();
        Assert.Equal(("1.0.1-alpha.0.1", Repo.Head, "v1.0.0"), (build.SemVer.ToString(), build.Sha, build.Tag));
        Assert.Equal(Repo.Git("log -1 --format=%ct"), $"{build.CommitDate?.ToUnixTimeSeconds()}");
        var texts = typeof(BuildVersion).GetProperties().Where(member => member.PropertyType == typeof(string));
        Assert.All(texts, member => Assert.Equal(build.Variables[member.Name], member.GetValue(build)));
    }

    [Fact]
    public void Messages_name_the_options_but_leave_commands_and_quotations_alone()
    {
        List<string> warnings = [];
        using var versioner = new Versioner(Repo.Commit().Folder, new() { OnWarning = warnings.Add });
        string Failure(TagOptions options) => Assert.Throws<GitSemverException>(() => versioner.Tag(options)).Message;

        Assert.StartsWith("The option Prerelease and the option", Failure(new() { Prerelease = "rc", Final = true }));
        Assert.StartsWith("The option Prerelease cannot be 'a --push'", Failure(new() { Prerelease = "a --push" }));
        versioner.GetVersion();
        Assert.Contains("Pass VersionerOptions.Fetch if", warnings[0]);
        Assert.DoesNotContain("--fetch", string.Join(' ', versioner.Check(new() { Tagged = true }).Findings));

        using var shallow = new Versioner(Clone("--depth 1", Repo.Tag("v1.0.0").Commit(2)).Folder);
        Assert.Contains(
            "Run again with VersionerOptions.Fetch, or run `git fetch --unshallow --tags`.",
            Assert.Throws<GitSemverException>(() => shallow.GetVersion()).Message
        );
    }

    [Fact]
    public void A_release_is_made_once_and_then_is_not_needed()
    {
        using var versioner = new Versioner(Fixture("simple").Folder);
        var (first, second) = (versioner.Tag()!, versioner.Tag()!);

        Assert.Equal(
            ("v1.3.0", VersionLevel.Minor, false, true),
            (first.TagName, first.Bump, first.WasTagged, first.IsCreated)
        );
        Assert.Equal(("v1.3.0", true, false), (second.TagName, second.WasTagged, second.IsCreated));
        Assert.Null(versioner.GetNextVersion(new() { IfNeeded = true }));
    }

    [Fact]
    public void Options_that_the_command_line_cannot_spell_are_refused()
    {
        using var versioner = new Versioner(Fixture("simple").Folder);
        Assert.All<TagOptions>(
            [new() { Bump = VersionLevel.Build }, new() { Bump = VersionLevel.Major, Version = "2.0.0" }],
            options =>
                Assert.Equal(FailureKind.Usage, Assert.Throws<GitSemverException>(() => versioner.Tag(options)).Kind)
        );
    }
}

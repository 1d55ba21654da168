using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Releasing;

/// <summary><c>prepare</c> makes the release's commit in this clone.</summary>
public class PrepareTests : Scenario
{
    public PrepareTests() =>
        Repo.Write("package.json", """{ "name": "acme", "version": "1.2.3" }""")
            .Write("app.h", "#define V \"1.2.3\" // gitsemver: {SemVer}\n")
            .Settings("version-files: [app.h]")
            .CommitAll()
            .Tag("v1.2.3")
            .Change("a", "feat: a");

    [Theory]
    [MemberData(nameof(Engines))]
    public void It_commits_the_changelog_and_the_stamps_once(string engine)
    {
        var prepared = Repo.Prints($"prepare --engine {engine}", "1.3.0").Head;

        Assert.Equal("chore(release): 1.3.0", Repo.Git("log -1 --format=%B"));
        Assert.Equal("CHANGELOG.md\napp.h\npackage.json", Repo.Git("show --format= --name-only"));
        Assert.All(["app.h", "package.json"], file => Assert.Contains("\"1.3.0\"", Repo.Read(file)));
        Assert.Empty(Repo.Git("status --short"));
        Assert.Equal(prepared, Repo.Prints($"prepare --engine {engine}", "1.3.0").Head);
        Assert.Empty(Repo.Run("tag").OrThrow().Errors);
    }

    [Theory]
    [InlineData("major", "2.0.0")]
    [InlineData("1.2.4", "1.2.4")]
    [InlineData("--pre beta", "1.3.0-beta.1")]
    public void What_a_person_names_is_what_is_tagged(string named, string version)
    {
        var prepared = Repo.Prints($"prepare {named}", version).Head;

        Assert.Contains($"Release-As: {version}", Repo.Git("log -1 --format=%b"));
        Assert.Equal(prepared, Repo.Prints("prepare", version).Head);
        Repo.Prints("tag --if-needed", $"v{version}");
    }

    [Fact]
    public void A_tagged_section_stays_and_an_untagged_one_is_replaced_with_its_edits()
    {
        Repo.Prints("prepare", "1.3.0").Prints("tag", "v1.3.0").Change("b", "fix: b").Prints("prepare", "1.3.1");
        Repo.Write("CHANGELOG.md", Repo.Read("CHANGELOG.md").Replace("- b (", "Mind this.\n\n- b, at last ("));
        Repo.CommitAll("docs: reword").Change("c", "feat: c").Prints("prepare", "1.4.0");

        var lines = Repo.Read("CHANGELOG.md").Split('\n').Where(line => line is [not '<', ..]);
        Assert.Equal(
            "## v1.4.0|### Features|- c|### Fixes|- b, at last|Mind this.|## v1.3.0|### Features|- a",
            string.Join('|', lines.Select(line => line.Split(" (")[0]))
        );
    }

    [Fact]
    public void Uncommitted_work_is_neither_committed_nor_lost()
    {
        Repo.Write("a", "unstaged").Write("b", "staged").Do("add b").Refuses("prepare", 4, "--allow-dirty");
        var before = Repo.Write("app.h", Repo.Read("app.h") + "// mine\n").Head;

        Repo.Refuses("prepare --allow-dirty", 4, "app.h");
        Assert.Equal((before, false), (Repo.Head, File.Exists(Repo.PathOf("CHANGELOG.md"))));

        Repo.Do("checkout app.h").Prints("prepare --allow-dirty", "1.3.0");
        Assert.Equal(["a", "b"], Repo.Git("diff HEAD --name-only").Split('\n'));
    }

    [Fact]
    public void A_dry_run_changes_no_file()
    {
        var before = Repo.Snapshot();

        Assert.Equal(before, Repo.Prints("prepare --dry-run", "1.3.0").Snapshot());
    }

    [Fact]
    public void A_listed_file_must_be_committed() =>
        Repo.Settings("version-files: [app.c]").CommitAll().Refuses("prepare", 2, "version-files", "app.c");

    [Fact]
    public void The_library_prepares_too()
    {
        using var versioner = new Versioner(Repo.Folder);

        Assert.True(versioner.Prepare(new() { Bump = VersionLevel.Major }) is { TagName: "v2.0.0", IsCreated: true });
        Assert.False(versioner.Prepare()!.IsCreated);
    }

    [Fact]
    public void Each_project_gets_its_own_version_and_no_footer_of_anothers()
    {
        var repo = Repo.Init(Scratch.Folder("monorepo")).Workspace();
        repo.Npm("a", "0.0.0").Npm("b", "0.0.0", "\"devDependencies\": { \"a\": \"^1.0.0\" }");
        repo.Projects("packages/a", "packages/b").CommitAll().Tag("packages/a/v1.0.0", "packages/b/v3.0.0");
        repo.Change("packages/a/x", "fix: a").Change("packages/b/x", "docs: b");

        repo.Prints("prepare major --all --if-needed", "packages/a\t2.0.0");

        Assert.Contains("\"3.0.0\"", repo.Read("packages/b/package.json"));
        repo.Prints("tag --all --if-needed", "packages/a\tpackages/a/v2.0.0");
    }

    [Theory]
    [InlineData("1.0.0", "", "packages/b\t3.0.1")]
    [InlineData("0.0.0", "", "packages/a\t1.0.1\npackages/b\t3.0.1")]
    [InlineData("1.0.0", "\"devDependencies\": { \"b\": \"^3.0.0\" }", "packages/a\t1.0.1\npackages/b\t3.0.1")]
    public void A_dependency_that_the_commit_changes_is_prepared_too(string version, string needs, string prepared)
    {
        var repo = Repo.Init(Scratch.Folder("monorepo")).Workspace();
        repo.Npm("a", version, needs).Npm("b", "3.0.0", "\"dependencies\": { \"a\": \"*\" }");
        repo.Projects("packages/a", "packages/b").CommitAll().Tag("packages/a/v1.0.0", "packages/b/v3.0.0");

        repo.Change("packages/b/x", "fix: b").Prints("prepare --all --if-needed", prepared);
        Assert.Equal(repo.Head, repo.Prints("prepare --all --if-needed", prepared).Head);

        repo.Prints("tag --all --if-needed --format {SemVer}", prepared).Prints("stamp --all --check", "");
    }
}

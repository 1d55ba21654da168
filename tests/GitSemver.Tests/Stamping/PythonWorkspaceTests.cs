using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Stamping;

public class PythonWorkspaceTests : Scenario
{
    private const string FromWorkspace = "tool.uv.sources.Acme_A = { workspace = true }";

    [Theory]
    [InlineData("==1.0.0", "1.1.0", "==1.1.0")]
    [InlineData("[cli] >= 1.0 ; os_name == \\\"nt\\\"", "1.1.0", "[cli] >= 1.1.0 ; os_name == \\\"nt\\\"")]
    [InlineData("~=1.0", "1.1.0", "~=1.1")]
    [InlineData(" (~=1.0.0)", "2.0.0-rc.1", " (~=2.0.0rc1)")]
    [InlineData(">=1,<2", "1.1.0", ">=1,<2")]
    [InlineData(">=1,<2", "2.0.0-rc.1", ">=2.0.0rc1,<3")]
    [InlineData(">=0.1, <0.2", "0.2.0", ">=0.2.0,<0.3")]
    [InlineData("==1.*", "1.1.0", "==1.*")]
    [InlineData("==1.0.*", "1.1.0", "==1.1.*")]
    [InlineData("", "2.0.0", "")]
    public void A_pin_keeps_its_kind(string before, string version, string after)
    {
        Workspace().Python("b", $"project.dependencies = [\"acme.a{before}\", 'acme-ab==1.0.0']", FromWorkspace);

        Repo.Projects("a").CommitAll().Tag($"a/v{version}").Answer("stamp --all");

        var stamped = Repo.Prints("stamp --all --check", "").Read("b/pyproject.toml");
        Assert.Contains($"[\"acme.a{after}\", 'acme-ab==1.0.0']", stamped);
    }

    [Theory]
    [InlineData(true, "project.dependencies = ['acme-a']", FromWorkspace)]
    [InlineData(true, "project.optional-dependencies.x = ['acme-a']", "tool.uv.sources.acme-a.path = '../a'")]
    [InlineData(true, "[tool.poetry.dependencies]", "acme-a = { path = '../a', develop = true }")]
    [InlineData(false, "[tool.poetry.group.dev.dependencies]", "acme-a = { path = '../a' }")]
    [InlineData(false, "dependency-groups.dev = ['acme-a']", FromWorkspace)]
    [InlineData(false, "project.dependencies = ['acme-a']", "")]
    public void What_is_published_and_taken_from_here_is_followed(bool isFollowed, string need, string source)
    {
        Workspace().Python("b", need, source).Projects("a", "b").CommitAll().Tag("a/v1.0.0", "b/v1.0.0");

        Repo.Change("a/x.py", "feat: more");

        Repo.Prints("next --all --if-needed", isFollowed ? "a\t1.1.0\nb\t1.0.1" : "a\t1.1.0");
    }

    [Fact]
    public void A_template_that_is_no_TOML_stops_no_version_and_is_named()
    {
        Workspace().Write("a/templates/new/pyproject.toml", "[project]\n{% if cli %}").Projects("a");

        Repo.CommitAll().Tag("a/v1.0.0").Prints("--all", "a\t1.0.0");

        Assert.Contains("a/templates/new/pyproject.toml", Repo.Answer("-C a check"));
    }

    [UnixFact("uv")]
    public void Uv_finds_its_lock_file_up_to_date_for_a_build_and_for_a_release()
    {
        Workspace().Python("b", "project.dependencies = ['acme-a==1.0.0']");
        Repo.Write("pyproject.toml", $"{FromWorkspace}\ntool.uv.workspace.members = ['*']").Uv(Nowhere, "lock");
        Repo.Projects("a", "b").CommitAll().Tag("a/v1.0.0", "b/v1.0.0").Change("a/x.py", "feat: more");

        Repo.Prints("stamp --all", "a/pyproject.toml\nb/pyproject.toml\nuv.lock").Uv(Nowhere, "lock", "--check");

        Repo.Do("reset --hard").Answer("tag --all --if-needed");
        Repo.Answer("stamp --all");
        Repo.Uv(Nowhere, "lock", "--check");
        Assert.Contains("acme-a==1.1.0", Repo.Read("b/pyproject.toml"));
    }

    [Fact]
    public void Poetrys_lock_file_is_named_where_it_stays_behind()
    {
        Repo.Python("a").Python("b", "tool.poetry.dependencies.acme-a.path = '../a'").Projects("a");
        Repo.Write("b/poetry.lock", "[[package]]\nversion = '1.0.0'\nsource = { type = 'directory', url = '../a' }");
        Assert.Empty(Repo.CommitAll().Tag("a/v1.0.0").Run("stamp --all").OrThrow().Errors);

        var errors = Repo.Change("a/x.py").Tag("a/v1.1.0").Run("stamp --all").OrThrow().Errors;

        Assert.Contains("poetry.lock has not followed the new versions. Run `poetry lock`", errors);
    }

    private Repo Workspace() => Repo.Write("pyproject.toml", "tool.uv.workspace.members = ['*']").Python("a");
}

namespace GitSemver.Tests.Reading;

/// <summary>
/// Git sets GIT_DIR for a hook, an alias or <c>rebase --exec</c> in a linked worktree or a submodule.
/// </summary>
public class HookTests : Scenario
{
    public HookTests() =>
        Repo.Settings("label: beta")
            .Write("web/version.yml", "dirty: mark\nmetadata: ''")
            .Do("add .")
            .Commit()
            .Tag("v3.0.0")
            .Commit();

    [UnixFact]
    public void In_a_linked_worktree() =>
        AssertSeenByAnAlias(Repo.Do("worktree add --quiet ../other").In("../other"), "web");

    [UnixFact]
    public void In_a_submodule() => AssertSeenByAnAlias(Outer().In("inner"), "web");

    [UnixFact]
    public void In_a_repository_with_its_git_folder_elsewhere() =>
        AssertSeenByAnAlias(Clone($"'--separate-git-dir={Scratch.Root}/apart'"), "web");

    [UnixFact]
    public void About_a_submodule_from_the_worktree_that_holds_it() =>
        AssertSeenByAnAlias(
            Outer().Do("worktree add --quiet ../linked").In("../linked").Do("submodule --quiet update --init"),
            "inner/web"
        );

    [Fact]
    public void A_relative_git_dir_with_another_folder() =>
        Assert.Equal(
            "3.0.1-beta.1",
            Repo.AsProcess("-C web", "GIT_DIR=.git", "GIT_WORK_TREE=.").Run().OrThrow().Output
        );

    private Repo Outer() =>
        Repo.Init(Scratch.Folder("outer")).Do($"submodule --quiet add '{Repo.Folder}' inner").Commit().Tag("v9.0.0");

    private static void AssertSeenByAnAlias(Repo repo, string folder) => Assert.All(Tool.Engines, engine =>
        {
            var tool = repo.AsProcess($"-C {folder} --engine {engine}");
            var line = string.Join(' ', tool.Arguments.Prepend(tool.Program).Select(word => $"'{word}'"));
            Assert.Equal("3.0.1-beta.1", repo.TryGit(["-c", $"alias.ask=!{line}", "ask"]).OrThrow().Output);
        });
}

namespace GitSemver.Tests.Projects;

public class MoveTests : Scenario
{
    public MoveTests()
    {
        Repo.In("core").Settings("tag-prefix: core-", "paths: [.]");
        Repo.Projects("other").CommitAll().Tag("core-1.0.0", "other/v1.0.0");
        Repo.Change("core/a", "feat!: a").Change("other/a").Change("core/a");
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_project_keeps_its_height_and_its_changes(string engine)
    {
        var options = $"--engine {engine}";
        Repo.Do("mv core lib").In("lib").Builds("1.0.1-alpha.0.2");
        Repo.CommitAll().Change("lib/a").Change("core/unrelated").Do("mv lib other/lib").CommitAll();
        Repo.In("other/lib")
            .Builds("1.0.1-alpha.0.5")
            .Builds("1.0.1-alpha.0.2", "version HEAD~4")
            .Prints($"next {options}", "2.0.0")
            .Prints($"--all --format {{Height}} {options}", "other\t2\nother/lib\t5");
    }

    [Fact]
    public void Its_file_may_take_the_other_name_on_the_way()
    {
        Repo.Do("mv core lib").Do("mv lib/version.yml lib/version.yaml").CommitAll();
        Repo.In("lib").Builds("1.0.1-alpha.0.3").Prints("next", "2.0.0");
    }

    [Theory]
    [InlineData("mv version.yml app", "3.0.0")]
    [InlineData("status", "2.0.1")]
    public void The_whole_repository_becomes_a_project_if_its_file_moves(string step, string expected)
    {
        Repo.Settings("tag-prefix: app-").CommitAll().Tag("app-2.0.0").Change("main.c", "feat!: b");
        Repo.In("app");
        Repo.Do("mv main.c app").Do(step).In("app").Settings("tag-prefix: app-", "paths: [.]");
        Repo.CommitAll().In("app").Prints("next", expected);
    }

    [Fact]
    public void Work_on_a_branch_from_before_the_move_counts()
    {
        Repo.Start("topic").Change("core/a", "fix: late").Switch("main").Do("mv core lib").CommitAll().Merge("topic");
        Assert.Contains("late", Repo.In("lib").Builds("1.0.1-alpha.0.5").Answer("notes"));
    }

    [Fact]
    public void A_project_that_takes_anothers_folder_does_not_take_its_history()
    {
        Repo.Do("mv core legacy").Do("mv other core").CommitAll();
        Repo.Prints("next --all", "core\t1.0.1\nlegacy\t2.0.0").In("core").Builds("1.0.1-alpha.0.2");
    }

    [Fact]
    public void A_move_there_and_back_loses_nothing() =>
        Repo.Do("mv core lib")
            .CommitAll()
            .Change("lib/a")
            .Do("mv lib core")
            .CommitAll()
            .In("core")
            .Builds("1.0.1-alpha.0.5");

    [Fact]
    public void The_settings_file_may_have_its_other_name()
    {
        Repo.Do("mv core/version.yml core/version.yaml").CommitAll().Do("mv core lib").CommitAll();
        Repo.In("lib").Builds("1.0.1-alpha.0.4");
    }

    [Fact]
    public void Its_api_is_compared_with_the_listing_in_its_former_folder()
    {
        const string Kept = "#nullable enable\nN.A\nN.A.Kept() -> void\n";
        Repo.In("core").Settings("tag-prefix: core-", "paths: [.]", "api-files: [PublicAPI.*.txt]");
        Repo.Write("core/PublicAPI.Shipped.txt", Kept + "N.A.Gone() -> void\n").CommitAll().Tag("core-2.0.0");
        Repo.Do("mv core lib").CommitAll().Prints("-C lib next", "2.0.1");
        Repo.Write("lib/PublicAPI.Shipped.txt", Kept).CommitAll().Prints("-C lib next", "3.0.0");
    }

    [Fact]
    public void A_new_project_in_lockstep_has_not_moved()
    {
        Repo.In("new").Settings("tag-prefix: core-", "paths: [.]");
        Repo.CommitAll().In("new").Builds("1.0.1-alpha.0.1");
    }
}

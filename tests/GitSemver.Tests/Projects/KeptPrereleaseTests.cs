namespace GitSemver.Tests.Projects;

public class KeptPrereleaseTests : Scenario
{
    public KeptPrereleaseTests()
    {
        Repo.DotNet("Base").DotNet("Extra", "Base").DotNet("Top").Projects("Base", "Extra", "Top").CommitAll();
        Repo.Tag("Base/v1.0.0", "Extra/v0.10.0", "Top/v1.0.0").Change("Extra/file", "Rework");
        Repo.Tag("Extra/v0.11.0-pre.0");
    }

    [Fact]
    public void A_reference_asks_for_the_next_prerelease_and_only_once()
    {
        Repo.Change("Base/file", "feat: more");

        Repo.Prints("tag --all --if-needed", "Base\tBase/v1.1.0\nExtra\tExtra/v0.11.0-pre.1");

        Repo.NeedsNoRelease("--all").Change("other", "fix: elsewhere").NeedsNoRelease("--all");
    }

    [Fact]
    public void A_rerun_pushes_the_prerelease_that_it_made()
    {
        Repo.Change("Base/file", "fix: a leak");
        var job = Clone();
        job.Answer("tag --all --if-needed");

        job.Prints("tag --all --if-needed --push", "Base\tBase/v1.0.1\nExtra\tExtra/v0.11.0-pre.1");
    }

    [Fact]
    public void A_change_of_its_own_or_a_person_promotes_it()
    {
        Repo.Change("Base/file", "fix: a leak").Prints("-C Extra next --if-needed --final", "0.11.0");
        Repo.Prints("-C Extra next", "0.11.0");
        Repo.Change("Extra/file", "fix: its own").Prints("-C Extra next --if-needed", "0.11.0");
    }

    [Theory]
    [InlineData("fix: a leak", "Base\t1.0.1\nExtra\t0.11.0\nTop\t1.1.0")]
    [InlineData(null, "Extra\t0.11.0\nTop\t1.1.0")]
    public void A_release_that_depends_on_it_promotes_it(string? inBase, string expected)
    {
        Repo.DotNet("Top", "Extra").CommitAll("feat: use it");
        if (inBase is not null)
        {
            Repo.Change("Base/file", inBase);
        }

        Repo.Prints("next --all --if-needed", expected);
    }
}

namespace GitSemver.Tests.Releasing;

/// <summary>A release is decided from, and delivered to, every place that the push reaches.</summary>
public class AddressTests : Scenario
{
    private readonly Repo origin,
        mirror,
        job;

    public AddressTests()
    {
        origin = Clone("--bare", Repo.Commit().Tag("v1.2.3").Commit("fix: a"));
        mirror = Clone("--bare");
        job = Clone(from: origin);
    }

    [UnixFact]
    public void A_tag_that_one_address_took_is_kept_and_the_next_run_finishes()
    {
        PushTo(origin, mirror);
        mirror.WriteScript("hooks/pre-receive", "exit 1");

        var first = job.Run("tag --push");

        first.IsError(4, $"Could not push v1.2.4 to {mirror.Folder}", $"published at {origin.Folder}");
        Assert.DoesNotContain("Nothing was changed", first.Errors);
        File.Delete(mirror.PathOf("hooks/pre-receive"));
        var second = job.Json("tag --push");
        Assert.False(second.GetProperty("Created").GetBoolean());
        Assert.True(second.GetProperty("Pushed").GetBoolean());
        Assert.Equal(origin.Git("rev-parse v1.2.4"), mirror.Git("rev-parse v1.2.4"));
    }

    [Fact]
    public void Another_jobs_tag_is_taken_over_and_sent_on()
    {
        origin.Annotate("v1.2.4");

        Assert.False(PushTo(origin, mirror).Json("tag --push").GetProperty("Created").GetBoolean());
        Assert.Equal(origin.Git("rev-parse v1.2.4"), mirror.Git("rev-parse v1.2.4"));
    }

    [Fact]
    public void A_tag_at_any_address_counts_and_fetch_gets_it()
    {
        mirror.Annotate("v1.2.9", "main~1");

        PushTo(origin, mirror).Refuses("tag --push", 4, "v1.2.9").Prints("tag --push --fetch", "v1.2.10");
    }

    [Fact]
    public void The_address_is_rewritten_as_for_a_push_and_only_once()
    {
        var (from, to) = (job.Git("remote get-url origin"), mirror.Folder.Replace('\\', '/'));
        job.Do($"config 'url.{to}.pushInsteadOf' '{from}'").Do($"config 'url.{from}.insteadOf' '{to}'");
        mirror.Annotate("v1.2.9", "main~1");

        job.Refuses("tag --push", 4, "v1.2.9");
    }

    [Fact]
    public void Fetch_asks_the_remote_that_is_named()
    {
        mirror.Annotate("v1.2.9", "main~1");

        job.Do($"remote add upstream '{mirror.Folder}'").Prints("tag --remote upstream --fetch --dry-run", "v1.2.10");
        Clone(from: origin).Prints($"tag --push --fetch --remote '{mirror.Folder}'", "v1.2.10");
    }

    [Fact]
    public void A_token_in_an_address_is_not_repeated()
    {
        var outcome = job.Do("remote set-url --push origin file://user:secret@/nowhere").Run("tag --push");

        outcome.IsError(4);
        Assert.Contains("Could not reach file:///nowhere.", outcome.Errors);
    }

    private Repo PushTo(params Repo[] remotes) =>
        remotes.Aggregate(job, (_, remote) => job.Do($"remote set-url --add --push origin '{remote.Folder}'"));
}

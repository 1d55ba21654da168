using System.Net;
using System.Net.Sockets;
using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Releasing;

public class PushTests : Scenario
{
    private readonly Repo remote,
        job;

    public PushTests()
    {
        remote = Clone("--bare", Repo.Commit().Tag("v1.0.0").Commit());
        job = Clone(from: remote);
    }

    [Fact]
    public void Only_that_tag_is_sent()
    {
        job.Annotate("private")
            .Do("config push.followTags true")
            .Prints("tag --push", "v1.0.1")
            .Prints("tag --push", "v1.0.1");
        Assert.Equal("v1.0.0\nv1.0.1", remote.Git("tag"));
    }

    [Fact]
    public void Losing_to_a_tag_on_the_same_commit_is_success()
    {
        remote.Annotate("v1.0.1");
        Assert.Equal(remote.Git("rev-parse v1.0.1"), job.Prints("tag --push", "v1.0.1").Git("rev-parse v1.0.1"));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Of_eight_racing_jobs_one_wins_each_version_and_no_loser_keeps_a_tag()
    {
        var jobs = Enumerable
            .Range(0, 8)
            .Select(number => Clone(from: remote).Commit($"fix: number {number}"))
            .ToList();
        foreach (var line in (string[])["tag --push", "tag --push --fetch 1.0.2"])
        {
            var outcomes = await Task.WhenAll(
                jobs.Select(each =>
                    Task.Factory.StartNew(
                        each.AsProcess(line).Run,
                        default,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                )
            );
            var (index, won) = Assert.Single(outcomes.Index(), outcome => outcome.Item.Code == 0);
            Assert.Equal(jobs[index].Head, remote.Id(won.Output));

            jobs.RemoveAt(index);
            Assert.All(outcomes.Where(outcome => outcome != won), outcome => outcome.IsError(4));
            Assert.All(jobs, loser => Assert.Empty(loser.Git("tag --points-at HEAD")));
        }
    }

    [UnixFact]
    public void A_hook_on_either_side_may_refuse()
    {
        remote.WriteScript("hooks/pre-receive", "echo closed for the holidays; exit 1");
        AssertWithdrawn("closed for the holidays");
        job.WriteScript(".git/hooks/pre-push", "echo tests first >&2; exit 1");
        AssertWithdrawn("tests first");
        job.WriteScript(".git/hooks/pre-push", "echo said on standard output; exit 1");
        AssertWithdrawn("said on standard output");
    }

    [UnixFact]
    public void What_a_hook_says_is_shown_whether_or_not_it_refuses()
    {
        const string Meter = "Checking lines:  71% (71/100)";
        job.WriteScript(".git/hooks/pre-push", $"echo '{Meter}' >&2; seq 50 >&2; exit 1");
        AssertWithdrawn(Meter);

        job.WriteScript(".git/hooks/pre-push", "echo To be continued");
        remote.WriteScript("hooks/post-receive", "echo deploying");
        Assert.Equal(
            "While pushing to origin, git said:\n  To be continued\n  remote: deploying",
            job.Run("tag --push").OrThrow().Errors.TrimEnd()
        );
    }

    [UnixFact]
    public void With_no_atomic_push_dependencies_go_first_and_a_rerun_finishes()
    {
        job.DotNet("App", "Data").DotNet("Data", "Text").DotNet("Text").Projects("App", "Data", "Text").CommitAll();
        job.Tag("App/v1.0.0", "Data/v1.0.0", "Text/v1.0.0").Change("Text/a", "refactor: a").Change("App/a", "fix: b");
        job.Do("push --quiet --tags origin main");
        remote.Do("config receive.advertiseAtomic false");
        remote.WriteScript("hooks/update", "[ $1 != refs/tags/Data/v1.0.1 ]");
        const string Release = "tag --all --push --if-needed --resume";

        job.Refuses(Release, 4, "Data/v1.0.1", "keeps Text/v1.0.1");
        Assert.Equal(("Text/v1.0.1", "Text/v1.0.1"), (remote.Git("tag --contains"), job.Git("tag --contains")));

        File.Delete(remote.PathOf("hooks/update"));
        Clone(from: remote).Prints(Release, "App\tApp/v1.0.1\nData\tData/v1.0.1\nText\tText/v1.0.1");
        Assert.Equal("App/v1.0.1\nData/v1.0.1\nText/v1.0.1", remote.Git("tag --contains"));
    }

    [Fact]
    public void The_library_fetches_for_each_release_from_its_own_remote()
    {
        var other = Clone("--bare", remote).Tag("v1.4.0");
        job.Commit().Do($"remote add other '{other.Folder}'");
        using var versioner = new Versioner(job.Folder, new VersionerOptions { Fetch = true });

        Assert.Equal(1, versioner.GetVersion().Version.Patch);
        Assert.Equal("v1.4.1", versioner.Tag(new TagOptions { Push = true, Remote = "other" })!.TagName);
    }

    [Fact]
    public void A_push_that_is_set_to_send_only_submodules_sends_the_tag()
    {
        job.Do("config push.recurseSubmodules only").Prints("tag --push", "v1.0.1");
        Assert.Equal(job.Head, remote.Id("v1.0.1"));
    }

    [Fact]
    public void A_remote_may_be_gone()
    {
        job.Do("remote set-url origin ../gone");
        AssertWithdrawn("does not appear to be a git repository");
    }

    [Fact]
    public void A_remote_that_wants_a_password_gets_no_prompt()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        _ = DemandPasswords(server);
        job.Do($"remote set-url origin http://{server.LocalEndpoint}/repo").Do("config http.proxy ''");
        AssertWithdrawn("terminal prompts disabled");
    }

    [Fact]
    public void A_tag_that_was_there_before_a_failed_push_stays() =>
        Assert.Equal(
            "v1.0.1",
            job.Prints("tag", "v1.0.1")
                .Do("remote set-url origin ../gone")
                .Refuses("tag --push", 4)
                .Git("tag --points-at HEAD")
        );

    private static async Task DemandPasswords(TcpListener server)
    {
        while (true)
        {
            using var client = await server.AcceptSocketAsync().ConfigureAwait(false);
            client.Receive(new byte[8192]);
            client.Send(
                "HTTP/1.1 401 Unauthorized\r\nWWW-Authenticate: Basic realm=\"test\"\r\nContent-Length: 0\r\nConnection: close\r\n\r\n"u8
            );
        }
    }

    private void AssertWithdrawn(string reason)
    {
        var before = job.Git("show-ref");
        job.AsProcess("tag --push", "GIT_ASKPASS=", "SSH_ASKPASS=").Run().IsError(4, reason);
        Assert.Equal(before, job.Git("show-ref"));
    }
}

using System.Net;
using System.Net.Sockets;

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

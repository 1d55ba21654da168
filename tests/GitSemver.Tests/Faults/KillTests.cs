namespace GitSemver.Tests.Faults;

/// <summary>A release job can be killed at any step, and run again.</summary>
[Trait("Speed", "Slow")]
public class KillTests : Scenario
{
    private const string Job = "tag --push --fetch --if-needed --resume";

    public KillTests() => Repo.Commit().Tag("v1.2.3").Commit("feat: a");

    /// <summary>The seed chooses whether each call has had its effect, and which clone runs again first.</summary>
    [UnixTheory]
    [MemberData(nameof(Seeds), 1)]
    public void Killed_at_each_git_call_it_ends_with_one_tag(int seed)
    {
        var random = new Random(seed);
        for (var call = 1; ; call++)
        {
            var remote = Clone("--bare");
            var job = Clone("--depth 1 --no-tags", remote);
            var killed = job.AsProcess(Job, KillingGit(call, isAfter: random.Next(2) == 0)).Run();
            if (killed.Code == 0)
            {
                Assert.True(call > 5, "The job was hardly ever killed.");
                return;
            }

            Repo[] reruns = [job, Clone("--depth 1 --no-tags", remote)];
            random.Shuffle(reruns);
            Assert.All(reruns, rerun => rerun.Prints(Job, "v1.3.0"));
            Assert.Equal("v1.2.3\nv1.3.0", remote.Git("tag"));
        }
    }

    [UnixTheory]
    [InlineData("")]
    [InlineData("git \"$@\"; ")]
    public void Killed_on_either_side_of_the_push_it_ends_with_one_tag(string push)
    {
        var remote = Clone("--bare");
        var job = Clone(from: remote);

        var killed = job.AsProcess(Job, FakeGit($"[ \"$1\" != push ] || {{ {push}kill -9 $PPID; exit; }}")).Run();

        Assert.Equal(137, killed.Code);
        Assert.Equal(job.Prints(Job, "v1.3.0").Git("rev-parse v1.3.0"), remote.Git("rev-parse v1.3.0"));
    }

    [Fact]
    public async Task Two_jobs_at_once_end_the_same_way()
    {
        var remote = Clone("--bare");
        Repo[] jobs = [Clone(from: remote), Clone(from: remote).Do("config user.name Other")];

        var outcomes = await Task.WhenAll(jobs.Select(job => Task.Run(job.AsProcess(Job).Run)));

        Assert.All(outcomes, outcome => Assert.Equal("v1.3.0", outcome.OrThrow().Output));
        Assert.All(jobs, job => Assert.Equal(remote.Git("rev-parse v1.3.0"), job.Git("rev-parse v1.3.0")));
    }

    private string KillingGit(int call, bool isAfter)
    {
        var counter = Nowhere.Write("calls", "").PathOf("calls");
        var effect = isAfter ? "git \"$@\" </dev/null; " : "";
        var count = $"echo >>'{counter}'; [ $(wc -l <'{counter}') -ne {call} ]";
        return FakeGit($"{count} || {{ {effect}kill -9 $PPID; exit; }}");
    }
}

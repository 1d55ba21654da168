using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Faults;

/// <summary>A release job can be killed at any step, and run again.</summary>
[Trait("Speed", "Slow")]
public class KillTests : Scenario
{
    private const string Job = "tag --push --fetch --if-needed --resume";

    public enum Moment
    {
        BeforeTheCall,
        AfterTheCall,
    }

    [UnixTheory]
    [InlineData(Moment.BeforeTheCall)]
    [InlineData(Moment.AfterTheCall)]
    public void Killed_at_each_git_call_it_ends_with_one_tag(Moment moment)
    {
        Repo.Commit().Tag("v1.2.3").Commit("feat: a");

        KillAtEachCall(Job, moment, "v1.3.0");
    }

    [UnixTheory]
    [InlineData(Moment.BeforeTheCall)]
    [InlineData(Moment.AfterTheCall)]
    public void Killed_at_each_git_call_it_ends_with_one_tag_for_each_project_that_is_due(Moment moment)
    {
        Repo.DotNet("Core").DotNet("Web", "Core").DotNet("Cli").DotNet("Idle").Projects("Core", "Web", "Cli", "Idle");
        Repo.CommitAll().Tag("Core/v1.0.0", "Web/v1.0.0", "Cli/v1.0.0", "Idle/v1.0.0");

        // Core needs no release of its own, so a second run must remember that Web takes it along.
        Repo.Change("Core/file", "docs: a").Change("Web/file", "feat: b").Change("Cli/file", "fix: c");

        KillAtEachCall($"{Job} --all", moment, "Cli\tCli/v1.0.1\nCore\tCore/v1.0.1\nWeb\tWeb/v1.1.0");
    }

    [Fact]
    public async Task Two_jobs_at_once_end_the_same_way()
    {
        Repo.Commit().Tag("v1.2.3").Commit("feat: a");
        var remote = Clone("--bare");
        Repo[] jobs = [Clone(from: remote), Clone(from: remote).Do("config user.name Other")];

        var outcomes = await Task.WhenAll(jobs.Select(job => Task.Run(job.AsProcess(Job).Run)));

        Assert.All(outcomes, outcome => Assert.Equal("v1.3.0", outcome.OrThrow().Output));
        Assert.All(jobs, job => Assert.Equal(remote.Git("rev-parse v1.3.0"), job.Git("rev-parse v1.3.0")));
    }

    private static string Tags(Repo repo) =>
        repo.Git("for-each-ref '--format=%(refname) %(*objectname) %(contents)' refs/tags");

    /// <summary>Wherever the job is killed, running it again must end as an undisturbed run does.</summary>
    private void KillAtEachCall(string line, Moment moment, string answer)
    {
        var remote = Clone("--bare");
        var job = Clone("--depth 1 --no-tags", remote);
        var otherJob = Clone("--depth 1 --no-tags", remote).Do("config user.name Other");
        var path = KillingGit(moment);
        var unreleased = Tags(remote);
        var start = new FolderSnapshot(Scratch.Root);

        Assert.Equal(answer, job.AsProcess(line, path).Run().OrThrow().Output);
        var released = Tags(remote);
        var calls = File.ReadAllLines(Nowhere.PathOf("calls"));
        Assert.Contains(calls, call => call.StartsWith("push ", StringComparison.Ordinal));

        Assert.All(calls, (_, index) =>
        {
            start.Restore();
            Assert.Equal(137, job.AsProcess(line, path, $"KILL_AT={index + 1}").Run().Code);
            Assert.Contains(Tags(remote), (string[])[unreleased, released]);

            // Another clone may release first, while the killed job still has tags of its own.
            if (job.Git("tag --points-at HEAD").Length > 0)
            {
                var killed = new FolderSnapshot(Scratch.Root);
                RunAgain(otherJob);
                RunAgain(job);
                killed.Restore();
            }

            RunAgain(job);
            Assert.Equal(remote.Git("show-ref --tags"), job.Git("show-ref --tags"));
        });

        void RunAgain(Repo clone)
        {
            clone.Prints(line, answer);
            Assert.Equal(released, Tags(remote));
            Assert.Equal(released, Tags(clone));
        }
    }

    /// <summary>A PATH with a git that lists its calls, and kills the tool at the one that KILL_AT numbers.</summary>
    private string KillingGit(Moment moment)
    {
        // These two answer for as long as the tool lives, unless their input ends.
        const string runGit = """case "$*" in *cat-file*|*diff-tree*) git "$@" </dev/null ;; *) git "$@" ;; esac""";

        // Two calls may start at once, so each takes the number of its own line, not the count of all.
        var calls = Nowhere.PathOf("calls");
        return FakeGit(
            $"""
            echo "$* #$$" >>'{calls}'
            if [ "$(grep -n " #$$\$" '{calls}' | tail -n 1 | cut -d: -f1)" -eq "$((KILL_AT))" ]; then
              {(moment == Moment.AfterTheCall ? runGit : "")}
              kill -9 $PPID
              exit
            fi
            """
        );
    }
}

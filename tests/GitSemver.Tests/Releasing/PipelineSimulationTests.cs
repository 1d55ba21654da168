namespace GitSemver.Tests.Releasing;

/// <summary>
/// A team pushes, reverts and amends at random, while jobs release with nobody watching: on time or late, and in
/// clones with tags or without. No tag that they make may fail <c>check</c>.
/// </summary>
[Trait("Speed", "Slow")]
public class PipelineSimulationTests : Scenario
{
    private static readonly string[] Policies = ["none", "rc-tags", "even-on-master", "release-branches"];

    [Theory]
    [MemberData(nameof(Seeds), 8)]
    public void No_job_makes_a_wrong_tag(int seed)
    {
        var random = new Random(seed);
        Repo.Settings($"policy: {Policies[seed % Policies.Length]}").Do("add .").Commit().Tag("v1.2.0-rc.1", "v1.2.0");
        Repo.Change("first", "feat: first");
        Release(Clone(), "");
        Assert.Equal(Repo.Head, Repo.Git("rev-list -1 --tags"));
        for (var step = 0; step < 14; step++)
        {
            Work(random, step);
            var job = Clone(random.Pick("", "", "--no-tags"));
            if (random.Next(3) == 0)
            {
                job.Do($"reset --quiet --hard HEAD~{random.Next(1, 3)}");
            }

            Release(random.Next(2) == 0 ? job : job.Detach(), random.Pick("", "", "--fetch", "--final"));
        }
    }

    private void Work(Random random, int step)
    {
        var message = random.Pick("fix: one", "fix: two", "docs: words", "feat: more", "feat!: all new") + $" {step}";
        Repo.Change($"file{step}", message);
        switch (random.Next(8))
        {
            case 0:
                Repo.Do("revert --no-edit HEAD");
                break;
            case 1:
                Release(Clone(), "--final");
                Repo.Do("commit --quiet --amend --no-edit");
                break;
            case 2:
                Repo.Start($"topic{step}").Change($"topic{step}", "feat: aside").Switch("main").Merge($"topic{step}");
                break;
        }
    }

    private void Release(Repo job, string options)
    {
        var before = Repo.Git("tag");
        var outcome = job.Run($"tag --push --if-needed {options}");
        Assert.Contains(outcome.Code, (int[])[0, 1, 4]);
        if (outcome.Code != 0)
        {
            Assert.Equal(before, Repo.Git("tag"));
            return;
        }

        Assert.Equal(job.Head, Repo.Id(outcome.Output));
        var check = Repo.Run("check");
        Assert.True(check.Code == 0, $"{check.Output}\n{Repo.Git("log --all --graph --oneline --decorate")}");
    }
}

namespace GitSemver.Tests.Releasing;

/// <summary>
/// A team pushes, reverts and amends at random, while jobs release with nobody watching: on time or late, and in
/// clones with tags or without. Each job must release what the <see cref="ReleaseModel"/> says, and no tag that it
/// makes may fail <c>check</c>.
/// </summary>
[Trait("Speed", "Slow")]
public class PipelineSimulationTests : Scenario
{
    private static readonly string[] Policies = ["none", "rc-tags", "even-on-master", "release-branches"];
    private static readonly Result NothingToDo = new(1, "");
    private static readonly Result Refused = new(4, "");

    private readonly ReleaseModel model;

    public PipelineSimulationTests() => model = new ReleaseModel(Repo);

    [Theory]
    [MemberData(nameof(Seeds), 8)]
    public void Each_job_releases_what_is_due_and_nothing_else(int seed)
    {
        var random = new Random(seed);
        model.Policy = Policies[seed % Policies.Length];
        Repo.Settings($"policy: {model.Policy}").Do("add .").Commit().Tag("v1.2.0-rc.1", "v1.2.0");
        model.Commit("feat");
        Release(Clone(), "");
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
        model.Commit(random.Pick("fix", "fix", "docs", "feat", "feat!"));
        switch (random.Next(8))
        {
            case 0:
                Repo.Do("revert --no-edit HEAD");
                break;
            case 1:
                Release(Clone(), "--final");
                Amend();
                break;
            case 2:
                Repo.Start($"topic{step}");
                model.Commit("feat");
                Repo.Switch("main").Merge($"topic{step}");
                break;
        }
    }

    /// <summary>Leaves HEAD's tag behind. Under release-branches, that tag keeps its line cut.</summary>
    private void Amend()
    {
        if (model.Policy == "release-branches" && model.Versions("--points-at HEAD") is [var release])
        {
            model.Forks[release] = Repo.Id("HEAD~1");
        }

        Repo.Do("commit --quiet --amend --no-edit");
    }

    private void Release(Repo job, string option)
    {
        var tagsBefore = Repo.Git("tag").Split('\n');
        var expected = Expected(job, option);

        var outcome = job.Run($"tag --push --if-needed {option}");

        var actual = new Result(outcome.Code, outcome.Output);
        model.Ensure(actual == expected, $"Expected {expected} at {job.Head} with '{option}', but: {outcome}");
        Assert.Equal(outcome.Lines, Repo.Git("tag").Split('\n').Except(tagsBefore));
        if (outcome.Code == 0)
        {
            Assert.Equal(job.Head, Repo.Id(outcome.Output));
            model.AssertNotes(outcome.Output);
            var check = Repo.Run("check");
            model.Ensure(check.Code == 0, check.Output);
        }
    }

    private Result Expected(Repo job, string option)
    {
        var commit = job.Head;
        if (option != "--fetch" && job.Git("tag").Length == 0)
        {
            // Without tags all of the history seems unreleased, and the remote's tags then change the answer.
            return commit == Repo.Id("v1.2.0") ? NothingToDo : Refused;
        }

        if (model.DueRelease(commit) is not { } due)
        {
            return NothingToDo;
        }

        var free = StepPastTakenPatches(due);
        if (IsTooLate(job, free))
        {
            return NothingToDo;
        }

        if (WasAmendedAway(free, commit))
        {
            return Refused;
        }

        if (model.Policy != "rc-tags" || due.Patch > 0)
        {
            return new Result(0, $"v{free}");
        }

        if (option == "--final")
        {
            var hasCandidate = model.Versions($"--merged {commit} --list v{due}-rc.*").Count > 0;
            return hasCandidate ? new Result(0, $"v{due}") : Refused;
        }

        return model.DuePrerelease(commit, "rc") is { } candidate ? new Result(0, $"v{candidate}") : NothingToDo;
    }

    private SemanticVersion StepPastTakenPatches(SemanticVersion version)
    {
        var taken = model.Versions();
        while (version.Patch > 0 && taken.Contains(version))
        {
            version = version.NextPatch();
        }

        return version;
    }

    private bool IsTooLate(Repo job, SemanticVersion due)
    {
        var later = $"--contains {job.Head} --no-merged {job.Head}";
        if (model.Versions(later).Any(version => version <= due))
        {
            return true;
        }

        // The job may take a version below a later release, unless that has cut its line or is on its upstream.
        if (model.Policy == "release-branches")
        {
            return model.Versions(later).Count > 0;
        }

        var isOnBranch = job.Git("branch --show-current").Length > 0;
        return isOnBranch && model.Versions($"{later} --merged main").Any(ReleaseModel.IsRelease);
    }

    /// <summary>To step past a minor or major release that HEAD lacks would invent one.</summary>
    private bool WasAmendedAway(SemanticVersion due, string commit)
    {
        // A cut line takes no version, but its breaking change must not make a second major.
        if (due.Minor == 0 && model.Forks.Keys.Max() is { } line)
        {
            return !model.HasBreakingChangeSince(line, commit);
        }

        return model.Versions().Contains(due);
    }

    private sealed record Result(int Code, string Tag);
}

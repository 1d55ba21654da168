namespace GitSemver.Tests.Releasing;

/// <summary>
/// A team keeps older lines and merges them forward, promotes work between three channels whose labels sort in any
/// order, amends tagged commits and reverts halves. Each push must release what the <see cref="ReleaseModel"/> says,
/// with notes that list exactly what the release before it lacked.
/// </summary>
[Trait("Speed", "Slow")]
public class TeamLinesSimulationTests : Scenario
{
    private readonly string[] channels = ["alpha", "beta", "dev", "next", "snapshot"];
    private readonly ReleaseModel model;
    private Random random = new(0);

    public TeamLinesSimulationTests() => model = new ReleaseModel(Repo);

    [Theory]
    [MemberData(nameof(Seeds), 6)]
    public void Every_line_and_channel_gets_every_change(int seed)
    {
        random = new Random(seed);
        random.Shuffle(channels);
        Repo.Settings($"channels: [{string.Join(", ", channels[..3])}]").Do("add .").Commit().Tag("v1.0.0");
        Repo.Branch("1.x").Commit("feat!: a new format").Tag("v2.0.0");
        Array.ForEach(channels[..3], channel => Repo.Branch(channel));
        for (var step = 0; step < 24; step++)
        {
            random.Pick<Action>(Work, Work, Work, Promote, Promote, Promote, FixOldLine, Amend, ChooseMinor)();
        }

        var check = Repo.Switch("main").Run("check");
        model.Ensure(check.Code == 0, check.Output);
    }

    private string AnyBranch() => random.Pick(["main", .. channels[..3]]);

    private void Work()
    {
        var branch = AnyBranch();
        Repo.Switch(branch);
        var type = random.Pick("docs", "fix", "fix", "feat", "feat", "feat!");
        if (random.Next(4) == 0)
        {
            model.CommitAndRevertHalf(type);
        }
        else
        {
            model.Commit(type);
        }

        Push(branch);
    }

    private void Promote()
    {
        var branch = AnyBranch();
        Repo.Switch(branch).Do($"merge --quiet --no-edit {random.Pick("--ff", "--no-ff")} {AnyBranch()}");
        Push(branch);
    }

    private void FixOldLine()
    {
        Repo.Switch("1.x");
        model.Commit(random.Pick("fix", "fix", "feat"));
        Push("1.x");
        Repo.Switch("main").Merge(random.Pick("1.x", "1.x", "--strategy=ours 1.x"));
        Push("main");
    }

    private void Amend()
    {
        Repo.Switch("main");
        model.Commit("fix");
        Push("main");
        Repo.Branch("topic").Do("commit --quiet --amend --no-edit");
        Repo.Switch("topic").Refuses("tag --if-needed", 4, "main-branches");
        Repo.Switch("main").Merge("topic").Do("branch --delete topic");
        Push("main");
    }

    /// <summary>A person decides that a break is worth only a minor release.</summary>
    private void ChooseMinor()
    {
        Repo.Switch(channels[0]).Do("merge --quiet --no-edit main");
        model.Commit("feat!");
        model.AssertNotes(Repo.Answer("tag minor"));
    }

    private void Push(string branch)
    {
        var isChannel = channels.Contains(branch);

        // Without main, a channel could ask for a version that main has taken.
        if (isChannel)
        {
            Repo.Do("merge --quiet --no-edit main");
        }

        var due = isChannel ? model.DuePrerelease(Repo.Head, branch) : model.DueRelease(Repo.Head);
        var outcome = Repo.Run("tag --if-needed");
        var expected = due is null ? (1, "") : (0, $"v{due}");
        model.Ensure((outcome.Code, outcome.Output) == expected, $"Expected {expected} on {branch}, but: {outcome}");
        if (due is not null)
        {
            model.AssertNotes(outcome.Output);
            Repo.Prints("--format {SemVer}", $"{due}");
        }
    }
}

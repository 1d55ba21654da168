namespace GitSemver.Tests.Releasing;

/// <summary>
/// A team works at random with topic branches, a channel, hotfixes, squashes and rebases, and the one command runs
/// after every push. It must release what the <see cref="ReleaseModel"/> says. Under every other seed, some releases
/// are tagged beside main.
/// </summary>
[Trait("Speed", "Slow")]
public class BranchSimulationTests : Scenario
{
    private readonly Dictionary<string, SemanticVersion> versions = [];
    private readonly ReleaseModel model;
    private Random random = new(0);
    private bool tagsBeside;

    public BranchSimulationTests() => model = new ReleaseModel(Repo);

    [Theory]
    [MemberData(nameof(Seeds), 4)]
    public void Each_change_is_released_once_and_from_the_right_branch(int seed)
    {
        (random, tagsBeside) = (new Random(seed), seed % 2 == 0);
        Repo.Settings("channels: {next: beta}", $"side-releases: {tagsBeside}").Do("add .").Commit().Tag("v1.0.0");
        Repo.Branch("next");
        for (var step = 0; step < 10; step++)
        {
            random.Pick<Action<int>>(Topic, Topic, Hotfix, Preview, Preview, Promote)(step);
        }

        Push("main");
        var notes = Repo.Answer("notes --changelog --brief");
        foreach (var change in Repo.Git("ls-files change*").Split('\n'))
        {
            model.Ensure(notes.Split($"- {change} ").Length == 2, $"{change} is not listed once:\n{notes}");
        }
    }

    private void Topic(int step)
    {
        var name = $"topic{step}";
        Repo.Switch("main").Branch(name);
        Work(name);
        Work("main");
        Repo.Switch("main");
        switch (random.Next(3))
        {
            case 0:
                Repo.Merge(name);
                break;
            case 1:
                Repo.Do($"merge --quiet --squash {name}").Commit(Repo.Git($"log -1 --format=%s {name}") + " (#1)");
                break;
            default:
                // The branch outlives its rebased twin, and is merged after the release.
                Repo.Do($"cherry-pick {name}");
                Push("main");
                Repo.Merge(name);
                break;
        }

        Push("main");
    }

    /// <summary>The fix is on main already, but main's job has not run.</summary>
    private void Hotfix(int step)
    {
        Push("main");
        var (name, released) = ($"hotfix/{step}", Repo.Head);
        Repo.Commit("docs: words");
        model.Commit("fix");
        Repo.Do($"switch --quiet --create {name} {released}").Do($"cherry-pick {random.Pick("", "-x")} main");
        Push(name);
        Repo.Switch("main").Merge(name);
        Push("main");
    }

    private void Preview(int step)
    {
        Repo.Switch("next").Merge("main");
        Work("next");
    }

    private void Promote(int step)
    {
        Push("main");
        Preview(step);
        var lacking = Repo.Git("diff --name-only main next").Split('\n');
        if (random.Next(2) == 0)
        {
            Repo.Switch("main").Merge("next");
        }
        else
        {
            var titles = lacking.Select(file => "* " + Repo.Git($"log -1 --format=%s next -- {file}"));
            Repo.Switch("main").Do("merge --quiet --squash next");
            Repo.Commit($"Promote (#2)\n\n{string.Join('\n', titles)}");
        }

        Push("main");
        Repo.Switch("next").Merge("main");
        Push("next");
    }

    private void Work(string branch)
    {
        Repo.Switch(branch);
        model.Commit(random.Pick("fix", "fix", "feat"));
        Push(branch);
    }

    private void Push(string branch)
    {
        Repo.Switch(branch);
        AssertRises(branch);
        if (branch == "main" && tagsBeside && random.Next(2) == 0)
        {
            TagBesideMain();
        }

        var due = branch switch
        {
            "next" => model.DuePrerelease(Repo.Head, "beta"),
            _ when branch.StartsWith("topic", StringComparison.Ordinal) => null,
            _ => model.DueRelease(Repo.Head),
        };
        var outcome = Repo.Run("tag --if-needed");
        var expected = due is null ? (1, "") : (0, $"v{due}");
        model.Ensure((outcome.Code, outcome.Output) == expected, $"Expected {expected} on {branch}, but: {outcome}");
        if (due is not null)
        {
            model.AssertNotes(outcome.Output);
        }

        AssertRises(branch);
    }

    private void TagBesideMain()
    {
        var due = model.DueRelease(Repo.Head);
        var outcome = Repo.Run("next-version --if-needed");
        model.Ensure(outcome.Output == $"{due}", $"Expected '{due}', but: {outcome}");
        if (due is not null)
        {
            Repo.Detach().Commit("chore: dist").Tag($"v{due}").Switch("main").Commit("chore: go on");
            model.SideReleases.Add(due);
        }
    }

    private void AssertRises(string branch)
    {
        var version = SemanticVersion.Parse(Repo.Answer());
        model.Ensure(!(version < versions.GetValueOrDefault(branch)), $"{branch} fell to {version}.");
        versions[branch] = version;
    }
}

namespace GitSemver.Tests.Releasing;

/// <summary>
/// A team commits, branches, merges, cuts, releases and tidies up at random. Versions must only go up, and each
/// tag's notes must list what the <see cref="ReleaseModel"/> takes to be unreleased.
/// </summary>
[Trait("Speed", "Slow")]
public class TeamSimulationTests : Scenario
{
    private static readonly string[] Policies = ["rc-tags", "even-on-master", "release-branches"];

    private readonly List<string> topics = [],
        releases = [],
        steps = [];
    private readonly ReleaseModel model;
    private bool hasLines;

    public TeamSimulationTests() => model = new ReleaseModel(Repo);

    [Theory]
    [MemberData(nameof(Seeds), 16)]
    public void Versions_rise_and_every_suggestion_is_accepted(int seed)
    {
        var random = new Random(seed);
        var policy = Policies.Where((_, index) => ((seed >> index) & 1) == 1).ToList();
        hasLines = policy.Contains("release-branches");
        Repo.Settings(
                $"policy: [{string.Join(", ", policy)}]",
                random.Pick("", "", "bump: minor", "branch-names: true")
            )
            .Commit()
            .Tag("v1.2.0-rc.1", "v1.2.0");

        for (var step = 1; step <= 45; step++)
        {
            Work(random, random.Pick<string>(["main", "main", .. topics, .. releases]), step);
            if (step % 15 == 0)
            {
                Assert.All<string>(["main", .. topics, .. releases], AssertRising);
            }
        }
    }

    private void Work(Random random, string branch, int step)
    {
        Repo.Switch(branch);
        var isTopic = topics.Contains(branch);
        var action = random.Pick("commit", "commit", "commit", "start", "merge", "merge", "cut", "release", "release");
        steps.Add($"{action} on {branch}");
        switch (action)
        {
            case "start":
                topics.Add($"topic-{step}");
                Repo.Start(topics[^1]).Commit();
                break;
            case "merge" when isTopic && random.Next(3) == 0:
                Repo.Merge("main");
                break;
            case "merge" when branch != "main":
                MergeBack(branch, deletes: isTopic || random.Next(3) == 0);
                break;
            case "cut" when hasLines && branch == "main":
                releases.Add(Repo.Commit().Answer("branch"));
                model.Forks[SemanticVersion.Parse($"{releases[^1].Split('/')[1]}.0")] = Repo.Head;
                break;
            case "release" when !(hasLines && isTopic):
                Release(random);
                break;
            default:
                model.Commit(random.Pick("fix", "fix", "docs", "feat", "feat", "feat!"));
                break;
        }
    }

    private void MergeBack(string branch, bool deletes)
    {
        Repo.Switch("main").Merge(branch);

        // Only a release keeps a line cut once its branch is gone.
        if (
            deletes
            && (
                topics.Remove(branch)
                || (Repo.Git($"tag --list v{branch.Split('/')[1]}.0").Length > 0 && releases.Remove(branch))
            )
        )
        {
            Repo.Do($"branch --delete {branch}");
        }
    }

    private void Release(Random random)
    {
        var build = SemanticVersion.Parse(Repo.Commit().Answer());
        var suggestion = Repo.Run("next-version").OrThrow();
        var next = suggestion.Output;
        Assert.True(SemanticVersion.Parse(next) >= build, Story($"{next} is below {build}"));
        if (suggestion.Errors.Contains("HEAD does not hold", StringComparison.Ordinal))
        {
            // Another branch has taken that minor or major, so only a person may step past it.
            Repo.Refuses("tag", 4).Prints($"tag {next}", $"v{next}");
        }

        Repo.Prints("tag", $"v{next}").Prints("tag", $"v{next}");
        model.AssertNotes($"v{next}");
        if (next.Contains("-rc", StringComparison.Ordinal) && random.Next(2) == 0)
        {
            var release = next.Split('-')[0];
            Repo.Prints("next --final", release).Prints($"tag {release}", $"v{release}");
            model.AssertNotes($"v{release}");
        }

        var check = Repo.Run("check");
        Assert.True(check.Code == 0, Story(check.Output));
    }

    private void AssertRising(string branch)
    {
        var rows = Repo.Json($"log {branch} -n 999 --branch {branch}").EnumerateArray().ToList();
        var versions = rows.ToDictionary(
            row => row.GetProperty("Sha").ToString(),
            row => SemanticVersion.Parse(row.GetProperty("SemVer").ToString())
        );
        var tagged = Repo.Git("rev-list --no-walk --tags").Split('\n');
        foreach (
            var (commit, parents) in rows.Select(row => (row.GetProperty("Sha").ToString(), row.GetProperty("Parents")))
                .Where(row => !tagged.Contains(row.Item1))
        )
        {
            foreach (
                var parent in parents
                    .EnumerateArray()
                    .Take(hasLines ? 1 : int.MaxValue)
                    .Select(id => versions[id.ToString()])
                    .Where(parent => parent >= versions[commit])
            )
            {
                Assert.Fail(
                    Story(
                        $"Seen from {branch}, {versions[commit]} follows "
                            + $"{parent}:\n{Repo.Answer($"log {branch} -n 999 --branch {branch}")}"
                    )
                );
            }
        }
    }

    private string Story(string failure) =>
        $"{failure}\n{File.ReadAllText(Repo.PathOf("version.yml"))}{string.Join(", ", steps)}";
}

using System.Globalization;

namespace GitSemver.Tests.History;

public class HeightTests : Scenario
{
    [Theory]
    [MemberData(nameof(Seeds), 24)]
    [Trait("Speed", "Slow")]
    public void The_base_and_the_height_are_exact_whatever_the_dates(int seed)
    {
        var random = new Random(seed);
        var history = new RandomHistory(random, 90);
        var majors = history
            .Commits.Where(_ => random.Next(12) == 0)
            .ToDictionary(commit => commit, commit => (random.Next(1, 9) * 100) + commit);
        foreach (var (commit, major) in majors)
        {
            history.Tag(commit, $"v{major}.0.0");
        }

        Repo.Import(history.ToString());
        using var versioner = new Versioner(Repo.Folder, new VersionerOptions { Engine = (GitEngine)(seed % 3) });
        Assert.All(history.Commits, commit =>
        {
            var reachable = history.Reached[commit].Where(majors.ContainsKey).ToList();
            var last = reachable
                .Where(tag => !reachable.Exists(other => other != tag && history.Reached[other].Contains(tag)))
                .ToList();
            var baseCommit = last.Count == 0 ? -1 : last.MaxBy(tag => majors[tag]);

            var expected =
                baseCommit < 0
                    ? $" {history.Reached[commit].Count}"
                    : $"v{majors[baseCommit]}.0.0 "
                        + $"{history.Reached[commit].Except(history.Reached[baseCommit]).Count()}";
            Assert.Equal(expected, versioner.Format("{Tag} {Height}", $"c{commit}"));
        });
    }

    [Theory]
    [MemberData(nameof(Seeds), 24)]
    [Trait("Speed", "Slow")]
    public void Where_tags_rise_every_build_is_above_its_parents(int seed)
    {
        var random = new Random(seed);
        var history = new RandomHistory(random, 90);
        var highest = new List<SemanticVersion>();
        var names = new HashSet<SemanticVersion>();
        foreach (var commit in history.Commits)
        {
            var behind = history.Parents[commit].Select(parent => highest[parent]).Max()
                ?? new SemanticVersion(1, 0, 0);
            var next = random.Pick(
                behind.NextPatch(),
                behind.NextPatch(),
                behind.NextMinor(),
                behind.NextMajor(),
                behind.NextPrerelease(),
                behind.NextPatch().NextMinor().WithPrerelease("rc.1")
            );
            highest.Add(random.Next(6) == 0 && names.Add(next) ? next : behind);
            if (highest[commit] != behind)
            {
                history.Tag(commit, Respelled(random, next));
            }
            else if (names.Contains(behind) && random.Next(12) == 0)
            {
                history.Tag(commit, $"v{behind.Major}.{behind.Minor}.x-{commit}");
            }
        }

        Repo.Import(history.ToString())
            .Settings(
                random.Pick("", "bump: minor"),
                random.Pick("", "policy: even-on-master", "policy: rc-tags"),
                random.Pick("", "branch-names: true")
            );
        using var versioner = new Versioner(
            Repo.Folder,
            new VersionerOptions { Branch = random.Pick("main", "topic"), Engine = GitEngine.LibGit2 }
        );
        var builds = history.Commits.Select(commit => versioner.GetVersion($"c{commit}")).ToList();

        Assert.All(history.Commits.Where(commit => !builds[commit].IsTagged), commit =>
            Assert.All(history.Parents[commit], parent =>
                Assert.True(
                    builds[commit].Version > builds[parent].Version,
                    $"c{commit} is {builds[commit]}, after {builds[parent]}"
                )
            )
        );
    }

    [Theory]
    [MemberData(nameof(Seeds), 10)]
    [Trait("Speed", "Slow")]
    public void A_shallow_clone_gives_the_version_of_the_full_one_or_refuses(int seed)
    {
        var random = new Random(seed);
        var history = new RandomHistory(random, 50);
        foreach (var commit in history.Commits.Where(_ => random.Next(5) == 0))
        {
            var (line, patch) = (commit / 10, commit % 10);
            string[] spellings =
            [
                $"v1.{line}.{patch}",
                $"v1.{line}.{patch}.rc1",
                $"v1.{line}.0.{patch}",
                $"v1.{line}.0{(char)('a' + patch)}",
                $"1.{line}",
            ];
            history.Tag(commit, random.Pick(spellings[0], random.Pick(spellings)));
        }

        var settings = random.Pick("", "bump: minor");
        var expected = Repo.Import(history.ToString()).Settings(settings).Answer();
        Assert.All([1, 3, 6, 10, 16, 50], depth =>
        {
            var outcome = Clone($"--depth {depth}").Settings(settings).Run($"--engine {random.Pick(Tool.Engines)}");
            Assert.True(
                outcome.Output == expected || (outcome.Code == 3 && outcome.Output.Length == 0 && depth < 50),
                outcome.ToString()
            );
        });
    }

    [Fact]
    public void The_height_is_what_rev_list_counts() =>
        Fixture("simple").Prints("--format {Height}", Repo.Git("rev-list --count v1.2.3..HEAD"));

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_long_history_needs_no_deep_stack(string engine) =>
        Assert.Equal(
            19_999,
            int.Parse(
                Repo.Import(Straight(20_000, tagged: 1)).Answer($"--format {{Height}} --engine {engine}"),
                CultureInfo.InvariantCulture
            )
        );

    [Fact]
    public void The_history_behind_the_last_tag_is_not_read()
    {
        using var versioner = new Versioner(Repo.Import(Straight(3000, tagged: 2950)).Folder);

        Assert.Equal(50, versioner.GetVersion().Height);
        Assert.InRange(versioner.Working.Open.Graph.CommitsRead, 50, 60);
    }

    private static string Respelled(Random random, SemanticVersion version) =>
        version.IsPrerelease
            ? random.Pick($"v{version}", $"v{version}".Replace('-', '.'))
            : random.Pick(
                $"v{version}",
                $"{version}.Final",
                $"v{version}.0",
                version.Patch.IsZero ? $"v{version.Major}.{version.Minor}" : $"{version}"
            );

    private static string Straight(int length, int tagged) =>
        string.Concat(
            Enumerable
                .Range(1, length)
                .Select(mark =>
                    $"commit refs/heads/main\nmark :{mark}\ncommitter T <t@example.invalid> {mark} +0000\ndata 0\n"
                )
        ) + $"reset refs/tags/v1.0.0\nfrom :{tagged}\n";
}

namespace GitSemver.Tests.Projects;

/// <summary>
/// References come and go at random, on branches too. The heights must be those of a plain, slow count.
/// </summary>
[Trait("Speed", "Slow")]
public class ReferenceSimulationTests : Scenario
{
    private static readonly string[] Names = ["A", "B", "C", "D"];

    [Theory]
    [MemberData(nameof(Seeds), 6)]
    public void Heights_never_fall_and_agree_with_a_plain_count(int seed)
    {
        var random = new Random(seed);
        Array.ForEach(Names, name => Repo.DotNet(name).Projects(name));
        Repo.CommitAll().Tag([.. Names.Select(name => $"{name}/v1.0.0")]).Branch("side");
        var heights = new int[Names.Length];
        for (var step = 0; step < 25; step++)
        {
            Work(random);
            var all = Repo.Switch("main").Json($"--all --engine {random.Pick(Tool.Engines)}");
            var now = Array.ConvertAll(Names, name => all.GetProperty(name).GetProperty("Height").GetInt32());
            Assert.All(now.Zip(heights), pair => Assert.True(pair.First >= pair.Second));
            heights = now;
        }

        var commits = Repo.Git("rev-list --parents A/v1.0.0..HEAD")
            .Split('\n')
            .Select(line => line.Split(' '))
            .ToList();
        Assert.Equal(Names.Select(name => commits.Count(ids => Counts(name, ids[0], ids[1..]))), heights);
        Assert.Equal(heights, Names.Select(name => Repo.Json($"-C {name}").GetProperty("Height").GetInt32()));
    }

    [Theory]
    [MemberData(nameof(Seeds), 4)]
    public void Each_releases_references_are_released(int seed)
    {
        var random = new Random(seed);
        Array.ForEach(Names, name => Repo.DotNet(name).Projects(name));
        Repo.CommitAll().Tag([.. Names.Select(name => $"{name}/v1.0.0")]).Branch("side");
        for (var round = 0; round < 8; round++)
        {
            Work(random);
            Work(random);
            var fixedOne = random.Pick(Names);
            Repo.Switch("main").Change($"{fixedOne}/file", "fix: it");
            var released = Repo.Json("tag --all --if-needed").EnumerateObject().Select(each => each.Name).ToList();
            var now = Repo.Json("--all");
            Assert.Contains(fixedOne, released);
            Assert.All(released.SelectMany(name => BuiltFrom(name, "HEAD")).Distinct(), name =>
                Assert.Equal("", now.GetProperty(name).GetProperty("Prerelease").GetString())
            );
        }
    }

    private void Work(Random random)
    {
        var branch = random.Pick("main", "side");
        var name = random.Pick(Names);
        Repo.Switch(branch);
        switch (random.Next(5))
        {
            case 0:
                Repo.Merge($"-X {random.Pick("ours", "theirs")} {(branch == "main" ? "side" : "main")}");
                break;
            case 1 or 2:
                Repo.DotNet(name, Names.Where(_ => random.Next(3) == 0)).CommitAll();
                break;
            default:
                Repo.Change($"{name}/file");
                break;
        }
    }

    private bool Counts(string project, string commit, string[] parents)
    {
        var folders = string.Join(' ', BuiltFrom(project, commit));
        return parents.All(parent => Repo.Git($"diff --name-only {parent} {commit} -- {folders}").Length > 0);
    }

    private List<string> BuiltFrom(string project, string commit)
    {
        List<string> folders = [project];
        for (var i = 0; i < folders.Count; i++)
        {
            var manifest = Repo.Git($"show {commit}:{folders[i]}/{folders[i]}.csproj");
            folders.AddRange(
                Names
                    .Where(name => manifest.Contains($"{name}.csproj", StringComparison.Ordinal))
                    .Except(folders)
                    .ToList()
            );
        }

        return folders;
    }
}

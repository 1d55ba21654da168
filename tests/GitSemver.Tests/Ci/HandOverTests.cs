namespace GitSemver.Tests.Ci;

/// <summary>
/// How each system gets the variables, with a branch name that would break out of any careless quoting.
/// </summary>
public class HandOverTests : Scenario
{
    private const string Branch = "a'b\"$(c);%0A|]é";

    private readonly string version;

    public HandOverTests() => version = Fixture("simple").Answer();

    [Fact]
    public void GitHub_appends_to_its_three_files()
    {
        Nowhere.Write("out", "earlier=no line end");
        Ci(
            "GITHUB_ACTIONS=true",
            $"GITHUB_OUTPUT={Nowhere.PathOf("out")}",
            $"GITHUB_ENV={Nowhere.PathOf("env")}",
            $"GITHUB_STEP_SUMMARY={Nowhere.PathOf("summary")}"
        );
        Assert.Equal(["earlier=no line end", $"Version={version}"], Lines("out")[..2]);
        Assert.Contains($"GITSEMVER_BRANCH={Branch}", Lines("env"));
        Assert.Contains(@"| Branch | a'b""$(c);%0A\|\]é |", Lines("summary"));
    }

    [Fact]
    public async Task Steps_that_append_at_once_lose_nothing()
    {
        var step = Repo.AsProcess(
            "ci",
            "BITBUCKET_BUILD_NUMBER=1",
            $"BITBUCKET_PIPELINES_VARIABLES_PATH={Nowhere.PathOf("shared")}"
        );
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => step.Run().OrThrow())));
        Assert.Equal(Enumerable.Repeat(Lines("shared")[..20], 4), Lines("shared").Chunk(20));
        Assert.Equal($"GITSEMVER_VERSION={version}", Lines("shared")[0]);
    }

    [Fact]
    public void GitLab_gets_a_bare_dotenv_file()
    {
        Ci("GITLAB_CI=true");
        var lines = Lines("../repo/gitsemver.env");
        Assert.Contains($"GITSEMVER_BRANCH={Branch}", lines);
        Assert.InRange(lines.Length, 1, 20);
        Assert.All(lines, line => Assert.Matches("^GITSEMVER_[A-Z0-9_]+=", line));
    }

    [Fact]
    public void Azure_gets_logging_commands() =>
        Assert.Superset(
            new HashSet<string>
            {
                "##vso[task.setvariable variable=GITSEMVER_BRANCH;isOutput=true]a'b\"$(c);%AZP250A|]é",
                $"##vso[build.updatebuildnumber]{version}",
            },
            Ci("TF_BUILD=True").ToHashSet()
        );

    [Fact]
    public void TeamCity_gets_service_messages() =>
        Assert.Superset(
            new HashSet<string>
            {
                "##teamcity[setParameter name='env.GITSEMVER_BRANCH' value='a|'b\"$(c);%0A|||]é']",
                $"##teamcity[buildNumber '{version}']",
            },
            Ci("TEAMCITY_VERSION=2025").ToHashSet()
        );

    [Fact]
    public void Jenkins_gets_a_properties_file_when_it_is_named()
    {
        Repo.Prints("ci --provider jenkins --branch é", version);
        Assert.Contains(@"GITSEMVER_BRANCH=\u00e9", Lines("../repo/gitsemver.properties"));
    }

    [UnixFact]
    public void CircleCi_gets_exports_that_a_shell_reads_back()
    {
        Ci("CIRCLECI=true", $"BASH_ENV={Nowhere.PathOf("env")}");
        Assert.Equal(
            Branch,
            new Command("sh", Nowhere.Folder, "-c", ". ./env; printenv GITSEMVER_BRANCH").Run().Output
        );
    }

    [UnixFact]
    public void Buildkites_agent_gets_no_empty_value()
    {
        Repo.Tag("v2.0.0");
        Ci("BUILDKITE=true", Recording("buildkite-agent"));
        Assert.Contains($"<meta-data><set><GITSEMVER_BRANCH><{Branch}>", Lines("calls"));
        Assert.DoesNotContain(Lines("calls"), call => call.Contains("PRERELEASE", StringComparison.Ordinal));
    }

    [UnixFact]
    public void AppVeyors_agent_gets_a_unique_build_number()
    {
        Ci("APPVEYOR=True", "APPVEYOR_BUILD_NUMBER=12", Recording("appveyor"));
        Assert.Contains($"<SetVariable><-Name><GITSEMVER_BRANCH><-Value><{Branch}>", Lines("calls"));
        Assert.Equal($"<UpdateBuild><-Version><{version}.build.12>", Lines("calls")[^1]);
    }

    [Theory]
    [InlineData("github", "GITHUB_OUTPUT is not set")]
    [InlineData("buildkite", "buildkite-agent is not on PATH")]
    [InlineData("travis", "github, gitlab")]
    public void With_nowhere_to_put_them_it_says_so(string provider, string words) =>
        Repo.Run($"ci --provider {provider}", Tool.NoGit).IsError(2, words);

    private string[] Ci(params string[] variables) =>
        Repo.Run("ci", [.. variables, $"GITSEMVER_BRANCH={Branch}"]).OrThrow().Lines;

    private string[] Lines(string file) => File.ReadAllLines(Nowhere.PathOf(file));

    private string Recording(string agent) =>
        PathWith(agent, $"{{ printf '<%s>' \"$@\"; echo; }} >>'{Nowhere.PathOf("calls")}'");
}

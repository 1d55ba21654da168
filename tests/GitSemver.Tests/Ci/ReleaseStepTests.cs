namespace GitSemver.Tests.Ci;

/// <summary>One step that versions and releases.</summary>
public class ReleaseStepTests : Scenario
{
    private readonly Repo remote;

    public ReleaseStepTests() => remote = Clone("--bare", Repo.Commit().Tag("v1.2.3").Commit("feat: search"));

    [Fact]
    public void A_release_and_its_rerun_hand_on_the_same()
    {
        foreach (var job in (Repo[])[Clone("--depth 1 --no-tags", remote), Clone("--depth 1 --no-tags", remote)])
        {
            var outputs = OnGitHub(job, "main", "1.3.0");

            Assert.Equal(("true", "v1.3.0", "true"), (outputs["Released"], outputs["Tag"], outputs["IsTagged"]));
            Assert.Contains("- search", File.ReadAllText(outputs["NotesFile"]));
            Assert.Contains("GITSEMVER_RELEASED=true", File.ReadAllLines(Nowhere.PathOf("env")));
            Assert.StartsWith("## v1.3.0", File.ReadAllText(Nowhere.PathOf("summary")));
            Assert.Empty(job.Git("status --short"));
        }

        Assert.Equal("v1.2.3\nv1.3.0", remote.Git("tag"));
    }

    [Fact]
    public void Long_notes_lose_whole_entries_and_say_how_many()
    {
        var job = Clone(from: remote);
        var footer = $"BREAKING CHANGE: see\n\n```\n{string.Concat(Enumerable.Repeat("##[error]code\n", 1000))}```";
        Enumerable.Range(0, 6).ToList().ForEach(number => job.Commit($"fix: number {number}\n\n{footer}"));

        var notes = File.ReadAllText(OnGitHub(job, "main", "2.0.0")["NotesFile"]);

        Assert.InRange(notes.Length, 90_000, 125_000);
        Assert.DoesNotContain("##[", notes);
        var left = 7 - notes.Split('\n').Count(line => line.StartsWith("- ", StringComparison.Ordinal));
        Assert.EndsWith($"</pre>\n\n...and {left} more. `git semver notes` lists them all.\n", notes);
    }

    [Fact]
    public void With_nothing_to_release_it_succeeds_and_says_why()
    {
        var job = Clone(from: remote).Start("_a_");

        var outputs = OnGitHub(job, "_a_", $"1.2.4-alpha.0.1+g{job.Head[..7]}");

        Assert.Equal(("false", ""), (outputs["Released"], outputs["NotesFile"]));
        Assert.Contains(@"\_a\_ is a topic branch", File.ReadAllText(Nowhere.PathOf("summary")));
    }

    [Fact]
    public void A_refusal_fails_the_step_and_is_shown()
    {
        var job = Clone(from: remote).Tag("v7.0.0").Commit("fix: a");

        job.Run("ci --release", GitHub("main")).IsError(4, "v7.0.0");
        Assert.Contains("v7.0.0", File.ReadAllText(Nowhere.PathOf("summary")));
    }

    [Fact]
    public void GitLab_gets_twenty_variables_and_notes_that_can_be_an_artifact()
    {
        var job = Clone(from: remote).Detach();

        job.Prints("ci --release", "1.3.0", "GITLAB_CI=true", "CI_COMMIT_BRANCH=main");

        var report = File.ReadAllLines(job.PathOf("gitsemver.env"));
        Assert.Equal(20, report.Length);
        Assert.Contains("GITSEMVER_NOTES_FILE=gitsemver-notes.md", report);
        Assert.Contains("search", File.ReadAllText(job.PathOf("gitsemver-notes.md")));
    }

    [UnixFact]
    public void The_manuals_line_for_a_GitLab_token_writes_it_nowhere()
    {
        var line = Checkout.Read("docs/guides/pipeline.md").Split("gitlab-token -->\n```sh\n")[1].Split('\n')[0];
        var target = Clone("--bare", remote);
        Nowhere.Write("config", $"[url \"{target.Folder}\"]\ninsteadOf = https://oauth2:secret@host.invalid/app.git\n");
        var job = Clone(from: remote);
        string[] variables = ["RELEASE_TOKEN=secret", "CI_SERVER_HOST=host.invalid", "CI_PROJECT_PATH=app"];
        var script = $"export GIT_CONFIG_GLOBAL='{Nowhere.PathOf("config")}'\n{line}\nexec \"$@\"";

        job.AsProcess("ci --release --provider gitlab", variables).Under("sh", "-c", script, "sh").Run().OrThrow();

        Assert.Equal(("v1.2.3\nv1.3.0", "v1.2.3"), (target.Git("tag"), remote.Git("tag")));
        Assert.DoesNotContain("secret", job.Read(".git/config"));
    }

    [Theory]
    [InlineData("ci --release", "No CI system")]
    [InlineData("ci --release --provider gitlab --override 2.0.0", "--override")]
    public void What_could_not_be_handed_on_is_not_released(string line, string words)
    {
        Clone(from: remote).Refuses(line, 2, words);

        Assert.Equal("v1.2.3", remote.Git("tag"));
    }

    private string[] GitHub(string branch) =>
        [
            "GITHUB_ACTIONS=true",
            $"GITHUB_REF=refs/heads/{branch}",
            $"GITHUB_OUTPUT={Nowhere.Write("output", "").PathOf("output")}",
            $"GITHUB_ENV={Nowhere.Write("env", "").PathOf("env")}",
            $"GITHUB_STEP_SUMMARY={Nowhere.Write("summary", "").PathOf("summary")}",
            $"RUNNER_TEMP={Nowhere.Folder}",
        ];

    private Dictionary<string, string> OnGitHub(Repo job, string branch, string version)
    {
        job.Prints("ci --fetch --release", version, GitHub(branch));
        var pairs = File.ReadAllLines(Nowhere.PathOf("output")).Select(line => line.Split('=', 2));
        return pairs.ToDictionary(pair => pair[0], pair => pair[1]);
    }
}

using System.Text.RegularExpressions;

namespace GitSemver.Platform.Tests;

/// <summary>
/// Runs the manual's own workflows under act and gitlab-ci-local, against a bare repository in a folder. Stand-ins note
/// what would be published. The runners see no network but the loopback.
/// </summary>
public class WorkflowTests : PlatformTest
{
    private const string Download = "OWNER/GitSemver/releases/download/v0.1.0";

    private static readonly string[] Guides = ["pipeline", "pull-requests", "release-pull-request"];

    private readonly Repo tools;
    private int jobs;

    public WorkflowTests() => tools = new Repo(Scratch.Folder("tools"));

    private string Site => $"file://{tools.PathOf("site")}";

    [ReleaseFact]
    public void On_GitHub()
    {
        Repo.Write(".github/workflows/release.yml", ForAct("github"));

        Story(Act, "v", makesReleases: true);
    }

    [ReleaseFact]
    public void A_monorepo_on_GitHub()
    {
        Repo.Write(".github/workflows/release.yml", ForAct("monorepo"))
            .Write("app/version.yml", "paths: [.]\ntag-prefix: app/v\n")
            .Write("quiet/version.yml", "paths: [.]\ntag-prefix: quiet/v\n")
            .Write("aid/version.yml", "paths: [.]\ntag-prefix: aid/v\n")
            .Do("add .")
            .Commit()
            .Tag("app/v1.2.3", "quiet/v1.0.0", "aid/v1.0.0")
            .Change("aid/unpackable", "fix: not packable");

        Story(Act, "app/v", makesReleases: true);
    }

    [ReleaseFact]
    public void On_GitLab()
    {
        Repo.Write(".gitlab-ci.yml", Workflow("gitlab"));

        Story(GitLabCiLocal, "v", makesReleases: false);
    }

    [ReleaseFact]
    public void A_proposal_on_GitHub()
    {
        Repo.Write(".github/workflows/release.yml", ForAct("github-proposal"));

        var noted = ProposalStory(Act);

        Assert.Equal(["create chore(release): 1.2.4", "edit chore(release): 1.3.0", "v1.3.0 search "], noted);
    }

    [ReleaseFact]
    public void A_proposal_on_GitLab()
    {
        Repo.Write(".gitlab-ci.yml", Workflow("gitlab-proposal"));

        var noted = ProposalStory(GitLabCiLocal);

        Assert.Equal(["merge_request.create", "merge_request.create"], noted);
    }

    [ReleaseFact]
    public void The_GitHub_workflows_pass_actionlint() =>
        Assert.All((string[])["github", "monorepo", "pull-request", "github-proposal"], name =>
        {
            tools.Write($"{name}.yml", Workflow(name));

            // GitHub's key is newer than the linter.
            string[] arguments = ["-ignore", "unexpected key \"queue\"", $"{name}.yml"];
            new Command("actionlint", tools.Folder, arguments).Run().OrThrow();
        });

    private static string Workflow(string name) =>
        Regex
            .Match(
                string.Concat(Guides.Select(guide => Checkout.Read($"docs/guides/{guide}.md"))),
                $"<!-- workflow: {name} -->\n```yaml\n(.*?)```",
                RegexOptions.Singleline
            )
            .Groups[1]
            .Value;

    /// <summary>act runs one job at a time, and refuses GitHub's newer key for waiting runs.</summary>
    private static string ForAct(string name) => Regex.Replace(Workflow(name), "  queue: max.*\n", "");

    private static Outcome Isolated(Command command) =>
        command
            .Under("unshare", "--map-root-user", "--net", "sh", "-c", "ip link set lo up && exec \"$@\"", "sh")
            .Run();

    /// <summary>A failed publish, its rerun, a push with nothing to release, a topic, and a hotfix.</summary>
    private void Story(Func<Repo, Command> runner, string prefix, bool makesReleases)
    {
        InstallStandIns();
        List<string> expected = [];
        void AssertPublished(string? version = null, string latest = "")
        {
            expected.AddRange(version is null ? [] : [$"push {version}.nupkg", $"push {version}.snupkg"]);
            expected.AddRange(version is null || !makesReleases ? [] : [$"{prefix}{version} search --latest={latest}"]);
            Assert.Equal(expected, File.ReadAllLines(tools.PathOf("published")));
        }

        Repo.Do("add .").Commit().Branch("1.2.x").Change("app/search", "feat: search");
        var origin = Repo.Clone(Path.Combine(Scratch.Root, "origin.git"), "--bare");
        Outcome Job(string branch)
        {
            Repo.Do($"push --quiet '{origin.Folder}' {branch}");
            return RunJob(runner, origin, branch);
        }

        tools.Write("feed-is-down", "");
        var failed = Job("main");
        Assert.True(failed.Code != 0 && origin.Git("tag --points-at main").Length > 0, failed.ToString());
        var tags = origin.Git("show-ref --tags");

        File.Delete(tools.PathOf("feed-is-down"));
        Job("main").OrThrow();
        AssertPublished("1.3.0", latest: "true");

        Repo.Change("app/readme", "docs: words");
        Job("main").OrThrow();
        Repo.Start("topic").Change("app/half", "feat: half done");
        Job("topic").OrThrow();
        AssertPublished();
        Assert.Equal(tags, origin.Git("show-ref --tags"));

        Repo.Switch("1.2.x").Do("rm -r --quiet --ignore-unmatch aid").Change("app/old", "fix: the old search");
        Job("1.2.x").OrThrow();
        AssertPublished("1.2.4", latest: "false");
    }

    /// <summary>A proposal, its update, and its merge, where no job may push to main. Gives what was noted.</summary>
    private string[] ProposalStory(Func<Repo, Command> runner)
    {
        InstallStandIns();
        Repo.Write("version.yml", "release-pull-request: true\n").Do("add .").Commit().Change("old", "fix: old");
        var origin = Repo.Clone(Path.Combine(Scratch.Root, "origin.git"), "--bare");
        origin.Do("config receive.advertisePushOptions true");
        origin.WriteScript(
            "hooks/pre-receive",
            $"""
            ! grep -q refs/heads/main || exit 1
            [ -z "$GIT_PUSH_OPTION_0" ] || echo "$GIT_PUSH_OPTION_0" >>'{tools.PathOf("published")}'
            """
        );
        string TagsAfterJob()
        {
            origin.Do($"fetch --quiet '{Repo.Folder}' main:main");
            RunJob(runner, origin, "main").OrThrow();
            return origin.Git("tag --points-at main");
        }

        Assert.Empty(TagsAfterJob());
        Repo.Change("search", "feat: search");
        Assert.Empty(TagsAfterJob());
        Repo.Do($"fetch --quiet '{origin.Folder}' gitsemver/main").Do("merge --squash FETCH_HEAD").Commit("Release");
        Assert.Equal("v1.3.0", TagsAfterJob());
        return File.ReadAllLines(tools.PathOf("published"));
    }

    private Outcome RunJob(Func<Repo, Command> runner, Repo origin, string branch)
    {
        var job = origin.Clone(Path.Combine(Scratch.Root, $"job{++jobs}"), $"--branch {branch}");
        var path = $"PATH={tools.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
        return Isolated(runner(job).With(path, $"HOME={Scratch.Folder("home")}"));
    }

    private Command Act(Repo job) =>
        new Command(
            "act",
            job.Folder,
            [
                .. Command.Words("push -P ubuntu-latest=-self-hosted --no-cache-server --action-offline-mode"),
                "--container-daemon-socket=-",
                $"--local-repository={Site}/OWNER/GitSemver@v0.1.0={tools.PathOf("action")}",
                $"--local-repository={Site}/actions/setup-dotnet@v6={tools.PathOf("setup-dotnet")}",
                $"--local-repository={Site}/NuGet/login@v1={tools.PathOf("login")}",
                $"--env=GITHUB_SERVER_URL={Site}",
            ]
        ).With("ACT_DISABLE_VERSION_CHECK=1");

    private Command GitLabCiLocal(Repo job)
    {
        Executables.Copy(Release.Native(Scratch.Folder("native")), tools.PathOf("bin/git-semver"));
        const string Options = "--shell-isolation --variable GITLAB_CI=true --variable NUGET_KEY=key";
        return new Command("gitlab-ci-local", job.Folder, Command.Words(Options));
    }

    private void InstallStandIns()
    {
        Scratch.Copy(Release.Folder!, tools.In($"site/{Download}").Folder);
        tools
            .Write("action/action.yml", Checkout.Read("action.yml"))
            .Write("action/eng/action", Checkout.Read("eng/action"))
            .Write("setup-dotnet/action.yml", "runs: {using: composite, steps: [{run: exit, shell: sh}]}\n")
            .Write(
                "login/action.yml",
                """
                inputs: {user: {description: user}}
                outputs: {NUGET_API_KEY: {description: key, value: key}}
                runs: {using: composite, steps: [{run: exit, shell: sh}]}
                """
            );
        Script(
            "dotnet",
            """
            case $1 in
              pack)
                [ -d "$2" ] && folder=$2 || folder=.
                [ ! -e "$folder/unpackable" ] || exit 0
                for output; do :; done
                version=$(git semver -C "$folder") && mkdir -p "$output" &&
                  touch "$output/$version.nupkg" "$output/$version.snupkg" ;;
              nuget)
                [ ! -e "$tools/feed-is-down" ] && [ -e "$3" ] && [ "$7" = key ] &&
                  echo "push ${3##*/}" >>"$tools/published" ;;
            esac
            """
        );
        Script(
            "gh",
            """
            case "$1 $2" in
              'pr list') [ ! -e "$tools/published" ] || echo 7 ;;
              'pr create') echo "create $8" >>"$tools/published" ;;
              'pr edit') echo "edit $5" >>"$tools/published" ;;
              'release create') ! grep -q search "$5" || echo "$3 search $6" >>"$tools/published" ;;
              *) exit 1 ;;
            esac
            """
        );
    }

    private void Script(string name, string text) =>
        tools.WriteScript($"bin/{name}", $"tools='{tools.Folder}'\n{text}");
}

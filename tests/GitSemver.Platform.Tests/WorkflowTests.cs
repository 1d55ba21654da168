using System.Text.RegularExpressions;

namespace GitSemver.Platform.Tests;

/// <summary>
/// Runs the manual's own workflows under act and gitlab-ci-local, against a bare repository in a folder. Stand-ins note
/// what would be published. The runners see no network but the loopback.
/// </summary>
public class WorkflowTests : PlatformTest
{
    private const string Download = "OWNER/GitSemver/releases/download/v0.1.0";

    private readonly Repo tools;
    private int jobs;

    public WorkflowTests() => tools = new Repo(Scratch.Folder("tools"));

    private string Site => $"file://{tools.PathOf("site")}";

    [ReleaseFact]
    public void On_GitHub()
    {
        Repo.Write(".github/workflows/release.yml", Workflow("github"));

        Story(Act, "push 1.3.0", "release v1.3.0 with search");
    }

    [ReleaseFact]
    public void A_monorepo_on_GitHub()
    {
        Repo.Write(".github/workflows/release.yml", Workflow("monorepo"))
            .Write("app/version.yml", "paths: [.]\ntag-prefix: app/v\n")
            .Write("quiet/version.yml", "paths: [.]\ntag-prefix: quiet/v\n")
            .Do("add .")
            .Commit()
            .Tag("app/v1.2.3", "quiet/v1.0.0");

        Story(Act, "push 1.3.0", "release app/v1.3.0 with search");
    }

    [ReleaseFact]
    public void On_GitLab()
    {
        Repo.Write(".gitlab-ci.yml", Workflow("gitlab"));

        Story(GitLabCiLocal, "push 1.3.0");
    }

    [ReleaseFact]
    public void The_GitHub_workflows_pass_actionlint() =>
        Assert.All((string[])["github", "monorepo", "pull-request"], name =>
            new Command("actionlint", tools.Write($"{name}.yml", Workflow(name)).Folder, $"{name}.yml").Run().OrThrow()
        );

    private static string Workflow(string name) =>
        Regex
            .Match(
                Checkout.Read("docs/guides/pipeline.md") + Checkout.Read("docs/guides/pull-requests.md"),
                $"<!-- workflow: {name} -->\n```yaml\n(.*?)```",
                RegexOptions.Singleline
            )
            .Groups[1]
            .Value;

    private static Outcome Isolated(Command command) =>
        command
            .Under("unshare", "--map-root-user", "--net", "sh", "-c", "ip link set lo up && exec \"$@\"", "sh")
            .Run();

    /// <summary>A failed publish, its rerun, a push with nothing to release, and a topic branch.</summary>
    private void Story(Func<Repo, Command> runner, params string[] published)
    {
        InstallStandIns();
        Repo.Do("add .").Change("app/search", "feat: search");
        var origin = Repo.Clone(Path.Combine(Scratch.Root, "origin.git"), "--bare");
        Outcome Job(string branch)
        {
            Repo.Do($"push --quiet '{origin.Folder}' {branch}");
            var job = origin.Clone(Path.Combine(Scratch.Root, $"job{++jobs}"), $"--branch {branch}");
            var path = $"PATH={tools.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
            return Isolated(runner(job).With(path, $"HOME={Scratch.Folder("home")}"));
        }

        tools.Write("feed-is-down", "");
        var failed = Job("main");
        Assert.True(failed.Code != 0 && origin.Git("tag --points-at main").Length > 0, failed.ToString());
        var tags = origin.Git("show-ref --tags");

        File.Delete(tools.PathOf("feed-is-down"));
        Job("main").OrThrow();
        Assert.Equal(published, File.ReadAllLines(tools.PathOf("published")));

        Repo.Change("app/readme", "docs: words");
        Job("main").OrThrow();
        Repo.Start("topic").Change("app/half", "feat: half done");
        Job("topic").OrThrow();
        Assert.Equal(published, File.ReadAllLines(tools.PathOf("published")));
        Assert.Equal(tags, origin.Git("show-ref --tags"));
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
                $"--env=GITHUB_SERVER_URL={Site}",
            ]
        ).With("ACT_DISABLE_VERSION_CHECK=1");

    private Command GitLabCiLocal(Repo job)
    {
        Executables.Copy(Release.Native(Scratch.Folder("native")), tools.PathOf("bin/git-semver"));
        return new Command("gitlab-ci-local", job.Folder, "--shell-isolation", "--variable", "GITLAB_CI=true");
    }

    private void InstallStandIns()
    {
        Scratch.Copy(Release.Folder!, tools.In($"site/{Download}").Folder);
        tools
            .Write("action/action.yml", Checkout.Read("action.yml"))
            .Write("action/eng/action", Checkout.Read("eng/action"))
            .Write("setup-dotnet/action.yml", "runs: {using: composite, steps: [{run: exit, shell: sh}]}\n");
        Script(
            "dotnet",
            """
            case $1 in
              pack) [ -d "$2" ] && folder=$2; git semver -C "${folder:-.}" >"$tools/packed" ;;
              nuget) [ ! -e "$tools/feed-is-down" ] && echo "push $(cat "$tools/packed")" >>"$tools/published" ;;
            esac
            """
        );
        Script("gh", """[ "$2" = create ] && echo "release $3 with $(grep -o search "$5")" >>"$tools/published" """);
    }

    private void Script(string name, string text) =>
        tools.WriteScript($"bin/{name}", $"tools='{tools.Folder}'\n{text}");
}

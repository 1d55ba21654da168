using System.Text.Json;
using GitSemver.Tests.Projects;

namespace GitSemver.Tests.Releasing;

/// <summary>
/// People push to a protected main, edit the open proposal, and merge it in all three ways, while jobs run on time,
/// late, or are killed. Every other seed is a monorepo, in which b depends on a.
/// </summary>
[Trait("Speed", "Slow")]
public class ProposalSimulationTests : Scenario
{
    private const string Branch = "gitsemver/main";

    private readonly List<string> changes = [];
    private readonly List<string> remarks = [];
    private Random random = new(0);
    private string[] folders = [];
    private Repo remote = null!;

    private string All => folders.Length > 1 ? "--all" : "";

    private bool IsProposalOpen => remote.Git($"branch --list {Branch}").Length > 0 && !IsMerged;

    private bool IsMerged { get; set; }

    [UnixTheory]
    [MemberData(nameof(Seeds), 4)]
    public void Every_change_is_released_as_it_was_approved(int seed)
    {
        random = new Random(seed);
        Start(isMonorepo: seed % 2 == 0);
        for (var step = 0; step < 14; step++)
        {
            random.Pick<Action>(Push, Push, Push, Edit, MergeProposal, MergeProposal)();
            random.Pick<Action>(Job, Job, Job, LateJob, KilledJob)();
        }

        for (Job(); IsProposalOpen; Job())
        {
            MergeProposal();
        }

        Assert.False(File.Exists(remote.PathOf("refused")), "A job pushed to main.");
        var notes = remote.Git("tag --list --format=%(contents)");
        var changelogs = string.Concat(folders.Select(folder => remote.Git($"show main:{folder}CHANGELOG.md")));
        Assert.All(remarks, remark => Assert.All([notes, changelogs], text => Assert.Contains(remark, text)));
        Assert.All(changes, file => Assert.Contains(file, remote.Git($"ls-tree -r --name-only {LastTagOf(file)}")));
        Assert.All(remote.Git("tag").Split('\n'), AssertFilesAgree);
    }

    private static string PrefixOf(string folder) => $"{folder}v";

    private string FolderOf(string name) => folders.First(folder => name.StartsWith(folder, StringComparison.Ordinal));

    private string LastTagOf(string file) =>
        remote.Git($"tag --list {PrefixOf(FolderOf(file))}* --sort=-version:refname").Split('\n')[0];

    private void AssertFilesAgree(string tag)
    {
        var folder = FolderOf(tag);
        var manifest = JsonElement.Parse(remote.Git($"show {tag}:{folder}package.json"));

        Assert.Equal(tag, PrefixOf(folder) + manifest.GetProperty("version"));
        Assert.StartsWith($"## {tag} ", remote.Git($"show {tag}:{folder}CHANGELOG.md"), StringComparison.Ordinal);
    }

    private void Start(bool isMonorepo)
    {
        folders = isMonorepo ? ["packages/a/", "packages/b/"] : [""];
        Repo.Settings("release-pull-request: true").Write("package.json", """{ "name": "a", "version": "1.0.0" }""");
        if (isMonorepo)
        {
            Repo.Workspace().Npm("a", "1.0.0").Npm("b", "1.0.0", "\"dependencies\": { \"a\": \"^1.0.0\" }");
            Repo.Projects("packages/a", "packages/b");
        }

        Array.ForEach(folders, folder => Repo.Write($"{folder}CHANGELOG.md", $"## {PrefixOf(folder)}1.0.0 (first)\n"));
        Repo.CommitAll().Tag([.. folders.Select(folder => PrefixOf(folder) + "1.0.0")]);
        remote = Clone("--bare").Do("config receive.advertisePushOptions true");
        remote.WriteScript(
            "hooks/pre-receive",
            """if grep -q ' refs/heads/main$' && [ "$GIT_PUSH_OPTION_0" != forge ]; then : >refused; exit 1; fi"""
        );
        Repo.Do($"remote add origin '{remote.Folder}'");
    }

    private void Push()
    {
        changes.Add($"{random.Pick(folders)}change{changes.Count + 1}");
        Repo.Change(changes[^1], $"{random.Pick("fix", "fix", "feat", "feat!")}: change{changes.Count}");
        Repo.Do("push --quiet --push-option=forge origin main");
    }

    private void Edit()
    {
        if (!IsProposalOpen)
        {
            return;
        }

        Repo.Do("fetch --quiet origin").Detach($"origin/{Branch}");
        var file = Repo.Git("diff --name-only main...HEAD -- *CHANGELOG.md").Split('\n')[0];
        remarks.Add($"Remark number {remarks.Count + 1}.");
        var text = Repo.Read(file);
        Repo.Write(file, text.Insert(text.IndexOf("\n## ", StringComparison.Ordinal), $"\n{remarks[^1]}\n"));
        Repo.CommitAll("docs: a remark").Do($"push --quiet origin HEAD:{Branch}").Switch("main");
    }

    private void MergeProposal()
    {
        if (!IsProposalOpen)
        {
            return;
        }

        Repo.Do("fetch --quiet origin");
        _ = random.Next(3) switch
        {
            0 => Repo.Merge($"origin/{Branch}"),
            1 => Repo.Do($"merge --quiet --squash origin/{Branch}").Commit("Ship it (#7)"),
            _ => Repo.Do($"cherry-pick main..origin/{Branch}"),
        };
        Repo.Do("push --quiet --push-option=forge origin main");
        IsMerged = true;
        if (random.Next(2) == 0)
        {
            remote.Do($"branch --delete --force {Branch}");
        }
    }

    private void Job() => Run(Clone(from: remote));

    /// <summary>It was started by an earlier push, and its clone is older than the newest job's work.</summary>
    private void LateJob()
    {
        var late = Clone(from: remote);
        Push();
        Job();
        Run(late.Do("fetch --quiet --tags"));
    }

    private void KilledJob()
    {
        var job = Clone(from: remote);
        var path = FakeGit($"""case "$*" in *push*) {random.Pick(":", "git \"$@\"")}; kill -9 $PPID; exit ;; esac""");
        Watch(() => Array.ForEach(Lines(), line => job.AsProcess(line, path).Run()));
        Run(job);
    }

    private string[] Lines() => [$"tag --push --if-needed --resume {All}", $"prepare --push --if-needed {All}"];

    private void Run(Repo job) =>
        Watch(() => Assert.All(Lines().Select(line => job.Run(line)), run => Assert.True(run.Code < 2, $"{run}")));

    /// <summary>A new commit on the proposal's branch opens a new pull request.</summary>
    private void Watch(Action work)
    {
        var before = remote.Git($"for-each-ref refs/heads/{Branch}");
        work();
        IsMerged &= remote.Git($"for-each-ref refs/heads/{Branch}") == before;
    }
}

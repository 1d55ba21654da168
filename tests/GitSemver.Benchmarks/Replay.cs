using System.Text.Json;
using System.Text.RegularExpressions;

namespace GitSemver.Benchmarks;

/// <summary>Asks next-version at each of a repository's real releases, and holds it to what people chose.</summary>
/// <param name="program">The binary.</param>
/// <param name="config">The settings; null for the prefix that init finds, and the usual listings.</param>
/// <param name="readsSource">Whether those default settings have api-source in place of the listings.</param>
internal sealed class Replay(string program, FileInfo? config, bool readsSource)
{
    private const int Releases = 30;
    private const string UsualFiles = "api-files: ['PublicAPI.*.txt', '*.api', '*.approved.*', '*.verified.txt']";

    private static readonly string[] Bumps = ["patch", "minor", "major"];

    public void Run(IEnumerable<DirectoryInfo> repositories)
    {
        Console.WriteLine("| Repository | Releases | Exact | Too low | Major, but was not | Exact by messages alone |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        List<Verdict> all = [];
        foreach (var repository in repositories)
        {
            var verdicts = VerdictsOf(repository);
            PrintRow(repository.Name, verdicts);
            all.AddRange(verdicts);
        }

        PrintRow("All", all);
    }

    private static void PrintRow(string name, List<Verdict> verdicts) =>
        Console.WriteLine(
            $"| {name} | {verdicts.Count} | {verdicts.Count(verdict => verdict.Said == verdict.Real)} | "
                + $"{verdicts.Count(verdict => verdict.Said < verdict.Real)} | "
                + $"{verdicts.Count(verdict => verdict.Said > verdict.Real && Bumps[verdict.Said] == "major")} | "
                + $"{verdicts.Count(verdict => verdict.ByMessages == verdict.Real)} |"
        );

    /// <summary>An index into <see cref="Bumps"/>.</summary>
    private static int BumpBetween(Version last, Version next) =>
        (next.Major > last.Major, next.Minor > last.Minor) switch
        {
            (true, _) => 2,
            (_, true) => 1,
            _ => 0,
        };

    private static string WithoutApi(string settings) =>
        Regex.Replace(settings, @"^api-(?:files|source):.*(?:\n[ -].*)*", "", RegexOptions.Multiline);

    private static Version VersionIn(JsonElement answer) => Version.Parse(answer.GetProperty("Version").GetString()!);

    private static List<string> MembersIn(JsonElement answer, string side) =>
        answer.TryGetProperty("Api", out var api)
            ? [.. api.GetProperty(side).EnumerateArray().Select(member => member.GetString()!)]
            : [];

    private List<Verdict> VerdictsOf(DirectoryInfo repository)
    {
        using var scratch = new Scratch();
        var repo = new Repo(repository.FullName).Clone(Path.Combine(scratch.Root, "clone"), "--shared -n");
        var api = readsSource ? "api-source: true" : UsualFiles;
        var settings = config is null ? $"{PrefixOf(repo)}\n{api}" : File.ReadAllText(config.FullName);
        repo.Write("api.yml", settings).Write("messages.yml", WithoutApi(settings));
        var releases = Ask(repo, "list")
            .EnumerateArray()
            .Where(tag => Version.TryParse(tag.GetProperty("Version").GetString(), out _))
            .Select(tag => (Name: tag.GetProperty("Tag").GetString()!, Version: VersionIn(tag)))
            .Select(tag => new Tag(tag.Name, tag.Version, repo.Id(tag.Name)))
            .DistinctBy(tag => tag.Version)
            .ToList();
        var empty = repo.Git($"commit-tree -m empty {repo.Git("mktree")}");
        List<Verdict> verdicts = [];
        foreach (var release in releases.TakeLast(Releases))
        {
            if (VerdictOf(repo, release, releases, empty) is { } verdict)
            {
                verdicts.Add(verdict);
            }
        }

        return verdicts;
    }

    private string? PrefixOf(Repo repo) =>
        new Command(program, repo.Folder, "init", "--dry-run")
            .Run()
            .Lines.FirstOrDefault(line => line.StartsWith("tag-prefix:", StringComparison.Ordinal));

    /// <summary>Null where the release before it had no API to read, or there was none.</summary>
    private Verdict? VerdictOf(Repo repo, Tag release, List<Tag> releases, string emptyCommit)
    {
        var held = repo.Git($"rev-list {release.Commit}").Split('\n')[1..].ToHashSet();
        if (releases.FindLast(tag => tag.Version < release.Version && held.Contains(tag.Commit)) is not { } last)
        {
            return null;
        }

        // Any other tag could give the answer away, a prerelease above all.
        repo.Do("update-ref --stdin", repo.Git("for-each-ref '--format=delete %(refname)' refs/tags") + "\n");
        repo.Do($"tag {last.Name} {last.Commit}").Do($"update-ref --no-deref HEAD {last.Commit}");
        if (!HasApi(repo, last, emptyCommit))
        {
            return null;
        }

        var answer = Ask(repo.Do($"update-ref --no-deref HEAD {release.Commit}"), "next-version");
        var verdict = new Verdict(
            BumpBetween(last.Version, release.Version),
            BumpBetween(last.Version, VersionIn(answer)),
            BumpBetween(last.Version, VersionIn(Ask(repo, "next-version", "messages.yml")))
        );
        if (verdict.Said != verdict.Real)
        {
            var members = MembersIn(answer, "Removed") is [_, ..] removed ? removed : MembersIn(answer, "Added");
            Console.Error.WriteLine(
                $"{last.Name} to {release.Name} was called {Bumps[verdict.Said]}, for {members.Count} members."
                    + string.Concat(members.Take(5).Select(member => $"\n  {member}"))
            );
        }

        return verdict;
    }

    /// <summary>To list all of a source's members would take most of the time, and check tells sooner.</summary>
    private bool HasApi(Repo repo, Tag head, string emptyCommit) =>
        readsSource
            ? !new Command(program, repo.Folder, "check", "--config", "api.yml").Run().Output.Contains("[api-source]")
            : MembersIn(Ask(repo, $"notes --from {head.Name} --to {emptyCommit}"), "Removed").Count > 0;

    private JsonElement Ask(Repo repo, string line, string settings = "api.yml")
    {
        var command = new Command(program, repo.Folder, Command.Words($"{line} --config {settings} --output json"));
        var outcome = command.Run().OrThrow();
        foreach (var warning in outcome.Errors.Split('\n').Where(text => text.Contains("does not parse")))
        {
            Console.Error.WriteLine(warning);
        }

        return JsonElement.Parse(outcome.Output);
    }

    private sealed record Tag(string Name, Version Version, string Commit);

    private sealed record Verdict(int Real, int Said, int ByMessages);
}

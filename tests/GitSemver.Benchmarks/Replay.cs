using System.Text;
using GitSemver.Api;
using GitSemver.Api.Listings;
using GitSemver.Api.Source;
using GitSemver.Git.History;
using GitSemver.SemVer;
using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Setup.Trials;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Benchmarks;

/// <summary>Asks next-version at each of a repository's real releases, and holds it to what people chose.</summary>
/// <param name="config">The settings; null for the prefix that init finds, and the usual listings.</param>
/// <param name="readsSource">Whether those default settings have api-source in place of the listings.</param>
internal sealed class Replay(FileInfo? config, bool readsSource)
{
    private const int Releases = 30;
    private const string UsualFiles = "api-files: ['PublicAPI.*.txt', '*.api', '*.approved.*', '*.verified.txt']";

    private enum Step
    {
        Patch,
        Minor,
        Major,
    }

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
                + $"{verdicts.Count(verdict => verdict.Said > verdict.Real && verdict.Said == Step.Major)} | "
                + $"{verdicts.Count(verdict => verdict.ByMessages == verdict.Real)} |"
        );

    /// <summary>Where no release is due, a person who releases anyway gets a patch.</summary>
    private static Step StepBetween(SemanticVersion last, SemanticVersion? next) =>
        (next?.Major > last.Major, next?.Minor > last.Minor) switch
        {
            (true, _) => Step.Major,
            (_, true) => Step.Minor,
            _ => Step.Patch,
        };

    private static bool HasApi(BuildFacts project, Commit commit)
    {
        var (settings, files) = (project.Settings, project.Paths.Files);
        if (settings.ApiSource)
        {
            return !new ProjectApi(project.Paths, settings).Audit(commit).Exists(found => found.Rule == SourceApi.Rule);
        }

        return files
            .FilesOf(commit)
            .Where(file => settings.ApiFiles.Matches(file.Path))
            .Any(file => ListingFile.Of(files.Read(file.After.Id)).Format is not null);
    }

    /// <summary>Null where the release before it had no API to read, or there was none.</summary>
    private static Verdict? VerdictOf(VersionTag release, ReleaseReplay replay, BuildFacts project)
    {
        var last = replay.All
            .Where(tag => tag.Version < release.Version)
            .OrderByDescending(tag => tag.Version)
            .FirstOrDefault(tag => RangeWalk.Reaches(release.Commit, tag.Commit));
        if (last is null || !HasApi(project, last.Commit))
        {
            return null;
        }

        // Any other tag could give the answer away, a prerelease above all.
        ReplayedRelease Ask(VersionSettings settings) => replay.Ask(release, settings, tag => tag.Name == last.Name);
        var answer = Ask(project.Settings);
        var byMessages = Ask(project.Settings with { ApiSource = false, ApiFiles = IgnorePatterns.None });
        var verdict = new Verdict(
            StepBetween(last.Version, release.Version),
            StepBetween(last.Version, answer.Named),
            StepBetween(last.Version, byMessages.Named)
        );
        if (verdict.Said != verdict.Real)
        {
            var members = answer.Api.Removed.Count > 0 ? answer.Api.Removed : answer.Api.Added;
            Console.Error.WriteLine(
                $"{last.Name} to {release.Name} was called {verdict.Said}, for {members.Count} members."
                    + string.Concat(members.Take(5).Select(member => $"\n  {member}"))
            );
        }

        return verdict;
    }

    private List<Verdict> VerdictsOf(DirectoryInfo repository)
    {
        using var versioner = new Versioner(repository.FullName);
        var snapshot = versioner.Working.TakeSnapshot();
        var project = snapshot.Projects.AtHead(SettingsOf(snapshot))!;
        var replay = new ReleaseReplay(snapshot, project);
        var releases = replay.All.OrderBy(tag => tag.Version).TakeLast(Releases);
        return [.. releases.Select(release => VerdictOf(release, replay, project)).OfType<Verdict>()];
    }

    private VersionSettings SettingsOf(RepositorySnapshot snapshot)
    {
        string? Prefix() =>
            new SetupPlanner(snapshot, _ => { })
                .ForFolder()
                .Lines.FirstOrDefault(line => line.StartsWith("tag-prefix:", StringComparison.Ordinal));
        var api = readsSource ? "api-source: true" : UsualFiles;
        var text = config is null ? $"{Prefix()}\n{api}" : File.ReadAllText(config.FullName);
        return SettingsParser.Apply(VersionSettings.Default, Encoding.UTF8.GetBytes(text), SettingsFiles.Name, "");
    }

    private sealed record Verdict(Step Real, Step Said, Step ByMessages);
}

namespace GitSemver.Benchmarks;

internal sealed class Workloads(Programs programs, Race race)
{
    public static IReadOnlyList<string> Names { get; } =
        ["small", "release", "paths", "large", "tags", "projects", "api", "build"];

    public void Given(DirectoryInfo repository, FileInfo? config, FileInfo? baseline)
    {
        var repo = new Repo(repository.FullName);
        string[] options = config is null ? [] : ["--config", config.FullName];
        race.Run(repository.Name, [.. Ours(repo, options), .. Peers(repo)]);
        race.Run($"Releasing in {repository.Name}", Releasing(repo, options));

        using var scratch = new Scratch();
        var beside = new Repo(scratch.Root).Settings("side-releases: true").PathOf("version.yml");
        foreach (var line in (string[])["version", "next-version"])
        {
            (string, Command)[] earlier =
                baseline is null ? [] : [("the baseline", new(baseline.FullName, repo.Folder, [line, .. options]))];
            var withSides = Native(repo, line, "--config", beside).Item2;
            race.Run(
                $"`{line}` in {repository.Name}",
                [Native(repo, line, options), ("with only side-releases set", withSides), .. earlier]
            );
        }
    }

    /// <summary>A real monorepo, as <c>init --all</c> sets up a clone of it, but with no API keys.</summary>
    public void Monorepo(DirectoryInfo repository)
    {
        using var scratch = new Scratch();
        var repo = new Repo(repository.FullName).Clone(Path.Combine(scratch.Root, "clone"), "--shared");
        string[] Ask(string line) => Native(repo, line).Item2.Run().OrThrow().Lines;
        Ask("init --all");
        foreach (var file in repo.Git("ls-files --others --exclude-standard -z").Split('\0')[..^1])
        {
            var lines = File.ReadAllLines(repo.PathOf(file));
            File.WriteAllLines(repo.PathOf(file), lines.Where(line => line.Split('-')[0] != "api"));
        }

        repo.Do("add --all").Do("commit --quiet --message=settings");
        race.Run(
            $"{Ask("--all").Length} projects in {repository.Name}, {repo.Git("rev-list --count HEAD")} commits",
            OfAll(repo, "HEAD")
        );
    }

    public void Generated(string name)
    {
        using var scratch = new Scratch();
        switch (name)
        {
            case "small":
                var small = Histories.Make(scratch.Root, commits: 2000, tags: 20, height: 50);
                race.Run("2,000 commits, 20 tags, 50 commits after the last", [.. Ours(small), .. Peers(small)]);
                race.Run("Releasing in the same", Releasing(small));
                break;
            case "release":
                ReleaseTools(scratch);
                break;
            case "paths":
                race.Run(
                    "`paths` over 10,000 commits",
                    Ours(
                        Histories
                            .Make(scratch.Root, commits: 10_010, tags: 1, height: 10_000, hasFiles: true)
                            .Settings("paths: p3")
                    )
                );
                break;
            case "large":
                Large(scratch);
                break;
            case "tags":
                var tagged = Histories.Make(scratch.Root, commits: 100_000, tags: 20_000, height: 50);
                race.Run("100,000 commits, 20,000 tags", [Native(tagged, "check"), Native(tagged, "list")]);
                break;
            case "projects":
                foreach (var count in (int[])[100, 1000])
                {
                    var monorepo = Histories.Monorepo(scratch.Folder($"{count}"), count);
                    race.Run(
                        $"{count:N0} projects with references, 20,000 commits",
                        OfAll(monorepo, "HEAD~5000..")
                    );
                }

                break;
            case "api":
                Listings(scratch);
                break;
            default:
                race.Run(
                    "A build of 20 projects with no change, each with its own version.yml",
                    Builds(scratch),
                    isBuild: true
                );
                break;
        }
    }

    /// <summary>Each works out the version and the notes, tags, and pushes to a folder. None publishes.</summary>
    private void ReleaseTools(Scratch scratch)
    {
        var repo = Histories.Make(scratch.Folder("repo"), commits: 2000, tags: 20, height: 50);
        var remote = repo.Clone(Path.Combine(scratch.Root, "remote.git"), "--bare");
        var next = Native(repo, "tag --dry-run").Item2.Run().OrThrow().Output;
        repo.Do($"remote add origin '{new Uri(remote.Folder)}'").Do("fetch --quiet origin");
        repo.Write(
            ".releaserc",
            "plugins: ['@semantic-release/commit-analyzer', '@semantic-release/release-notes-generator']"
        );

        // Deleting a tag that is not there fails, which also proves that each program has released.
        var undoing = race with { Undo = () => Array.ForEach([repo, remote], clone => clone.Do($"tag -d {next}")) };
        undoing.Run(
            "A release on 2,000 commits",
            [Native(repo, "tag --push"), ("semantic-release", new(programs.SemanticRelease, repo.Folder, "--no-ci"))]
        );
        race.Run(
            "Their changelog",
            [Native(repo, "notes --changelog"), ("git-cliff", new(programs.GitCliff, repo.Folder, "--offline"))]
        );
    }

    /// <summary>Of 50,000 members, one in a hundred has changed since the release.</summary>
    private void Listings(Scratch scratch)
    {
        static string Method(int number, bool isNew) =>
            $"Send{number % 50}(string text, {(isNew && number % 100 == 0 ? "long" : "int")} count)";
        static string Roslyn(int type, bool isNew) =>
            string.Concat(
                Enumerable.Range(type * 50, 50).Select(i => $"Acme.Client{type}.{Method(i, isNew)} -> void\n")
            );
        static string Approved(int type, bool isNew) =>
            $"namespace Acme\n{{\n    public class Client{type}\n    {{\n"
            + string.Concat(
                Enumerable.Range(type * 50, 50).Select(i => $"        public void {Method(i, isNew)} {{ }}\n")
            )
            + "    }\n}\n";

        var repo = Repo.Init(scratch.Root);
        foreach (var isNew in (bool[])[false, true])
        {
            var types = Enumerable.Range(0, 1000).ToList();
            repo.Write("PublicAPI.Shipped.txt", string.Concat(types.Select(type => Roslyn(type, isNew))));
            repo.Write("Acme.approved.txt", string.Concat(types.Select(type => Approved(type, isNew))));
            repo.Write("Few.approved.txt", string.Concat(types.Select(type => Approved(type, isNew && type < 20))));
            repo.Write("Same.approved.txt", string.Concat(types.Select(type => Approved(type, isNew: false))));
            repo.Do("add .").Commit("feat!: send more").Tag(isNew ? [] : ["v1.0.0"]);
        }

        string[] files = ["", "Same.approved.txt", "PublicAPI.Shipped.txt", "Few.approved.txt", "Acme.approved.txt"];
        repo.Do("gc --quiet");
        race.Run(
            "`next-version` with a listing of 50,000 members",
            files.Select(file =>
            {
                repo.Write($"{file}.yml", $"api-files: [{file}]");
                var command = new Command(programs.Native, repo.Folder, "next-version", "--config", $"{file}.yml");
                return ($"api-files: [{file}]", command);
            })
        );
    }

    private void Large(Scratch scratch)
    {
        (int Commits, int Tags, int Height)[] sizes =
        [
            (100_000, 2000, 50),
            (100_000, 20_000, 50),
            (1_000_000, 20_000, 50),
            (100_000, 2000, 98_000),
            (1_000_000, 20_000, 980_000),
        ];
        foreach (var (index, (commits, tags, height)) in sizes.Index())
        {
            var repo = Histories.Make(scratch.Folder($"{index}"), commits, tags, height);
            race.Run(
                $"{commits:N0} commits, {tags:N0} tags, {height:N0} commits after the last",
                [.. Ours(repo), .. Peers(repo)]
            );
        }
    }

    private IEnumerable<(string, Command)> Ours(Repo repo, params string[] options) =>
        [
            ("version, native", new(programs.Native, repo.Folder, ["version", .. options])),
            ("version, ReadyToRun", new(Command.Dotnet, repo.Folder, [programs.ReadyToRun, "version", .. options])),
            ("version, portable", new(programs.Portable, repo.Folder, ["version", .. options])),
            ("describe, native", new(programs.Native, repo.Folder, "describe")),
            ("git describe", new("git", repo.Folder, "describe", "--tags", "--long")),
        ];

    private IEnumerable<(string, Command)> Releasing(Repo repo, params string[] options) =>
        [
            Native(repo, "next-version", options),
            Native(repo, "notes --changelog", options),
            ("git log", new("git", repo.Folder, "log")),
        ];

    private IEnumerable<(string, Command)> OfAll(Repo repo, string range) =>
        [
            Native(repo, "version --all"),
            Native(repo, "next-version --all"),
            ("git log --raw", new("git", repo.Folder, "log", "--raw", "--no-renames", range)),
        ];

    private (string, Command) Native(Repo repo, string line, params string[] options) =>
        ($"{line}, native", new(programs.Native, repo.Folder, [.. Command.Words(line), .. options]));

    private IEnumerable<(string, Command)> Peers(Repo repo) =>
        [
            ("MinVer", new(programs.MinVer, repo.Folder, "--tag-prefix", "v", "--verbosity", "error")),
            (
                "GitVersion",
                new(
                    programs.GitVersion,
                    repo.Folder,
                    "/nocache",
                    "/nofetch",
                    "/nonormalize",
                    "/showvariable",
                    "FullSemVer"
                )
            ),
        ];

    private IEnumerable<(string, Command)> Builds(Scratch scratch)
    {
        (string Name, string Version)[] packages =
        [
            ("no versioning", ""),
            ("GitSemver.MSBuild", Programs.OwnVersion),
            ("GitSemver.MSBuild, ReadyToRun", Programs.ReadyToRunVersion),
            ("MinVer", Programs.MinVerVersion),
        ];
        foreach (var (name, version) in packages)
        {
            var repo = Histories.Make(
                scratch.Folder(name.Replace(",", "", StringComparison.Ordinal)),
                commits: 2000,
                tags: 20,
                height: 50
            );
            var package = name.Split(',')[0];
            var projects = Enumerable.Range(1, 20).Select(number => $"P{number}/P{number}.csproj").ToList();
            projects.ForEach(project =>
                repo.Write(
                    project,
                    $"""
                    <Project Sdk="Microsoft.NET.Sdk">
                      <PropertyGroup>
                        <TargetFramework>net10.0</TargetFramework>
                        <MinVerTagPrefix>v</MinVerTagPrefix>
                        <RestoreAdditionalProjectSources>{programs.Feed}</RestoreAdditionalProjectSources>
                        <RestorePackagesPath>{scratch.Folder("cache")}</RestorePackagesPath>
                      </PropertyGroup>
                      <ItemGroup Condition="'{version}' != ''"><PackageReference Include="{package}" Version="{version}" PrivateAssets="all" /></ItemGroup>
                    </Project>
                    """
                )
            );
            foreach (var project in projects)
            {
                repo.In(Path.GetDirectoryName(project)!).Settings("paths: [.]", "follow-references: true");
            }

            repo.Do("add .")
                .Commit()
                .Write(
                    "All.slnx",
                    $"<Solution>{string.Concat(projects.Select(project => $"<Project Path=\"{project}\" />"))}</Solution>"
                );
            new Command(Command.Dotnet, repo.Folder, "build").Run().OrThrow();
            yield return (name, new Command(Command.Dotnet, repo.Folder, "build", "--no-restore"));
        }
    }
}

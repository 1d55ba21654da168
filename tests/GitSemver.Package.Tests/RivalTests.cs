using System.Text.RegularExpressions;
using GitSemver.Application;
using NuGet.Versioning;

namespace GitSemver.Package.Tests;

/// <summary>
/// Projects pack with the real other tools, switch by what <c>init</c> says, and pack again. Each case is a repository
/// with a seeded history, and one solution holds them all, so that two builds serve.
/// </summary>
public partial class RivalTests(Feed feed) : Solution(feed)
{
    private const string MinVer = "MinVer\" Version=\"8.0.0",
        GitVersion = "GitVersion.MsBuild\" Version=\"6.8.2",
        Nerdbank = "Nerdbank.GitVersioning\" Version=\"3.10.94",
        Ours = $"GitSemver.MSBuild\" Version=\"{Feed.Version}";

    private const string Plain = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    private readonly Random random = new(22);
    private readonly List<Case> cases = [];

    [Fact]
    public void No_package_assembly_or_file_version_falls()
    {
        const string Options =
            "<MinVerTagPrefix>v</MinVerTagPrefix><MinVerAutoIncrement>minor</MinVerAutoIncrement>"
            + "<MinVerDefaultPreReleaseIdentifiers>preview.0</MinVerDefaultPreReleaseIdentifiers>";
        Work(Start(MinVer, Options, "Min").Tag("v2.2.3"), "Min");

        var mono = Start(MinVer, "<MinVerTagPrefix>$(MSBuildProjectName)-</MinVerTagPrefix>", "Busy", "Early", "Still");
        Work(mono.Tag("Busy-2.0.0", "Early-3.0.0-rc.1", "Still-4.0.0"), "Busy", "Early", "docs");

        var next = Start(GitVersion, "", "Next").Write("GitVersion.yml", "next-version: 2.2.5").Do("add .").Commit();
        Work(next.Tag("v2.2.3"), "Next").Commit("more +semver: minor");
        GitFlow("Develop", "develop", initOn: "main");
        GitFlow("Release", "release/2.3.0", initOn: "main");
        GitFlow("OnDevelop", "develop", initOn: "develop");

        foreach (var (name, version) in new[] { ("Patch", "2.7"), ("Beta", "2.7-beta"), ("Pre", "2.7.1-pre.{height}") })
        {
            var json = $$"""{ "version": "{{version}}", "publicReleaseRefSpec": ["^refs/heads/main$"] }""";
            Work(Start(Nerdbank, "", name).Write("version.json", json).Do("add .").Commit(), name);
        }

        var before = Pack("before");
        cases.ForEach(Switch);
        var after = Pack("after");
        Assert.All(before, each =>
        {
            var (old, now) = (each.Value, after[each.Key]);
            Assert.True(old.Package.Major >= 2, $"The other tool did not version {each.Key}: {old}");
            Assert.True(
                now.Package >= old.Package && now.Assembly >= old.Assembly && now.File >= old.File,
                $"{each.Key} fell from {old} to {now}"
            );
        });
    }

    private Repo Start(string tool, string properties, params string[] projects)
    {
        var repo = Repo.Init(Repo.In(projects[0] + "Repo").Folder).Write(".gitignore", "bin\nobj\n");
        var props = Repo.Read("Directory.Build.props").Replace(Ours, tool);
        repo.Write("Directory.Build.props", props.Replace("<NuGetAudit>", properties + "<NuGetAudit>"));
        Array.ForEach(projects, name => repo.Write($"{name}/{name}.csproj", Plain));
        cases.Add(new Case(repo, projects));
        return repo.Do("add .").Commit();
    }

    /// <summary>Some commits and merged topics, on the branch that is checked out.</summary>
    private Repo Work(Repo repo, params string[] folders)
    {
        var branch = repo.Git("branch --show-current");
        void Change() => repo.Change($"{folders[random.Next(folders.Length)]}/{random.Next()}.txt");
        for (var steps = random.Next(4, 8); steps > 0; steps--)
        {
            Change();
            if (random.Next(3) == 0)
            {
                repo.Start("topic");
                Change();
                repo.Switch(branch).Merge("topic").Do("branch --delete topic");
            }
        }

        return repo;
    }

    private void GitFlow(string name, string branch, string initOn)
    {
        var repo = Start(GitVersion, "", name).Write("GitVersion.yml", "workflow: GitFlow/v1").Do("add .").Commit();
        Work(repo.Tag("v2.2.0").Start("develop"), name);
        Work(repo.Start("release/2.3.0"), name).Tag("v2.3.0-beta.2").Commit();
        Work(repo.Switch("develop"), name).Switch(branch);
        cases[^1] = cases[^1] with { InitOn = initOn };
    }

    private void Switch(Case each)
    {
        var repo = each.Repo;
        var branch = repo.Git("branch --show-current");
        using var versioner = new Versioner(repo.Switch(each.InitOn).Folder);
        var init = new InitUseCase(versioner.Working);
        var said = each.Projects.Length > 1 ? init.InitAll(false).Notes : init.Init(false).Notes;
        repo.Write("Directory.Build.props", Repo.Read("Directory.Build.props"))
            .Do("rm --quiet --ignore-unmatch GitVersion.yml version.json")
            .Do("add .")
            .Commit()
            .Switch(branch)
            .Merge(each.InitOn);
        foreach (var advice in TagAdvice().Matches(string.Join('\n', said)).Select(match => match.Groups))
        {
            if (advice["branch"].Value == branch || (!advice["branch"].Success && branch == each.InitOn))
            {
                using var project = new Versioner(repo.PathOf(advice["folder"].Value), new() { Branch = branch });
                project.Tag(new() { Version = advice["version"].Value });
            }
        }
    }

    private Dictionary<string, (NuGetVersion Package, Version Assembly, Version File)> Pack(string folder)
    {
        var projects = cases.SelectMany(each => each.Projects.Select(name => (each.Repo, Name: name))).ToList();
        var paths = projects
            .Select(each => each.Repo.PathOf($"{each.Name}/{each.Name}.csproj"))
            .Select(path => $"<Project Path=\"{path}\" />");
        Repo.Write("All.slnx", $"<Solution>{string.Concat(paths)}</Solution>")
            .Dotnet($"pack '-p:PackageOutputPath={Repo.PathOf(folder)}'")
            .OrThrow();
        return projects.ToDictionary(each => each.Name, each =>
        {
            var package = Repo.Packages(folder).Single(name => name.Split('.')[0] == each.Name);
            var versions = each.Repo.Versions($"{each.Name}/bin/Release/net10.0/{each.Name}.dll").Split(' ');
            return (
                NuGetVersion.Parse(package[(each.Name.Length + 1)..]),
                Version.Parse(versions[0]),
                Version.Parse(versions[1])
            );
        });
    }

    [GeneratedRegex(@"(?:On (?<branch>\S+), .*)?run `git semver (?:-C (?<folder>\S+) )?tag (?<version>\S+)`")]
    private static partial Regex TagAdvice();

    private sealed record Case(Repo Repo, string[] Projects, string InitOn = "main");
}

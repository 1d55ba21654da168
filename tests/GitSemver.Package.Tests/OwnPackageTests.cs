using System.IO.Compression;

namespace GitSemver.Package.Tests;

[Collection(nameof(Feed))]
public sealed class OwnPackageTests(Feed feed) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_packages_are_versioned_by_the_tool_itself()
    {
        Assert.All(feed.Source.Packages(feed.Folder), name => Assert.EndsWith(Feed.Version, name));
        Assert.Contains(
            $"GitSemver.SemVer {Feed.Version}",
            feed.Source.Dependencies($"{feed.Folder}/GitSemver.{Feed.Version}.nupkg")
        );
        Assert.Empty(feed.Source.Dependencies($"{feed.Folder}/GitSemver.SemVer.{Feed.Version}.nupkg"));
    }

    [Fact]
    public void The_MSBuild_package_carries_no_Roslyn()
    {
        using var package = ZipFile.OpenRead($"{feed.Folder}/GitSemver.MSBuild.{Feed.Version}.nupkg");
        Assert.Contains(package.Entries, entry => entry.Name == "GitSemver.dll");
        Assert.DoesNotContain(package.Entries, entry => entry.Name.Contains("CodeAnalysis", StringComparison.Ordinal));
    }

    [Fact]
    public void The_installed_tool_runs()
    {
        var repo = Repo.Init(scratch.Folder("repo")).Commit().Tag("v1.2.3");
        repo.Dotnet(
                $"tool install GitSemver.Tool --prerelease --source '{feed.Folder}' --tool-path ../tools",
                $"NUGET_PACKAGES={feed.Cache}"
            )
            .OrThrow();
        var tool = new Command(repo.PathOf("../tools/git-semver"), repo.Folder, "--engine", "libgit2")
        {
            Variables = new Dictionary<string, string> { ["DOTNET_ROOT"] = Path.GetDirectoryName(Command.Dotnet)! },
        };
        Assert.Equal("1.2.3", tool.Run().OrThrow().Output);
        Assert.StartsWith(Feed.Version, (tool with { Arguments = ["--version"] }).Run().Output);
    }

    [Fact]
    public void The_library_works_from_its_package_and_loads_no_Roslyn_for_a_version()
    {
        var repo = Repo.Init(scratch.Folder("repo"))
            .Commit()
            .Tag("v1.2.3")
            .Settings("api-source: true")
            .Write(
                "Program.cs",
                """
                using var versioner = new GitSemver.Versioner(".", new() { Engine = GitSemver.GitEngine.LibGit2 });
                System.Console.WriteLine($"[{versioner.GetVersion().Version.NextMinor()}]");
                var loaded = string.Join<object>(' ', System.AppDomain.CurrentDomain.GetAssemblies());
                System.Console.WriteLine($"Roslyn: {loaded.Contains("CodeAnalysis")}");
                """
            )
            .Write(
                "App.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources>
                    <RestorePackagesPath>{feed.Cache}</RestorePackagesPath>
                  </PropertyGroup>
                  <ItemGroup><PackageReference Include="GitSemver" Version="{Feed.Version}" /></ItemGroup>
                </Project>
                """
            );
        repo.Dotnet("run").OrThrow().Says("[1.3.0]", "Roslyn: False");
    }

    [Fact]
    public void A_source_archive_builds_with_its_version()
    {
        var unpacked = new Repo(scratch.Folder("unpacked"));
        ZipFile.ExtractToDirectory(
            feed.Source.Do("archive --output=../source.zip HEAD").PathOf("../source.zip"),
            unpacked.Folder
        );
        unpacked.Dotnet("pack src/GitSemver.SemVer -o out").OrThrow();
        Assert.Equal([$"GitSemver.SemVer.{Feed.Version}"], unpacked.Packages("out"));
    }
}

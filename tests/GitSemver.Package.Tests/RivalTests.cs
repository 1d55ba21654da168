using NuGet.Versioning;

namespace GitSemver.Package.Tests;

/// <summary>A project packs with the real other tool, runs <c>init</c>, swaps the package, and packs again.</summary>
public class RivalTests(Feed feed) : Solution(feed)
{
    [Theory]
    [InlineData(
        "MinVer",
        "8.0.0",
        "<MinVerTagPrefix>v</MinVerTagPrefix><MinVerAutoIncrement>minor</MinVerAutoIncrement><MinVerDefaultPreReleaseIdentifiers>preview.0</MinVerDefaultPreReleaseIdentifiers>",
        "notes.txt",
        ""
    )]
    [InlineData("GitVersion.MsBuild", "6.8.2", "", "GitVersion.yml", "next-version: 1.2.5")]
    [InlineData(
        "Nerdbank.GitVersioning",
        "3.10.94",
        "",
        "version.json",
        """{ "version": "2.7", "publicReleaseRefSpec": ["^refs/heads/main$"] }"""
    )]
    public void No_version_falls(string package, string version, string properties, string file, string text)
    {
        var ours = File.ReadAllText(Repo.PathOf("Directory.Build.props"));
        Repo.Write(
            "Directory.Build.props",
            ours.Replace($"GitSemver.MSBuild\" Version=\"{Feed.Version}", $"{package}\" Version=\"{version}")
        );
        Project("App", properties)
            .Write(file, text)
            .Write(".gitignore", "bin\nobj\n*.nupkg")
            .Do("add .")
            .Commit()
            .Commit("more +semver: minor");
        var before = Pack("before");

        new Command(Command.Dotnet, Repo.Folder, Path.Combine(AppContext.BaseDirectory, "git-semver.dll"), "init")
            .Run()
            .OrThrow();
        File.Delete(Project("App").Write("Directory.Build.props", ours).PathOf(file));
        var after = Pack("after");

        Assert.True(before.Package > new NuGetVersion(1, 2, 4), $"{package} gave {before}");
        Assert.True(after.Package >= before.Package && after.Assembly >= before.Assembly, $"{before} fell to {after}");
    }

    private (NuGetVersion Package, Version Assembly) Pack(string folder)
    {
        Repo.Dotnet($"pack --output {folder}").OrThrow();
        return (
            NuGetVersion.Parse(Repo.Packages(folder).Single()["App.".Length..]),
            Version.Parse(VersionsOf("App", "Release").Split(' ')[0])
        );
    }
}

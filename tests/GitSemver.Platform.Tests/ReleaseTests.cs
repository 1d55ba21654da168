using System.Reflection.PortableExecutable;

namespace GitSemver.Platform.Tests;

public class ReleaseTests : PlatformTest
{
    private static readonly string[] Bundled = ["LibGit2Sharp ", "libgit2 is Copyright", "YamlDotNet", "Tomlyn"];

    [ReleaseFact]
    public void The_archive_needs_no_dotnet_and_has_its_checksum_and_notices()
    {
        var binary = Release.Native(Scratch.Folder("unpacked"));
        Assert.StartsWith(
            SemVer,
            new Command(binary, Repo.Folder).With("PATH=", "DOTNET_ROOT=/nowhere").Run().OrThrow().Output,
            StringComparison.Ordinal
        );
        var checkedFiles = new Command("sha256sum", Release.Folder!, "--check", "SHA256SUMS").Run().OrThrow().Lines;
        Assert.Equal(Directory.GetFiles(Release.Folder!).Length - 1, checkedFiles.Length);
        AssertNotices(
            Path.GetDirectoryName(binary)!,
            [.. Bundled, "System.CommandLine", "Microsoft.CodeAnalysis.CSharp", ".NET Runtime uses third-party"]
        );
    }

    [ReleaseFact]
    public void Both_packages_have_a_precompiled_binary_for_each_platform()
    {
        var msbuild = Release.Unpack("GitSemver.MSBuild", Scratch.Folder("msbuild"));
        AssertNotices(msbuild, Bundled);
        Assert.Empty(Directory.GetFiles(msbuild, "Microsoft.CodeAnalysis*", SearchOption.AllDirectories));
        Assert.All(Directory.GetFiles(msbuild, "*.deps.json", SearchOption.AllDirectories), file =>
            Assert.DoesNotContain("Microsoft.CodeAnalysis.dll", File.ReadAllText(file), StringComparison.Ordinal)
        );
        Assert.True(File.Exists($"{msbuild}/tools/program/runtimes/linux-x64/native/git-semver"));
        foreach (var platform in (string[])["win-x64", "osx-arm64", "linux-arm64"])
        {
            var tool = Release.Unpack($"GitSemver.Tool.{platform}", Scratch.Folder(platform));
            foreach (
                var folder in (string[])[$"{tool}/tools/net10.0/{platform}", $"{msbuild}/tools/precompiled/{platform}"]
            )
            {
                using var assembly = new PEReader(File.OpenRead($"{folder}/GitSemver.dll"));
                Assert.NotEqual(0, assembly.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size);
                Assert.Single(Directory.GetFiles(folder, "*git2-*"));
                AssertNotices(folder, Bundled);
            }
        }
    }

    [ReleaseFact]
    public void This_machine_installs_the_native_binary_and_Alpine_the_portable_one()
    {
        string Install(string platform)
        {
            var tools = Scratch.Folder(platform);
            Repo.Dotnet(
                $"tool install GitSemver.Tool --prerelease --source '{Release.Folder}' --tool-path '{tools}'",
                $"DOTNET_RUNTIME_ID={platform}",
                $"NUGET_PACKAGES={Scratch.Folder("cache")}"
            );
            return tools;
        }

        Assert.StartsWith(
            SemVer,
            new Command($"{Install("linux-x64")}/git-semver", Repo.Folder)
                .With("DOTNET_ROOT=/nowhere")
                .Run()
                .OrThrow()
                .Output,
            StringComparison.Ordinal
        );

        var portable = Directory
            .GetFiles(Install("linux-musl-x64"), "git-semver.dll", SearchOption.AllDirectories)
            .Single();
        Assert.StartsWith(SemVer, Repo.Dotnet($"'{portable}'").Output, StringComparison.Ordinal);
    }

    [ReleaseFact]
    public void PowerShell_completes_after_any_number_of_words()
    {
        var tools = Scratch.Folder("tools");
        Repo.Dotnet($"tool install PowerShell --version 7.6.10 --tool-path '{tools}'");
        Release.Native(tools);
        Repo.Write(
            "try.ps1",
            """
            git-semver completion powershell | Out-String | Invoke-Expression
            foreach ($line in 'git-semver ne', 'git-semver tag --dr', 'git-semver next ', 'git-semver -C . tag --pu') {
              (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText -join ','
            }
            git-semver --format "{SemVer}"
            """
        );
        var outcome = new Command($"{tools}/pwsh", Repo.Folder, "-NoProfile", "-File", "try.ps1")
            .With(
                $"PATH={tools}:{Environment.GetEnvironmentVariable("PATH")}",
                $"DOTNET_ROOT={Path.GetDirectoryName(Command.Dotnet)}",
                "POWERSHELL_TELEMETRY_OPTOUT=1",
                "POWERSHELL_UPDATECHECK=Off"
            )
            .Run();
        Assert.Equal(["next-version", "--dry-run", "major,minor,patch", "--push", SemVer], outcome.OrThrow().Lines);
    }

    private static void AssertNotices(string folder, string[] names) =>
        Assert.All(names, name =>
            Assert.Contains(name, File.ReadAllText($"{folder}/THIRD-PARTY-NOTICES.txt"), StringComparison.Ordinal)
        );
}

using System.IO.Compression;

namespace GitSemver.Platform.Tests;

/// <summary>What <c>eng/release</c> made, in the folder that GITSEMVER_TEST_RELEASE names.</summary>
internal static class Release
{
    public static string? Folder { get; } =
        Environment.GetEnvironmentVariable("GITSEMVER_TEST_RELEASE") is { Length: > 0 } path
            ? Checkout.PathOf(path)
            : null;

    public static string Version =>
        Path.GetFileNameWithoutExtension(Directory.GetFiles(Folder!, "GitSemver.MSBuild.*").Single())[
            "GitSemver.MSBuild.".Length..
        ];

    public static string Package(string id) => Path.Combine(Folder!, $"{id}.{Version}.nupkg");

    public static string Unpack(string id, string into)
    {
        ZipFile.ExtractToDirectory(Package(id), into);
        return into;
    }

    /// <summary>Unpacks this machine's archive, and returns its binary.</summary>
    public static string Native(string into)
    {
        new Command("tar", into, "-xzf", Directory.GetFiles(Folder!, "*.tar.gz").Single()).Run().OrThrow();
        return Path.Combine(into, "git-semver");
    }

    public static Outcome Dotnet(this Repo repo, string line, params string[] variables) =>
        new Command(Command.Dotnet, repo.Folder, Command.Words(line))
            .With(["MSBUILDDISABLENODEREUSE=1", .. variables])
            .Run()
            .OrThrow();
}

/// <summary>These tests need a whole release, and tools that only <c>.ci/run</c> installs.</summary>
public sealed class ReleaseFactAttribute : FactAttribute
{
    public ReleaseFactAttribute() =>
        Skip = Release.Folder is null ? "Needs a release and Linux tools; .ci/run has them." : null;
}

/// <summary>A test with a repository that is two commits past v1.2.3.</summary>
public abstract class PlatformTest : IDisposable
{
    protected const string SemVer = "1.2.4-alpha.0.2";

    protected PlatformTest() => Repo = Repo.Init(Scratch.Folder("my repo")).Commit().Tag("v1.2.3").Commit(2);

    protected Scratch Scratch { get; } = new();

    protected Repo Repo { get; }

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }
}

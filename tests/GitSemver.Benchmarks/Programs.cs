namespace GitSemver.Benchmarks;

/// <summary>Builds GitSemver and installs its peers under artifacts/benchmarks, each on first use.</summary>
/// <param name="givenNative">A native binary to use in place of a new one; null for none.</param>
internal sealed class Programs(string? givenNative)
{
    public const string MinVerVersion = "8.0.0",
        OwnVersion = "0.0.0-benchmark",
        ReadyToRunVersion = "0.0.0-readytorun";

    private static readonly string Home = Checkout.PathOf("artifacts/benchmarks");

    public string Native => field ??= givenNative ?? Publish("native", "--use-current-runtime -p:PublishAot=true");

    public string Portable => field ??= Publish("portable", "");

    /// <summary>The assembly, for dotnet to run.</summary>
    public string ReadyToRun =>
        field ??= Publish($"precompiled/{Platform}", $"--runtime {Platform} -p:PublishReadyToRun=true") + ".dll";

    public string MinVer => field ??= Install("minver-cli", MinVerVersion, "minver");

    public string GitVersion => field ??= Install("GitVersion.Tool", "6.8.2", "dotnet-gitversion");

    /// <summary>It needs Node.js 22.</summary>
    public string SemanticRelease =>
        field ??= Path.Combine(InstallFromNpm("semantic-release@25.0.9"), ".bin/semantic-release");

    /// <summary>The binary itself, without the script that npm starts it with.</summary>
    public string GitCliff =>
        field ??= Directory.GetDirectories(InstallFromNpm("git-cliff@2.14.2"), "git-cliff-*")[0] + "/bin/git-cliff";

    /// <summary>
    /// A folder that holds GitSemver.MSBuild twice: with the native binary, and with the ReadyToRun one.
    /// </summary>
    public string Feed => field ??= Pack();

    private static string Platform => System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier;

    private string Pack()
    {
        var precompiled = Path.GetDirectoryName(Path.GetDirectoryName(ReadyToRun));
        Dotnet(
            "feed",
            $"pack src/GitSemver.MSBuild -c Release -p:Version={ReadyToRunVersion} '-p:Precompiled={precompiled}' "
                + $"-p:PrecompiledPlatforms={Platform} --output"
        );
        return Dotnet("feed", $"pack src/GitSemver.MSBuild -c Release -p:Version={OwnVersion} --output");
    }

    private static string Publish(string name, string options) =>
        Path.Combine(
            Dotnet(name, $"publish src/GitSemver.Cli -c Release {options} -p:Version={OwnVersion} --output"),
            "git-semver"
        );

    private static string Install(string package, string version, string program) =>
        Path.Combine(Dotnet("peers", $"tool update {package} --version {version} --tool-path"), program);

    private static string InstallFromNpm(string package)
    {
        var folder = Path.Combine(Home, package);
        new Command("npm", Checkout.Root, "install", "--silent", "--prefix", folder, package).Run().OrThrow();
        return Path.Combine(folder, "node_modules");
    }

    private static string Dotnet(string folder, string line)
    {
        Console.Error.WriteLine($"dotnet {line} artifacts/benchmarks/{folder}");
        new Command(Command.Dotnet, Checkout.Root, [.. Command.Words(line), Path.Combine(Home, folder)])
            .Run()
            .OrThrow();
        return Path.Combine(Home, folder);
    }
}

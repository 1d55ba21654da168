namespace GitSemver.Benchmarks;

/// <summary>Builds GitSemver and installs its peers under artifacts/benchmarks, each on first use.</summary>
internal sealed class Programs
{
    public const string MinVerVersion = "8.0.0",
        OwnVersion = "0.0.0-benchmark";

    private static readonly string Home = Checkout.PathOf("artifacts/benchmarks");

    public string Native => field ??= Publish("native", "--use-current-runtime -p:PublishAot=true");

    public string Portable => field ??= Publish("portable", "");

    public string MinVer => field ??= Install("minver-cli", MinVerVersion, "minver");

    public string GitVersion => field ??= Install("GitVersion.Tool", "6.8.2", "dotnet-gitversion");

    /// <summary>A folder that holds GitSemver.MSBuild.</summary>
    public string Feed =>
        field ??= Dotnet("feed", $"pack src/GitSemver.MSBuild -c Release -p:Version={OwnVersion} --output");

    private static string Publish(string name, string options) =>
        Path.Combine(
            Dotnet(name, $"publish src/GitSemver.Cli -c Release {options} -p:Version={OwnVersion} --output"),
            "git-semver"
        );

    private static string Install(string package, string version, string program) =>
        Path.Combine(Dotnet("peers", $"tool update {package} --version {version} --tool-path"), program);

    private static string Dotnet(string folder, string line)
    {
        Console.Error.WriteLine($"dotnet {line} artifacts/benchmarks/{folder}");
        new Command(Command.Dotnet, Checkout.Root, [.. Command.Words(line), Path.Combine(Home, folder)])
            .Run()
            .OrThrow();
        return Path.Combine(Home, folder);
    }
}

using System.Diagnostics;
using System.IO.Compression;
using System.Reflection;
using System.Xml.Linq;

namespace GitSemver.Package.Tests;

/// <summary>Runs builds, and reads back what they made.</summary>
internal static class Built
{
    /// <param name="repo">The working folder.</param>
    /// <param name="line">The arguments.</param>
    /// <param name="variables">Each as NAME=value.</param>
    public static Outcome Dotnet(this Repo repo, string line, params string[] variables) =>
        new Command(Command.Dotnet, repo.Folder, Command.Words(line))
            .With(["MSBUILDDISABLENODEREUSE=1", "DOTNET_CLI_UI_LANGUAGE=en", "DOTNET_NOLOGO=1", .. variables])
            .Run();

    /// <summary>The assembly, file and informational versions.</summary>
    public static string Versions(this Repo repo, string assembly)
    {
        var info = FileVersionInfo.GetVersionInfo(repo.PathOf(assembly));
        return $"{AssemblyName.GetAssemblyName(info.FileName).Version} {info.FileVersion} {info.ProductVersion}";
    }

    /// <summary>A package's dependencies, each as its id and version.</summary>
    public static string[] Dependencies(this Repo repo, string package)
    {
        using var zip = ZipFile.OpenRead(repo.PathOf(package));
        using var nuspec = zip.Entries.Single(entry => entry.Name.EndsWith(".nuspec", StringComparison.Ordinal)).Open();
        return
        [
            .. XElement
                .Load(nuspec)
                .Descendants()
                .Where(each => each.Name.LocalName == "dependency")
                .Select(each => $"{each.Attribute("id")!.Value} {each.Attribute("version")!.Value}")
                .Distinct(),
        ];
    }

    public static string[] Packages(this Repo repo, string folder) =>
        [
            .. Directory
                .GetFiles(repo.PathOf(folder), "*.nupkg")
                .Select(file => Path.GetFileNameWithoutExtension(file))
                .Order(StringComparer.Ordinal),
        ];

    public static void Fails(this Outcome outcome, params string[] words)
    {
        Assert.NotEqual(0, outcome.Code);
        outcome.Says(words);
    }

    public static void Says(this Outcome outcome, params string[] words) =>
        Assert.All(words, word =>
            Assert.True(outcome.Output.Contains(word, StringComparison.Ordinal), $"No '{word}' in: {outcome}")
        );
}

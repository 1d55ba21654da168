using System.Text.RegularExpressions;
using System.Xml.Linq;
using GitSemver.Application;
using NuGet.Versioning;

namespace GitSemver.Package.Tests;

/// <summary>
/// Seeded solutions take their versions from MinVer, by hand and from shared files. They pack, do only what the
/// checklist says, and pack again. One solution holds them all, so that two builds serve.
/// </summary>
public partial class FollowedChecklistTests(Feed feed) : Solution(feed)
{
    private const string MinVer = """<PackageReference Include="MinVer" Version="8.0.0" PrivateAssets="all" />""",
        Central = "<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>";

    private readonly Random random = new(33);
    private readonly List<string> projects = [];

    [Fact]
    public void No_package_is_below_what_it_was()
    {
        var uncentral = Central.Replace("true", "false");
        Repo[] solutions =
        [
            Seed("Tool", Version(4), ("", MinVer), (Version(9), ""), ("", "")),
            Seed("Hand", "", (Version(8), ""), (Version(1).Replace("Version>", "VersionPrefix>"), "")),
            Seed("Central", Version(1) + Central, ("", ""), (uncentral, ""), (Version(22), "")),
        ];

        var before = Pack("before");
        Array.ForEach(solutions, Switch);
        var after = Pack("after");
        Assert.All(before, old => Assert.True(after[old.Key] >= old.Value, $"{old} fell to {after[old.Key]}"));
        Assert.All(["Tool0", "Hand1", "Central0", "Central1"], name => Assert.True(after[name] > before[name], name));
        Assert.All(["Tool1", "Tool2", "Hand0", "Central2"], name => Assert.Equal(before[name], after[name]));
    }

    /// <summary>The tags are below 1.4, so with the major 1 it is neither the next release nor a placeholder.</summary>
    private string Version(int major) => $"<Version>{major}.{random.Next(5, 9)}.{random.Next(9)}</Version>";

    private Repo Seed(string name, string shared, params (string Properties, string Items)[] members)
    {
        static string File(string sdk, string properties, string items) =>
            $"<Project{sdk}><PropertyGroup>{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>";
        var common = XElement.Parse(Repo.Read("Directory.Build.props")).Element("PropertyGroup")!.Elements();
        var repo = Repo.Init(Repo.In(name).Folder)
            .Write(".gitignore", "bin\nobj\n")
            .Write("Directory.Packages.props", File("", "", ""))
            .Write(
                "Directory.Build.props",
                File("", $"{shared}{string.Concat(common)}<TargetFramework>net10.0</TargetFramework>", "")
            );
        foreach (var (index, (properties, items)) in members.Index())
        {
            var path = $"{name}{index}/{name}{index}.csproj";
            repo.Write(path, File(" Sdk=\"Microsoft.NET.Sdk\"", properties, items));
            projects.Add(repo.PathOf(path));
        }

        return repo.Do("add .").Commit().Tag($"1.{random.Next(4)}.0").Commit(random.Next(1, 4));
    }

    private static void Switch(Repo repo)
    {
        using var versioner = new Versioner(repo.Folder);
        var said = string.Join('\n', new InitUseCase(versioner.Working).Init(false).Notes);
        foreach (var step in Step().Matches(said).Select(match => match.Groups))
        {
            Follow(repo, step["file"].Value, step["action"].Value);
        }

        repo.Do("add .").Commit();
    }

    private static void Follow(Repo repo, string file, string action)
    {
        var item = OurVersion().Replace(Item().Match(action).Value, $"\"{Feed.Version}\"");
        var words = action.Split(' ', ',');
        var root = XElement.Parse(words[0] == "create" ? "<Project />" : repo.Read(file));
        var property = root.Elements("PropertyGroup").Elements().FirstOrDefault(found => $"{found.Name}" == words[1]);
        switch (words[0])
        {
            case "keep":
                return;
            case "add" or "create":
                root.Add(new XElement("ItemGroup", XElement.Parse(item)));
                break;
            case "replace":
                var reference = root.Descendants("PackageReference").Single();
                reference.SetAttributeValue("Include", "GitSemver.MSBuild");
                reference.SetAttributeValue("Version", Feed.Version);
                break;
            case "move":
                foreach (var path in words.Where(word => word.EndsWith(".csproj", StringComparison.Ordinal)))
                {
                    var project = XElement.Parse(repo.Read(path));
                    project.AddFirst(new XElement("PropertyGroup", property));
                    repo.Write(path, project.ToString());
                }

                property!.Remove();
                break;
            default:
                Assert.Equal("delete", words[0]);
                property!.Remove();
                break;
        }

        repo.Write(file, root.ToString());
    }

    private Dictionary<string, NuGetVersion> Pack(string folder)
    {
        var paths = projects.Select(path => $"<Project Path=\"{path}\" />");
        Repo.Write("All.slnx", $"<Solution>{string.Concat(paths)}</Solution>")
            .Dotnet($"pack '-p:PackageOutputPath={Repo.PathOf(folder)}'")
            .OrThrow();
        return Repo.Packages(folder)
            .Select(package => package.Split('.', 2))
            .ToDictionary(parts => parts[0], parts => NuGetVersion.Parse(parts[1]));
    }

    [GeneratedRegex(@"^\s*(?<file>\S+\.(?:csproj|props))(?::\d+)?: (?<action>.*)", RegexOptions.Multiline)]
    private static partial Regex Step();

    [GeneratedRegex(@"<\w*PackageReference .*?/>")]
    private static partial Regex Item();

    [GeneratedRegex("(?<=Version(?:Override)?=)\"[^\"]*\"")]
    private static partial Regex OurVersion();
}

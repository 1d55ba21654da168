using System.Reflection;
using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>The steps that bring our package to each project that would else be left with no version.</summary>
/// <param name="build">The MSBuild files.</param>
/// <param name="files">The work tree.</param>
/// <param name="tool">The old tool.</param>
/// <param name="keeping">The projects that keep a version of their own.</param>
internal sealed partial class ReferenceSteps(
    BuildFiles build,
    SetupFiles files,
    PreviousTool tool,
    List<BuildProject> keeping
)
{
    private const string Ours = "GitSemver.MSBuild";

    private static string OurVersion =>
        typeof(ReferenceSteps).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    public IEnumerable<string> All()
    {
        var theirs = build.ReferencesTo(tool.Packages);
        var hasOurs = build.ReferencesTo(Ours).Count > 0;
        var edits =
            from their in theirs
            let ours = their.Version.Length > 0 ? $"{Ours} {OurVersion}" : Ours
            select hasOurs ? their.Origin.Deletion : their.Origin.Step($"replace {their.Origin.Name} by one to {ours}");

        string[] lasting = hasOurs ? [Ours] : tool.Packages;
        var isFirst = !hasOurs && theirs.Count == 0;
        var lacking = build.Projects.Except(keeping).Where(project =>
            !project.References(lasting) && (LosesVersion(project) || (isFirst && project.IsProduct))
        );
        return edits.Concat(lacking.Select(project => AdditionFor(project, lasting))).Distinct();
    }

    private bool LosesVersion(BuildProject project) =>
        (project.IsProduct || project.Evaluated.IsPackable)
        && (project.References(tool.Packages) || (project.IsProduct ? project.HasWrittenVersion : Shares(project)));

    /// <summary>A sample's own properties are left alone, but it may read a file of the products.</summary>
    private bool Shares(BuildProject sample) =>
        sample.HasWrittenVersion
        && build.Properties.Exists(property => property.IsVersion && sample.Takes(property.Origin.Name, property.Path));

    private string AdditionFor(BuildProject project, string[] lasting)
    {
        // NuGet refuses a second reference, and a version of its own in a project with central versions.
        var references = files.Mentions.InScripts(VersioningReference());
        var mayShare = !references.Exists(found => BuildFiles.IsBuildFile(found.Path));
        if (project.HasCentralPackages)
        {
            var version = project.Lists("PackageVersion", lasting) ? "" : $" VersionOverride=\"{OurVersion}\"";
            var global = $"<GlobalPackageReference Include=\"{Ours}\" Version=\"{OurVersion}\" />";
            return mayShare
                ? Addition(project.CentralPackagesFile!, global)
                : Addition(project.File.Path, Reference(version));
        }

        var shared = build.SharedProps(project.File);
        var reachesCentral = build.Projects.Exists(other =>
            other.HasCentralPackages && RepoPath.IsWithin(other.File.Path, RepoPath.Parent(shared))
        );
        var path = mayShare && !reachesCentral ? shared : project.File.Path;
        return Addition(path, Reference($" Version=\"{OurVersion}\""));
    }

    private static string Reference(string version) =>
        $"<PackageReference Include=\"{Ours}\"{version} PrivateAssets=\"all\" />";

    private string Addition(string path, string item)
    {
        var what = files.Paths.Contains(path)
            ? $"add {item} to an ItemGroup"
            : $"create it as <Project><ItemGroup>{item}</ItemGroup></Project> and commit it";
        return new Origin(files.Shown(path)).Step(what);
    }

    /// <summary>One that is ours, or will be after the switch, in any folder.</summary>
    [GeneratedRegex(
        """Include\s*=\s*["'](?:GitSemver\.MSBuild|MinVer|GitVersion(?:\.MsBuild|Task)|Nerdbank\.GitVersioning)["']""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex VersioningReference();
}

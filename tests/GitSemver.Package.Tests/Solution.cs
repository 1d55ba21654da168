namespace GitSemver.Package.Tests;

/// <summary>
/// A throwaway solution that references the package, two commits past v1.2.3, in a folder with spaces in its name.
/// </summary>
[Collection(nameof(Feed))]
public abstract class Solution : IDisposable
{
    protected const string SemVer = "1.2.4-alpha.0.2";

    private readonly Scratch scratch = new();

    protected Solution(Feed feed) =>
        Repo = Repo.Init(scratch.Folder("my solution"))
            .Commit()
            .Tag("v1.2.3")
            .Commit(2)
            .Write(
                "Directory.Build.props",
                $"""
                <Project>
                  <PropertyGroup>
                    <RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources>
                    <RestorePackagesPath>{feed.Cache}</RestorePackagesPath>
                    <NuGetAudit>false</NuGetAudit>
                    <UseAppHost>false</UseAppHost>
                    <PackageOutputPath>$(MSBuildThisFileDirectory)packages</PackageOutputPath>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="GitSemver.MSBuild" Version="{Feed.Version}" PrivateAssets="all" />
                  </ItemGroup>
                </Project>
                """
            );

    protected Repo Repo { get; }

    /// <summary>What <see cref="Built.Versions"/> gives for an assembly that is stamped.</summary>
    protected string Stamp => $"1.0.0.0 1.2.4.0 {SemVer}+{Repo.Head}";

    public void Dispose()
    {
        scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Writes a project, and a solution that holds all those so far.</summary>
    protected Repo Project(string name, string properties = "", string more = "", string language = "cs")
    {
        var framework = properties.Contains("TargetFramework", StringComparison.Ordinal)
            ? ""
            : "<TargetFramework>net10.0</TargetFramework>";
        Repo.Write(
            $"{name}/{name}.{language}proj",
            $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>{framework}{properties}</PropertyGroup>{more}</Project>"""
        );
        var projects = Directory.GetDirectories(Repo.Folder).SelectMany(folder => Directory.GetFiles(folder, "*proj"));
        return Repo.Write(
            "All.slnx",
            $"<Solution>{string.Concat(projects.Select(file => $"<Project Path=\"{Path.GetRelativePath(Repo.Folder, file)}\" />"))}</Solution>"
        );
    }

    protected string VersionsOf(string project, string configuration = "Debug", string framework = "net10.0") =>
        Repo.Versions($"{project}/bin/{configuration}/{framework}/{project}.dll");
}

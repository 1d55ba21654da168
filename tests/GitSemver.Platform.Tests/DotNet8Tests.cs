namespace GitSemver.Platform.Tests;

public class DotNet8Tests : PlatformTest
{
    private const string Runtime = "8.0.31";

    [ReleaseFact]
    public void The_task_and_the_library_work_where_only_dotnet_8_is_installed()
    {
        // The package as it is for a platform with no native binary, and with one that is compiled for a later .NET.
        var tools = Release.Unpack("GitSemver.MSBuild", Scratch.Folder("package")) + "/tools";
        var later = Release.Unpack("GitSemver.Tool.any", Scratch.Folder("later")) + "/tools/net10.0/any/git-semver.dll";
        var host = BuildHost();
        var dotnet = InstallRuntime();
        Repo.Write(
            "App.proj",
            $"""
            <Project>
              <UsingTask TaskName="GitSemver.MSBuild.ReadVersion" AssemblyFile="{tools}/task/GitSemver.MSBuild.dll" />
              <Target Name="Read">
                <ReadVersion Program="{tools}/program/GitSemver.BuildServer.dll" PrecompiledProgram="{later}" Host="{dotnet}" Folder="$(MSBuildProjectDirectory)">
                  <Output TaskParameter="Variables" ItemName="Found" />
                </ReadVersion>
              </Target>
            </Project>
            """
        );
        Repo.Write("App.csproj", "<Project Sdk='Microsoft.NET.Sdk' />")
            .Write("Client.cs", "public class Client;")
            .Settings("paths: .", "follow-references: true", "api-source: true")
            .Do("add .")
            .Commit("Add a client");
        Assert.Equal(
            $"{Runtime} 1.2.4-alpha.0.1 1.3.0",
            new Command(dotnet, Repo.Folder, host).Run().OrThrow().Lines[^1]
        );
    }

    private string BuildHost()
    {
        var project = new Repo(Scratch.Folder("host"))
            .Write(
                "Host.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net8.0</TargetFramework>
                    <UseAppHost>false</UseAppHost>
                    <NuGetAudit>false</NuGetAudit>
                    <RestoreAdditionalProjectSources>{Release.Folder}</RestoreAdditionalProjectSources>
                    <RestorePackagesPath>{Scratch.Folder("cache")}</RestorePackagesPath>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="GitSemver" Version="{Release.Version}" />
                    <PackageReference Include="Microsoft.Build" Version="17.11.48" />
                    <PackageReference Include="Microsoft.Build.Utilities.Core" Version="17.11.48" />
                    <PackageDownload Include="Microsoft.NETCore.App.Runtime.linux-x64" Version="[{Runtime}]" />
                  </ItemGroup>
                </Project>
                """
            )
            .Write(
                "Program.cs",
                """
                using System.Linq;
                var project = new Microsoft.Build.Execution.ProjectInstance("App.proj");
                project.Build("Read", [new Microsoft.Build.Logging.ConsoleLogger(Microsoft.Build.Framework.LoggerVerbosity.Quiet)]);
                using var versioner = new GitSemver.Versioner(".");
                var built = project.GetItems("Found").SingleOrDefault()?.GetMetadataValue("SemVer");
                System.Console.WriteLine($"{System.Environment.Version} {built} {versioner.GetNextVersion()}");
                """
            );
        project.Dotnet("build --output out");
        return project.PathOf("out/Host.dll");
    }

    /// <summary>Lays the runtime's package out as an installation, and returns its dotnet command.</summary>
    private string InstallRuntime()
    {
        var pack = Scratch.Folder($"cache/microsoft.netcore.app.runtime.linux-x64/{Runtime}/runtimes/linux-x64");
        var shared = Scratch.Folder($"dotnet/shared/Microsoft.NETCore.App/{Runtime}");
        Scratch.Copy($"{pack}/lib/net8.0", shared);
        Scratch.Copy($"{pack}/native", shared);
        File.Move($"{shared}/libhostfxr.so", $"{Scratch.Folder($"dotnet/host/fxr/{Runtime}")}/libhostfxr.so");
        Executables.Copy(Command.Dotnet, $"{Scratch.Root}/dotnet/dotnet");
        return $"{Scratch.Root}/dotnet/dotnet";
    }
}

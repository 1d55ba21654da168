namespace GitSemver.Package.Tests;

public class MonorepoTests(Feed feed) : Solution(feed)
{
    private const string WebNeedsCore = """<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>""";

    [Fact]
    public void What_is_released_restores_from_a_folder_that_holds_nothing_else()
    {
        Project("Core");
        Project("Web", more: WebNeedsCore);
        foreach (var name in (string[])["Core", "Web"])
        {
            Repo.In(name).Settings($"tag-prefix: {name}-", "paths: [.]", "follow-references: true");
        }

        Repo.Do("add --all").Commit().Tag("Core-1.0.0", "Web-1.0.0");
        Repo.Change("Core/a.txt", "refactor: open it").Change("Web/a.txt", "feat: use it");
        using var versioner = new Versioner(Repo.Folder, new() { Branch = "main" });
        foreach (var folder in versioner.TagAll(new() { IfNeeded = true }).Keys)
        {
            Repo.Dotnet($"pack {folder} --output ../released").OrThrow();
        }

        Repo.Write(
            "../user/user.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Web" Version="1.1.0" /></ItemGroup>
            </Project>
            """
        );
        var (source, cache) = (Repo.PathOf("../released"), Repo.PathOf("../cache"));
        Repo.Dotnet($"restore ../user --source '{source}' --packages '{cache}'").OrThrow();
        Assert.True(Directory.Exists(Path.Combine(cache, "core", "1.0.1")));
    }
}

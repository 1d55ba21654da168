using System.Text.RegularExpressions;

namespace GitSemver.Package.Tests;

/// <summary>Values that are worked out from the version before it is known.</summary>
public partial class EarlyReadTests(Feed feed) : Solution(feed)
{
    [Fact]
    public void Each_that_ships_gets_a_warning_that_is_no_error_and_the_manuals_recipes_get_none()
    {
        Repo.Write("Early/notes.props", "<Project><PropertyGroup><Tag>v$(Version)</Tag></PropertyGroup></Project>");
        Project(
            "Early",
            "<ContainerImageTags>$(Version);latest</ContainerImageTags><FileVersion>1$(Version).7</FileVersion>"
                + "<Unshipped>$(Version)</Unshipped><InformationalVersion>$(Version)</InformationalVersion>"
                + "<Title Condition=\"false\">Early $(Version)</Title><Product>Early $(Version)</Product>"
                + "<AssemblyTitle>Built from $(GitSemverSha)</AssemblyTitle><AssemblyVersion>2.0</AssemblyVersion>"
                + "<Company>$(AssemblyName) $(AssemblyVersion)</Company>"
                + "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
            """
            <Import Project="notes.props" />
            <PropertyGroup><PackageReleaseNotes>See $(AssemblyName) $(Tag)</PackageReleaseNotes></PropertyGroup>
            <ItemGroup>
              <None Include="notes.props" Pack="true" PackagePath="notes/$(Version)/" />
              <AssemblyMetadata Include="Built" Value="$(PackageVersion)" />
              <PackageReference Include="MinVer" Version="[$(Version), 9.0.0)" ExcludeAssets="all" NoWarn="NU1603" />
            </ItemGroup>
            """
        );
        Project("Own", "<Version>3.0.0</Version><Title>Own $(Version)</Title>");
        var manual = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "msbuild.md"));
        Project(
            "Right",
            "<ContainerImageTag>$(Version)</ContainerImageTag>",
            """<ItemGroup><ProjectReference Include="../Own/Own.csproj" /></ItemGroup>"""
                + string.Concat(Recipe().Matches(manual).Select(recipe => recipe.Value))
        );

        var outcome = Repo.Dotnet("pack -warnaserror -tl:off").OrThrow();
        Assert.Equal(
            [
                "Early: AssemblyTitle is 'Built from'",
                "Early: ContainerImageTags is ';latest'",
                "Early: FileVersion is '1.7'",
                "Early: PackageReleaseNotes is 'See Early v'",
                "Early: Product is 'Early'",
                "Early: The PackagePath of the None notes.props is 'notes/1.0.0/'",
                "Early: The Value of the AssemblyMetadata Built is '1.0.0'",
                "Early: The Version of the PackageReference MinVer is '[1.0.0, 9.0.0)'",
            ],
            Warning().Matches(outcome.Output).Select(found => found.Result("$1: $2")).Distinct().Order()
        );
        Assert.Equal(["Own [3.0.0, 9.0.0)"], Repo.Dependencies($"packages/Right.{SemVer}.nupkg"));
        Assert.Contains($"/v{SemVer}</releaseNotes>", Repo.Read($"Right/obj/Release/Right.{SemVer}.nuspec"));
    }

    [GeneratedRegex("<Target .*?</Target>", RegexOptions.Singleline)]
    private static partial Regex Recipe();

    [GeneratedRegex(@"(\w+)\.csproj\(\d+\): warning GSV009: (.*?), since")]
    private static partial Regex Warning();
}

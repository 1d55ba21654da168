namespace GitSemver.Tests.Settings;

/// <summary>The checklist, project by project. The package tests follow it, and pack.</summary>
public class ChecklistTests : Scenario
{
    private const string MinVer = """<ItemGroup><PackageReference Include="MinVer" Version="8.0.0" /></ItemGroup>""";

    [Theory]
    [InlineData("A/A.csproj", "", "keep Version, which is the project's own. To take that from git too, run")]
    [InlineData("Directory.Build.props", "", "delete Version")]
    [InlineData("Directory.Build.props", "<MinVerSkip>true</MinVerSkip>", "keep Version")]
    public void A_version_that_the_old_tool_did_not_overwrite_is_kept(string withTool, string more, string step)
    {
        Put("A/A.csproj", "").Put(withTool, "", MinVer).Put("B/B.csproj", "<Version>2.0.1</Version>" + more);
        Assert.Contains($"B.csproj:1: {step}", Checklist("12.5.0"));
    }

    [Fact]
    public void A_shared_version_moves_to_the_project_that_took_it()
    {
        Put("Directory.Build.props", "<Version>2.0.1</Version>").Put("A/A.csproj", "", MinVer).Put("B/B.csproj", "");
        Assert.Matches(@"props:1: move Version to the top of B.B\.csproj", Checklist("1.5.0"));
    }

    [Fact]
    public void A_version_by_hand_that_is_not_the_shared_one_is_kept_and_lifts_no_other()
    {
        Put("Directory.Build.props", "<Version>2.0.0</Version>").Put("A/A.csproj", "");
        Put("B/B.csproj", "<Version>7.0.0</Version><Title>$(Version)</Title><FileVersion>1.0</FileVersion>");
        var said = Checklist("v2.0.0");
        Assert.Contains("props:1: delete Version", said);
        Assert.Contains("B.csproj:1: keep Version", Assert.Single(said.Split('\n'), line => line.Contains("B.csproj")));
        Repo.Prints("--format {SemVer}", "2.0.0");
    }

    [Theory]
    [InlineData("2.0.1", "7.0.0")]
    [InlineData("2.0.1", "3.0.0")]
    [InlineData("2.1.0", "7.0.0")]
    public void Of_the_versions_by_hand_the_one_that_fits_the_tags_is_the_repositorys(string fitting, string other)
    {
        Put("A/A.csproj", $"<Version>{fitting}</Version>").Put("B/B.csproj", $"<Version>{other}</Version>");
        var said = Checklist("release-2.0.1");
        Assert.DoesNotContain(other, said);
        Assert.Contains("A.csproj:1: delete Version", said);
        Assert.Contains("B.csproj:1: keep Version", said);
    }

    [Fact]
    public void A_shared_prefix_moves_to_a_project_that_has_its_own_version_but_reads_it()
    {
        Put("Directory.Build.props", "<VersionPrefix>2.0.0</VersionPrefix>").Put("A/A.csproj", "");
        Put("B/B.csproj", "<Version>0.3.0</Version><Title>For A $(VersionPrefix)</Title>");
        Put("C/C.csproj", "<Version>0.4.0</Version>");
        Assert.Matches(@"props:1: move VersionPrefix to the top of B.B\.csproj, whose", Checklist("v2.0.0"));
    }

    [Fact]
    public void A_project_without_central_versions_gets_its_own_reference()
    {
        const string Central = "<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>";
        Put("Directory.Packages.props", Central).Put("Directory.Build.props", "<Version>2.0.0</Version>");
        Put("A/A.csproj", "").Put("B/B.csproj", Central.Replace("true", "false"));
        var said = Checklist("v2.0.0");
        Assert.Contains("Directory.Packages.props: add <GlobalPackageReference", said);
        Assert.Contains("B.csproj: add <PackageReference Include=\"GitSemver.MSBuild\" Version=", said);
    }

    [Fact]
    public void A_reference_of_ours_in_one_project_does_not_serve_another()
    {
        Put("A/A.csproj", "", MinVer.Replace("MinVer", "GitSemver.MSBuild")).Put("B/B.csproj", "", MinVer);
        var said = Checklist("2.0.0");
        Assert.Contains("B.csproj: add <PackageReference", said);
        Assert.DoesNotContain("A.csproj", said);
    }

    [Theory]
    [InlineData("<ContainerImageTag>$(Version)</ContainerImageTag>", "", "<ContainerImageTag>$(GitSemverDockerTag)<")]
    [InlineData("<FileVersion>$(Version).7</FileVersion>", "", "<FileVersion>$(VersionPrefix).7</FileVersion>")]
    [InlineData("<FileVersion>$(Version.Substring(0,3)).1</FileVersion>", "", ">$(VersionPrefix.Substring(0,3)).1<")]
    [InlineData("<FileVersion>$(Version)</FileVersion>", "", "delete FileVersion")]
    [InlineData("<Tag>v$(version)</Tag><Title>$(Tag)</Title>", "", "Title reads $(Tag) before")]
    [InlineData("<Title>$(VersionPrefix.Trim())</Title>", "", "Title reads $(VersionPrefix) before")]
    [InlineData("<FileVersion>2.3</FileVersion><Title>$(FileVersion)</Title>", "", "Title reads $(FileVersion) before")]
    [InlineData("<VersionSuffix /><Title>$(VersionSuffix)</Title>", "", "<Title>$(GitSemverPrerelease)</Title>")]
    [InlineData("<A Condition=\"$(Version) > 2\">b</A>", "", "as <A Condition=\"$(PackageVersion) > 2\">b</A>")]
    [InlineData(
        "",
        """<ItemGroup><PackageReference Include="B"><Version>[$(Version),9)</Version></PackageReference></ItemGroup>""",
        "PackageReference reads $(Version) before the version is known. Restore runs"
    )]
    public void What_reads_the_version_early_is_named(string properties, string more, string step)
    {
        const string InTarget = """<Target Name="T"><PropertyGroup><Late>$(Version)</Late></PropertyGroup></Target>""";
        Put("A/A.csproj", "<Version>2.3.0</Version>" + properties, more + InTarget);
        var said = Checklist("v2.3.0");
        Assert.Contains(step, said);
        Assert.DoesNotContain("Late", said);
        Assert.DoesNotContain("keep", said);
    }

    [Fact]
    public void A_publish_profile_that_reads_the_version_is_named()
    {
        Put("A/A.csproj", "<Version>2.3.0</Version>");
        Put("A/Properties/PublishProfiles/Image.pubxml", "<ContainerImageTag>$(Version)</ContainerImageTag>");
        Repo.Write("A/Properties/PublishProfiles/Damaged.pubxml", "<Project>");
        Assert.Contains("Image.pubxml:1: ContainerImageTag reads $(Version) before", Checklist("v2.3.0"));
    }

    [Fact]
    public void A_group_whose_properties_are_all_deleted_is_not_moved()
    {
        const string Group =
            """<PropertyGroup Condition="'$(Version)' == ''"><Version>2.3.0</Version></PropertyGroup>""";
        var said = Put("A/A.csproj", "", Group).Checklist("v2.3.0");
        Assert.Contains("delete Version", said);
        Assert.DoesNotContain("reads", said);
    }

    [Fact]
    public void An_attribute_in_a_string_or_a_comment_is_no_leftover()
    {
        Put("A/A.csproj", "");
        Repo.Write(
            "A/Code.cs",
            """"
            var one = "[assembly: AssemblyVersion(\"1.0\")]" + '"';
            var two = @"\"" [assembly: AssemblyVersion(""1.0"")]" + """
                [assembly: AssemblyVersion("1.0")]
                """; /*
                [assembly: AssemblyVersion("1.0")] */
            [assembly: AssemblyFileVersion("1.0")]
            """"
        );
        var step = Assert.Single(Checklist("v2.0.0").Split('\n'), line => line.Contains("Code.cs"));
        Assert.Contains("Code.cs:6: delete the attribute AssemblyFileVersion", step);
    }

    private ChecklistTests Put(string path, string properties, string more = "")
    {
        Repo.Write(path, $"<Project><PropertyGroup>{properties}</PropertyGroup>{more}</Project>");
        return this;
    }

    private string Checklist(string tag) => Repo.Do("add .").Commit().Tag(tag).Run("init").OrThrow().Errors;
}

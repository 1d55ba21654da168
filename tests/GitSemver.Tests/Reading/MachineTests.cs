namespace GitSemver.Tests.Reading;

/// <summary>One commit has one version on any machine. GitSemver.Platform.Tests tries other systems.</summary>
public class MachineTests : Scenario
{
    public MachineTests() => Repo.Commit().Tag("v1.2.3");

    [Fact]
    public void Settings_are_read_in_any_letter_case_but_another_tools_file_is_not()
    {
        Repo.Write("a/Version.yml", "bump: minor").Write("VERSION.yml", ":major: 1\n:minor: 2\n").Do("add .").Commit();
        Repo.Builds("1.3.0-alpha.0.1", "-C a").Builds("1.2.4-alpha.0.1").Refuses("-C a init", 2, "Version.yml");
        Clone("--bare", Repo.Do("rm --quiet VERSION.yml").Do("mv a/Version.yml .").Commit()).Builds("1.3.0-alpha.0.2");
    }

    [LinuxFact]
    public void With_no_libssl_git_answers_or_else_the_library_is_named()
    {
        // The loader gives up at the first file of that name.
        Array.ForEach(["3", "1.1", "1.0.0", "10"], version => Nowhere.Write($"libssl.so.{version}", ""));
        var broken = $"LD_LIBRARY_PATH={Nowhere.Folder}";
        Assert.Equal("1.2.3", Repo.AsProcess("", broken).Run().OrThrow().Output);
        Repo.AsProcess("", broken, Tool.NoGit).Run().IsError(3, "libssl");
    }

    [Fact]
    public void Json_is_ascii() =>
        Assert.Contains(
            @"""gr\u00F6\u00DFe-\uD83D\uDE00""",
            Repo.Answer("--output json --branch größe-😀"),
            StringComparison.Ordinal
        );
}

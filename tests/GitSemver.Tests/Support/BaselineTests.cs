using Xunit.Sdk;

namespace GitSemver.Tests.Support;

/// <summary>The comparison can fail. Shell scripts stand in for the two builds.</summary>
public class BaselineTests : Scenario
{
    private const string Release = "git tag -m notes v1.0.0 && git push -q origin v1.0.0 && echo 1 >file && echo done";

    private readonly Repo job;

    public BaselineTests() => job = Clone(from: Repo.Commit());

    [UnixFact]
    public void Both_builds_start_from_the_same_clone_and_remote()
    {
        const string script = $"git ls-remote --tags origin; ls; {Release}";

        Assert.Equal("done", Compare(script, script).OrThrow().Output);
        Assert.Equal("v1.0.0", Repo.Git("tag"));
    }

    [UnixTheory]
    [InlineData("echo done", "echo other", "standard output\nother")]
    [InlineData("echo done", "echo done; echo careful >&2", "standard error\ncareful")]
    [InlineData("echo done", "echo done; exit 4", "exit code 4")]
    [InlineData("-m notes", "-m other", "<tester@example.invalid>\nother")]
    [InlineData("git push -q", "git push -q --dry-run", "refs/tags/v1.0.0")]
    [InlineData("echo 1", "echo 2", "file\n2")]
    public void A_difference_fails_with_the_command_and_both_results(string step, string changedStep, string shown)
    {
        var changed = Release.Replace(step, changedStep, StringComparison.Ordinal);

        var sections = Assert.Throws<FailException>(() => Compare(Release, changed)).Message.Split("========");

        Assert.Contains("git semver tag --push", sections[0]);
        Assert.Contains("standard output\ndone", sections[1]);
        Assert.Contains(shown, sections[2]);
    }

    private Outcome Compare(string baselineScript, string testedScript)
    {
        Nowhere.WriteScript("baseline", baselineScript).WriteScript("tested", testedScript);
        var command = new Command(Nowhere.PathOf("tested"), job.Folder, "tag", "--push");
        return new Baseline(Nowhere.PathOf("baseline")).Compare(command, command.Run);
    }
}

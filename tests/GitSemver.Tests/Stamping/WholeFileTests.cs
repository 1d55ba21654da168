namespace GitSemver.Tests.Stamping;

/// <summary>A limit on the size of files stands for a full disk. Where its signal is not ignored, it kills.</summary>
public class WholeFileTests : Scenario
{
    private const string Marked = "v = '0.0.0' # gitsemver: {SemVer}\n";
    private const string Survive = "trap '' XFSZ;";
    private static readonly string Large = Marked + new string('x', 100_000);

    public WholeFileTests() => Repo.Commit().Tag("v1.2.3-beta.1").Write("small", Marked).Write("large", Large);

    [UnixTheory]
    [InlineData("true")]
    [InlineData("ln large other")]
    [InlineData("ln small other; ln large another")]
    public void A_write_that_fails_changes_no_file(string links)
    {
        Shell(links);
        var before = Repo.Snapshot();
        Limited($"{Survive} ulimit -f 8", "stamp small large").IsError(3, "large", "Nothing was changed");
        Assert.Equal(before, Repo.Snapshot());
    }

    [UnixFact]
    public void A_kill_in_the_middle_of_a_write_leaves_the_file_whole()
    {
        Assert.True(Limited("ulimit -c 0; ulimit -f 8", "stamp small large").Code > 128);
        Assert.Equal((Marked, Large), (Repo.Read("small"), Repo.Read("large")));
    }

    [UnixTheory]
    [InlineData("init", 3)]
    [InlineData("ci --provider gitlab", 2)]
    public void No_empty_file_is_left(string line, int code)
    {
        var before = Repo.Snapshot();
        Limited($"{Survive} ulimit -f 0", line).IsError(code, "Could not write");
        Assert.Equal(before, Repo.Snapshot());
    }

    [UnixFact]
    public void Every_name_of_a_file_has_the_new_version()
    {
        Shell("ln small hard; mkdir -p a/b; ln -s a/b folder; ln -s ../../large a/b/soft");
        Repo.Answer("stamp small folder/soft");
        Assert.All(["hard", "large"], file => Assert.StartsWith("v = '1.2.3-beta.1'", Repo.Read(file)));
    }

    [RootFact]
    [Trait("User", "Root")]
    public void The_owner_and_the_mode_stay()
    {
        Shell("chown 123:456 small; chmod 640 small");
        Repo.Answer("stamp small");
        Assert.Equal("123:456 640", Shell("stat -c '%u:%g %a' small"));
    }

    private string Shell(string script) => new Command("sh", Repo.Folder, "-c", script).Run().OrThrow().Output;

    // The runtime maps its compiled code through a file, unless it is told not to.
    private Outcome Limited(string limit, string line) =>
        Repo.AsProcess(line, "DOTNET_EnableWriteXorExecute=0").Under("sh", "-c", $"{limit}; exec \"$@\"", "sh").Run();
}
